package dev.tealist.widget.tree;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.KeyTable;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.tree.Shape;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** JavaScript's nodes, as a tree reads them. */
final class JsShape implements Shape<Value> {
    private final UserFunction key;
    private final UserFunction children;
    private final @Nullable UserFunction disabled;

    JsShape(OptionReader option) {
        option.has("key");
        UserFunction keyOf = option.keyFunction();
        Faults.expectType(keyOf != null, "key", "a property's name or a function", option.value());
        key = UserFunction.of(option.value());
        children = option.isSet("children")
                ? option.requiredFunction("children")
                : UserFunction.of(UserFunction.propertyGetter(Js.of("children")));
        disabled = option.named("disabled").function();
    }

    @Override
    public Object keyOf(Value item) {
        return key.apply(item);
    }

    @Override
    public boolean listChildren(Value item, Consumer<Value> each) {
        JSObject found = children.call(item.value);
        if (Js.isArray(found)) {
            NativeArray array = (NativeArray) found;
            for (int i = 0; i < array.getLength(); i++) {
                each.accept(new Value(array.get(i)));
            }
        } else if (Js.isTruthy(found) && !Js.isText(found, "lazy")) {
            Faults.report(Faults.typeError("a node's children", "an array, \"lazy\" or nothing", found));
        }
        return !Js.isText(found, "lazy");
    }

    @Override
    public boolean isDisabled(Value item) {
        return disabled != null && disabled.test(item);
    }

    @Override
    public KeyTable newKeyTable() {
        return new JsItems(NativeArray.create()).newKeyTable();
    }
}

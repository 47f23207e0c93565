package dev.tealist.widget.tree;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.NativeKeys;
import dev.tealist.data.KeyTable;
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
    private final @Nullable UserFunction checkable;

    // The options as they were given, for telling whether they have changed.
    private final JSObject originalKey;
    private final JSObject originalChildren;

    /** Options that are not given are the old shape's. */
    private JsShape(OptionReader option, @Nullable JsShape old) {
        if (option.has("key") || old == null) {
            originalKey = option.value();
            Faults.expectType(option.keyFunction() != null, "key", "a property's name or a function", option.value());
            key = UserFunction.of(option.value());
        } else {
            originalKey = old.originalKey;
            key = old.key;
        }
        if (option.has("children") || old == null) {
            originalChildren = option.value();
            children =
                    option.isNil() ? UserFunction.ofProperty(Js.of("children")) : option.requiredFunction("children");
        } else {
            originalChildren = old.originalChildren;
            children = old.children;
        }
        disabled = option.has("disabled") || old == null
                ? option.functionOrSame(old == null ? null : old.disabled)
                : old.disabled;
        checkable = option.has("checkable") || old == null
                ? option.functionOrSame(old == null ? null : old.checkable)
                : old.checkable;
    }

    /** The old one itself if the options change nothing of it. */
    static JsShape read(OptionReader option, @Nullable JsShape old) {
        JsShape shape = new JsShape(option, old);
        return old != null && shape.linksLike(old) && shape.disabled == old.disabled && shape.checkable == old.checkable
                ? old
                : shape;
    }

    @Override
    public boolean linksLike(Shape<Value> other) {
        return other instanceof JsShape shape
                && Js.same(originalKey, shape.originalKey)
                && Js.same(originalChildren, shape.originalChildren);
    }

    @Override
    public Object keyOf(Value item) {
        return key.apply(item);
    }

    @Override
    public boolean listChildren(Value item, Consumer<Value> each) {
        JSObject found = children.call(item.value);
        if (Js.isArray(found)) {
            ((NativeArray) found).forEach(child -> each.accept(new Value(child)));
        } else if (Js.isTruthy(found) && !Js.isText(found, "lazy")) {
            Faults.report(Faults.typeError("a node's children", "an array, \"lazy\" or nothing", found));
        }
        return !Js.isText(found, "lazy");
    }

    @Override
    public boolean isDisabled(Value item) {
        return disabled != null && disabled.refuses(item);
    }

    @Override
    public boolean isCheckable(Value item) {
        return checkable == null || checkable.test(item);
    }

    @Override
    public KeyTable newKeyTable() {
        return new NativeKeys(Value::unbox);
    }
}

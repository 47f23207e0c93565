package dev.tealist.interop;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.data.Items;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Warns of an unknown option or field, once. */
public final class UnknownNames {
    private static final NativeArray WARNED = NativeArray.create();

    private UnknownNames() {}

    public static void warnOfUnknown(JSObject name) {
        warnOnce("unknown option \"", name);
    }

    /** Warns of a field that none of these items has. An item may have it as null, or have a path's start as null. */
    public static void warnIfNoItemHas(Items<Value> items, JSObject field) {
        UserFunction getter = UserFunction.ofProperty(field);
        Value first = items.size() == 0 ? null : items.get(0);
        if (first != null && !Js.isNil(first.value) && items.find(index -> has(items.get(index), field, getter)) < 0) {
            warnOnce("unknown field \"", field);
        }
    }

    private static boolean has(@Nullable Value item, JSObject field, UserFunction getter) {
        return item != null && (!Js.is(getter.call(item.value), "undefined") || hasProperty(item.value, field));
    }

    @JSBody(
            params = {"item", "name"},
            script = "return name in Object(item);")
    private static native boolean hasProperty(JSObject item, JSObject name);

    private static void warnOnce(String what, JSObject name) {
        String warning = Text.join(Text.join(what, Js.toText(name)), "\"");
        if (WARNED.indexOf(Js.of(warning)) < 0) {
            WARNED.push(Js.of(warning));
            Faults.warn(warning);
        }
    }
}

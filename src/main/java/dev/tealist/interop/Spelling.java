package dev.tealist.interop;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.data.Items;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Warns of an unknown option or field, once, and names the one that was probably meant. */
public final class Spelling {
    private static final NativeArray WARNED = NativeArray.create();

    private Spelling() {}

    public static void warnOfUnknown(JSObject name, NativeArray known) {
        warnOnce("option", name, known);
    }

    /** Warns of a field that none of these items has. An item may have it as null, or have a path's start as null. */
    public static void warnIfNoItemHas(Items<Value> items, JSObject field) {
        UserFunction getter = UserFunction.ofProperty(field);
        Value first = items.size() == 0 ? null : items.get(0);
        if (first != null && !Js.isNil(first.value) && items.find(index -> has(items.get(index), field, getter)) < 0) {
            warnOnce("field", Js.of(Js.toText(field)), OptionReader.keys(first.value));
        }
    }

    private static boolean has(@Nullable Value item, JSObject field, UserFunction getter) {
        return item != null && (!Js.is(getter.call(item.value), "undefined") || hasProperty(item.value, field));
    }

    @JSBody(
            params = {"item", "name"},
            script = "return name in Object(item);")
    private static native boolean hasProperty(JSObject item, JSObject name);

    private static void warnOnce(String what, JSObject name, NativeArray known) {
        JSObject subject = Js.of(Text.join(what, Js.toText(name)));
        if (WARNED.indexOf(subject) >= 0) {
            return;
        }
        WARNED.push(subject);
        JSObject nearest = name;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < known.getLength(); i++) {
            double distance = editDistance(letters(name), letters(known.get(i)));
            if (distance < least) {
                least = distance;
                nearest = known.get(i);
            }
        }
        warn(what, name, nearest);
    }

    private static double editDistance(NativeArray from, NativeArray to) {
        double[] row = new double[to.getLength() + 1];
        for (int i = 0; i <= from.getLength(); i++) {
            double diagonal = 0;
            for (int j = 0; j < row.length; j++) {
                double above = row[j];
                double substituted = diagonal + (Js.same(from.get(i - 1), to.get(j - 1)) ? 0 : 1);
                row[j] = i == 0 || j == 0 ? i + j : Math.min(substituted, Math.min(above, row[j - 1]) + 1);
                diagonal = above;
            }
        }
        return row[row.length - 1];
    }

    @JSBody(params = "word", script = "return Array.from(word.toLowerCase());")
    private static native NativeArray letters(JSObject word);

    @JSBody(
            params = {"what", "name", "nearest"},
            script =
                    "console.warn('tealist: unknown ' + what + ' \"' + name + '\". Did you mean \"' + nearest + '\"?');")
    private static native void warn(String what, JSObject name, JSObject nearest);
}

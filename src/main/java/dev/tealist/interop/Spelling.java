package dev.tealist.interop;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Warns of an unknown option, once, and names the one that was probably meant. */
public final class Spelling {
    private static final NativeArray WARNED = NativeArray.create();

    private Spelling() {}

    public static void warnOfUnknown(JSObject name, NativeArray known) {
        if (WARNED.indexOf(name) >= 0) {
            return;
        }
        WARNED.push(name);
        JSObject nearest = name;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < known.getLength(); i++) {
            double distance = editDistance(letters(name), letters(known.get(i)));
            if (distance < least) {
                least = distance;
                nearest = known.get(i);
            }
        }
        warn(name, nearest);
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
            params = {"name", "nearest"},
            script = "console.warn('tealist: unknown option \"' + name + '\". Did you mean \"' + nearest + '\"?');")
    private static native void warn(JSObject name, JSObject nearest);
}

package dev.tealist.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Java's own string methods would bring its String class into the bundle. */
public final class Text {
    private Text() {}

    @JSBody(
            params = {"a", "b"},
            script = "return a + b;")
    public static native String join(String a, String b);

    /** At least this many, after any leading space, with room for accents and invisible marks. */
    @JSBody(
            params = {"text", "count"},
            script = "return text.trimStart().slice(0, count + 8);")
    public static native String firstLetters(String text, int count);

    @JSBody(params = "text", script = "return Array.from(text).length;")
    public static native int characters(String text);

    /** The constant's name in JavaScript, from a list in the enum's order. With {@code name()}, all enums would ship their names. */
    @SuppressWarnings("EnumOrdinal")
    public static JSObject nameOf(Enum<?> constant, String names) {
        return listed(names, constant.ordinal());
    }

    @JSBody(
            params = {"names", "place"},
            script = "return names.split(', ')[place];")
    private static native JSObject listed(String names, int place);

    @JSBody(params = "number", script = "return '' + number;")
    public static native String of(double number);

    @JSBody(params = "length", script = "return length + 'px';")
    public static native String pixels(double length);

    @JSBody(params = "number", script = "return number.toLocaleString('en');")
    public static native String grouped(int number);

    @JSBody(params = "text", script = "return text.length;")
    public static native int length(String text);

    @JSBody(
            params = {"text", "index"},
            script = "return text.charCodeAt(index);")
    public static native int unitAt(String text, int index);

    @JSBody(params = "text", script = "return text.normalize('NFKD').toLowerCase();")
    public static native String decompose(String text);

    /** Whether a regular expression matches, in any case. */
    public static boolean matches(String text, String pattern) {
        return Pattern.of(pattern, "i").matches(text);
    }

    /** Puts an apostrophe before each cell that a spreadsheet would run as a formula. An amount with a sign is none. */
    public static String withoutFormulas(String cells) {
        String amount =
                "[-+] ?(\\p{L}{0,2}\\p{Sc}|\\p{L}{3}\\p{Zs})?\\p{Zs}?[.,]?\\d[\\d.,'’\\p{Zs}]*(e[-+]?\\d+)?[\\p{Sc}%\\p{L}]{0,3}";
        String formula = join(join("(^|[\\t\\r\\n])(?!(", amount), "|-)([\\t\\r\\n]|$))(?=[ \"]*[-+=@])");
        return Pattern.of(formula, "giu").replace(cells, "$1'");
    }

    /** Puts the values in place of $0, $1 and so on. */
    @JSBody(
            params = {"template", "values"},
            script =
                    "return template.replace(new RegExp('[$](\\\\d)', 'g'), function (all, place) { return values[place]; });")
    public static native String format(String template, NativeArray values);

    @JSBody(params = "text", script = "return text.trim();")
    public static native String trim(String text);
}

package dev.tealist.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** What the browser knows of languages and time zones. */
final class Intl {
    private Intl() {}

    /** Digits go by their value. Null stands for the user's locale. */
    @JSBody(params = "locale", script = "return new Intl.Collator(locale || void 0, { numeric: true }).compare;")
    static native JSObject collator(@Nullable String locale);

    @JSBody(
            params = {"collator", "a", "b"},
            script = "return collator(a, b);")
    static native int compare(JSObject collator, String a, String b);

    @JSBody(params = "locale", script = "return (1.5).toLocaleString(locale || void 0).includes(',');")
    static native boolean hasDecimalComma(@Nullable String locale);

    @JSBody(
            params = {"days", "time"},
            script = "return new Date(1970, 0, 1 + days, 0, 0, 0, time).getTime();")
    static native double localTime(int days, double time);
}

package dev.tealist.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** What the browser knows of languages. */
final class Intl {
    private Intl() {}

    /** Digits go by their value. Null stands for the user's locale. */
    @JSBody(params = "locale", script = "return new Intl.Collator(locale || void 0, { numeric: true }).compare;")
    static native JSObject collator(@Nullable String locale);

    @JSBody(
            params = {"collator", "a", "b"},
            script = "return collator(a, b);")
    static native int compare(JSObject collator, String a, String b);
}

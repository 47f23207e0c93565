package dev.tealist.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A regular expression of JavaScript's. Java's own would add 31 kB to a bundle. */
public abstract class Pattern implements JSObject {
    @JSBody(
            params = {"source", "flags"},
            script = "return new RegExp(source, flags);")
    public static native Pattern of(String source, String flags);

    /** The match, with its groups and its {@code index}. */
    @JSBody(params = "text", script = "this.lastIndex = 0; return this.exec(text);")
    public native @Nullable NativeArray find(String text);

    @JSBody(params = "text", script = "this.lastIndex = 0; return this.test(text);")
    public native boolean matches(String text);

    @JSBody(
            params = {"text", "by"},
            script = "return text.replace(this, by);")
    public native String replace(String text, String by);
}

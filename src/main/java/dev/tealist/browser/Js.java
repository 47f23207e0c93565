package dev.tealist.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** JavaScript's values, functions and clocks. */
public final class Js {
    private Js() {}

    /** Java code for the browser to call. It is a plain interface because each functor lambda adds its own glue. */
    @FunctionalInterface
    public interface Handler {
        void handle(JSObject argument);
    }

    @JSFunctor
    interface Callback extends JSObject {
        void call(JSObject argument);
    }

    public static JSObject function(Handler handler) {
        return identity(value -> handler.handle(value));
    }

    @JSBody(params = "f", script = "return f;")
    private static native JSObject identity(Callback f);

    @JSBody(script = "return {};")
    public static native JSObject object();

    @JSBody(script = "return new AbortController();")
    public static native JSObject abortController();

    @JSBody(script = "return void 0;")
    public static native JSObject undefined();

    @JSBody(params = "v", script = "return v == null;")
    public static native boolean isNil(@Nullable JSObject v);

    @JSBody(params = "v", script = "return !!v;")
    public static native boolean isTruthy(@Nullable JSObject v);

    @JSBody(
            params = {"v", "type"},
            script = "return typeof v === type;")
    public static native boolean is(@Nullable JSObject v, String type);

    @JSBody(params = "v", script = "return Array.isArray(v);")
    public static native boolean isArray(@Nullable JSObject v);

    @JSBody(
            params = {"a", "b"},
            script = "return a === b;")
    public static native boolean sameText(@Nullable String a, @Nullable String b);

    /** As a Map compares its keys: NaN is itself, and 0 is -0. */
    @JSBody(
            params = {"a", "b"},
            script = "return a === b || Object.is(a, b);")
    public static native boolean same(@Nullable JSObject a, @Nullable JSObject b);

    @JSBody(
            params = {"v", "text"},
            script = "return v === text;")
    public static native boolean isText(@Nullable JSObject v, String text);

    @JSBody(
            params = {"o", "name"},
            script = "return o[name];")
    public static native JSObject get(JSObject o, String name);

    @JSBody(
            params = {"o", "name"},
            script = "return o[name];")
    public static native JSObject get(JSObject o, JSObject name);

    @JSBody(
            params = {"o", "name"},
            script = "return o[name];")
    public static native double number(JSObject o, String name);

    @JSBody(
            params = {"o", "name", "v"},
            script = "o[name] = v;")
    public static native void set(JSObject o, String name, @Nullable JSObject v);

    @JSBody(
            params = {"o", "name", "v"},
            script = "o[name] = v;")
    public static native void set(JSObject o, String name, double v);

    @JSBody(
            params = {"o", "name", "v"},
            script = "o[name] = v;")
    public static native void set(JSObject o, String name, String v);

    @JSBody(params = "v", script = "return v;")
    public static native JSObject of(double v);

    @JSBody(params = "v", script = "return v;")
    public static native JSObject of(boolean v);

    @JSBody(params = "v", script = "return v;")
    public static native JSObject of(@Nullable String v);

    @JSBody(params = "v", script = "return v;")
    public static native double toDouble(JSObject v);

    @JSBody(params = "v", script = "try { return String(v); } catch (e) { return ''; }")
    public static native String toText(JSObject v);

    @JSBody(params = "v", script = "return JSON.stringify(v);")
    public static native JSObject toJson(JSObject v);

    /** Null for text that is not JSON. */
    @JSBody(params = "json", script = "try { return JSON.parse(json); } catch (e) { return null; }")
    public static native JSObject fromJson(String json);

    @JSBody(params = "f", script = "queueMicrotask(f);")
    public static native void queueMicrotask(JSObject f);

    @JSBody(params = "f", script = "return requestAnimationFrame(f);")
    public static native int requestFrame(JSObject f);

    @JSBody(params = "id", script = "cancelAnimationFrame(id);")
    public static native void cancelFrame(int id);

    @JSBody(
            params = {"f", "delay"},
            script = "return setTimeout(f, delay);")
    public static native int setTimeout(JSObject f, double delay);

    @JSBody(params = "id", script = "clearTimeout(id);")
    public static native void clearTimeout(int id);

    @JSBody(script = "return performance.now();")
    public static native double now();
}

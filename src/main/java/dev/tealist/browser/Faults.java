package dev.tealist.browser;

import dev.tealist.query.Refusal;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Errors: thrown in the caller's own idiom, or reported where there is no caller to throw to. */
public final class Faults {
    /** A callback that fails for each of a million items must not freeze the page with its reports. */
    private static final int MAX_REPORTS_AT_ONCE = 100;

    private static boolean javaScriptCaller;

    private static int reports;

    private Faults() {}

    /** From now on it throws a TypeError or a RangeError, as callers in JavaScript expect. */
    public static void useJavaScriptErrors() {
        javaScriptCaller = true;
    }

    /** Throws unless {@code ok}, for a value of the wrong type. */
    public static void expectType(boolean ok, String name, String expected, @Nullable JSObject value) {
        if (!ok) {
            raise(typeError(name, expected, value));
        }
    }

    /** Throws unless {@code ok}, for a number that is out of range. */
    public static void expectRange(boolean ok, String name, String expected, double value) {
        if (!ok) {
            raise(rangeError(name, expected, value));
        }
    }

    /** Throws for a field whose values cannot be used as asked. */
    public static void refuseField(String field, Refusal why) {
        raise(fieldError(field, why));
    }

    public static JSObject fieldError(String field, Refusal why) {
        return fieldError(field, why.expected(), why.value(), why.cure());
    }

    @JSBody(
            params = {"field", "expected", "value", "cure"},
            script = "return new TypeError('tealist: the field \"' + field + '\" must have ' + expected"
                    + " + (value && ' such as ' + JSON.stringify(value)) + ': ' + cure);")
    private static native JSObject fieldError(String field, String expected, String value, String cure);

    public static JSObject typeError(String name, String expected, @Nullable JSObject value) {
        return error("TypeError", name, expected, describe(value));
    }

    public static JSObject rangeError(String name, String expected, double value) {
        return error("RangeError", name, expected, Js.of(value));
    }

    public static void report(JSObject error) {
        if (reports++ == 0) {
            Js.queueMicrotask(Js.function(ignored -> reports = 0));
        }
        if (reports <= MAX_REPORTS_AT_ONCE) {
            reportError(error);
        }
    }

    @JSBody(params = "message", script = "console.warn('tealist: ' + message);")
    public static native void warn(String message);

    /** Calls a user's function. If it throws, that is reported and the result is {@code fallback}. */
    @JSBody(
            params = {"f", "owner", "args", "fallback"},
            script = "try { return f.apply(owner, args); } catch (e) { "
                    + "javaMethods.get('dev.tealist.browser.Faults.report(Lorg/teavm/jso/JSObject;)V').invoke(e); "
                    + "return fallback; }")
    public static native JSObject attempt(JSObject f, JSObject owner, NativeArray args, JSObject fallback);

    private static void raise(JSObject error) {
        if (javaScriptCaller) {
            throwNative(error);
        }
        throw new IllegalArgumentException(Js.toText(Js.get(error, "message")));
    }

    @JSBody(
            params = {"type", "name", "expected", "value"},
            script = "return new globalThis[type]('tealist: ' + name + ' must be ' + expected + ', not ' + value);")
    private static native JSObject error(String type, String name, String expected, JSObject value);

    @JSBody(
            params = "v",
            script =
                    "return typeof v === 'string' ? JSON.stringify(v) : Object(v) === v ? {}.toString.call(v) : String(v);")
    private static native JSObject describe(@Nullable JSObject v);

    @JSBody(params = "error", script = "throw error;")
    private static native void throwNative(JSObject error);

    /** Node has no reportError. */
    @JSBody(params = "error", script = "(globalThis.reportError || console.error)(error);")
    private static native void reportError(JSObject error);
}

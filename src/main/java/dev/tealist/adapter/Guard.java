package dev.tealist.adapter;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Text;
import dev.tealist.data.Sequence;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.ElementAction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;

/** Keeps an exception in a Java callback from breaking off a pass. It is reported instead. */
public final class Guard {
    private static final String BLOCKED = "tealist: a callback has called a method that blocks, but a view cannot wait."
            + " Fetch in a blocking loader, such as loadAfterBlocking, or start a Thread that calls update when it is done.";

    private static final int MAX_CAUSES = 8;

    /** Null until a thread has trapped. From then on it runs each callback, and tells whether that came to its end. */
    private static @Nullable Predicate<Runnable> shield;

    private Guard() {}

    static void setShield(Predicate<Runnable> runner) {
        shield = runner;
    }

    public static void run(Runnable callback) {
        get(
                () -> {
                    callback.run();
                    return true;
                },
                false);
    }

    public static <V> V get(Supplier<V> callback, V fallback) {
        Predicate<Runnable> runner = Platform.isWebAssembly() ? shield : null;
        if (runner == null) {
            return attempt(callback, fallback);
        }
        Sequence<V> result = new Sequence<>();
        if (runner.test(() -> result.add(attempt(callback, fallback)))) {
            return result.get(0);
        }
        Faults.report(toError(new IllegalStateException(BLOCKED)));
        return fallback;
    }

    private static <V> V attempt(Supplier<V> callback, V fallback) {
        // A unit test on a JVM has no console to report to, and should see the exception.
        if (!Platform.isBrowser()) {
            V value = callback.get();
            return value == null ? fallback : value;
        }
        try {
            V value = callback.get();
            return value == null ? fallback : value;
        } catch (Throwable e) {
            Faults.report(toError(e));
            return fallback;
        }
    }

    public static <V> ElementAction<V> action(ElementAction<? super V> action) {
        return (element, value) -> run(() -> action.apply(element, value));
    }

    public static <T> Classifier<T> classifier(Classifier<? super T> classifier) {
        return (item, index) -> get(() -> classifier.classify(item, index), "");
    }

    /** A new error, because the one that TeaVM throws has a minified class, and on WebAssembly no message. */
    static JSObject toError(Throwable thrown) {
        String message = describe(thrown);
        Throwable cause = thrown.getCause();
        for (int causes = 0; cause != null && causes < MAX_CAUSES; causes++, cause = cause.getCause()) {
            message = Text.join(Text.join(message, "\nCaused by: "), describe(cause));
        }
        return newError(message, JSExceptions.getJSException(thrown));
    }

    private static String describe(Throwable thrown) {
        String message = thrown.getMessage();
        return Text.join(thrown.getClass().getName(), message == null ? "" : Text.join(": ", message));
    }

    @JSBody(
            params = {"message", "thrown"},
            script =
                    "var error = new Error(message.includes('non-threading context') ? '" + BLOCKED + "' : message);"
                            + "try { error.stack = 'Error: ' + error.message + '\\n' + thrown.stack.split('\\n').slice(1).join('\\n'); } catch (e) {} return error;")
    private static native JSObject newError(String message, JSObject thrown);
}

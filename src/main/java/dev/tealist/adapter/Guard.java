package dev.tealist.adapter;

import dev.tealist.browser.Faults;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.ElementAction;
import java.util.function.Supplier;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;

/** Keeps an exception in a Java callback from breaking off a pass. It is reported instead. */
public final class Guard {
    private static final String BLOCKED = "tealist: a callback has called a method that blocks, but a view cannot wait."
            + " Fetch in a blocking loader, such as loadAfterBlocking, or start a Thread that calls update when it is done.";

    private Guard() {}

    public static void run(Runnable callback) {
        get(
                () -> {
                    callback.run();
                    return true;
                },
                false);
    }

    public static <V> V get(Supplier<V> callback, V fallback) {
        try {
            V value = callback.get();
            return value == null ? fallback : value;
        } catch (Throwable e) {
            Faults.report(toError(e));
            return fallback;
        }
    }

    public static <V> ElementAction<V> action(ElementAction<V> action) {
        return (element, value) -> run(() -> action.apply(element, value));
    }

    public static <T> Classifier<T> classifier(Classifier<T> classifier) {
        return (item, index) -> get(() -> classifier.classify(item, index), "");
    }

    static JSObject toError(Throwable thrown) {
        return withOwnMessage(JSExceptions.getJSException(thrown));
    }

    /** TeaVM gives the message by a getter, which browsers do not call when they report an error. */
    @JSBody(
            params = "error",
            script = "var blocked = String(error.message).includes('non-threading context');"
                    + "return Object.defineProperty(error, 'message', { value: !blocked ? error.message : '" + BLOCKED
                    + "' });")
    private static native JSObject withOwnMessage(JSObject error);
}

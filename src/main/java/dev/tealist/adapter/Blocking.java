package dev.tealist.adapter;

import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.runtime.Fiber;

/** Runs work that may block in a thread of its own, and hands on its outcome outside any thread. */
public final class Blocking {
    private Blocking() {}

    /** Returns the action that interrupts the work. */
    public static <V> Runnable start(Callable<V> work, Consumer<V> onResult, Consumer<Throwable> onError) {
        Cleanup watching = new Cleanup();
        Thread thread = new Thread(() -> {
            try {
                V result = work.call();
                // In a thread, a row that blocks would not be reported, but stop the view halfway.
                Js.queueMicrotask(Js.function(ignored -> onResult.accept(result)));
            } catch (Throwable error) {
                Js.queueMicrotask(Js.function(ignored -> onError.accept(error)));
            }
            watching.run();
        });
        if (Platform.isWebAssembly()) {
            watchForTrap(thread, watching, onError);
        }
        thread.start();
        return thread::interrupt;
    }

    /** Without TeaVM's strict setting, a null dereference is a trap, which no Java code can catch. Only the window hears of it. */
    private static void watchForTrap(Thread thread, Cleanup watching, Consumer<Throwable> onError) {
        Js.Handler check = event -> {
            if (isTrap(event) && Thread.currentThread() == thread) {
                watching.run();
                Guard.setShield(Blocking::runInOwnFiber);
                onError.accept(
                        new IllegalStateException(
                                "tealist: the loader has trapped, as on a null dereference. Build with TeaVM's strict setting to get an exception."));
            }
        };
        watching.listen(Window.current(), "error", check);
        watching.listen(Window.current(), "unhandledrejection", check);
    }

    /** TeaVM goes on taking the trapped thread for the current one, so a callback that blocks would suspend the whole pass in it. */
    private static boolean runInOwnFiber(Runnable callback) {
        boolean[] ended = {false};
        Fiber.start(
                () -> {
                    callback.run();
                    ended[0] = true;
                },
                true);
        return ended[0];
    }

    @JSBody(params = "event", script = "return (event.error || event.reason) instanceof WebAssembly.RuntimeError;")
    private static native boolean isTrap(JSObject event);
}

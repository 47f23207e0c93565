package dev.tealist.adapter;

import dev.tealist.browser.Js;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Runs work that may block in a thread of its own, and hands on its outcome outside any thread. */
public final class Blocking {
    private Blocking() {}

    /** Returns the action that interrupts the work. */
    public static <V> Runnable start(Callable<V> work, Consumer<V> onResult, Consumer<Throwable> onError) {
        Thread thread = new Thread(() -> {
            try {
                V result = work.call();
                // In a thread, a row that blocks would stop the view halfway through its work instead of being
                // reported.
                Js.queueMicrotask(Js.function(ignored -> onResult.accept(result)));
            } catch (Throwable error) {
                Js.queueMicrotask(Js.function(ignored -> onError.accept(error)));
            }
        });
        thread.start();
        return thread::interrupt;
    }
}

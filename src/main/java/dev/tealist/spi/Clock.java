package dev.tealist.spi;

/** Time and the event loop. It is handed in, so that what depends on them can be tested without a browser. */
public interface Clock {
    /** In milliseconds. */
    double now();

    void microtask(Runnable action);

    /** Runs it in a task of its own, ahead of those that are waiting if it can. */
    void task(Runnable action);

    /** Runs it in the next animation frame. The result is never 0. */
    int frame(Runnable action);

    void cancelFrame(int id);

    /** The result is never 0. */
    int timer(Runnable action, double milliseconds);

    void cancelTimer(int id);

    /** Runs it now. If it throws, that is reported and the result is false. */
    boolean attempt(Runnable action);

    /** False if the user prefers reduced motion, or nothing is painted. */
    boolean allowsMotion();
}

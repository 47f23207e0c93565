package dev.tealist.view;

import dev.tealist.browser.Js;
import org.teavm.jso.JSObject;

/**
 * Decides when a view's pass runs. Changes are gathered until the next microtask, the one moment that comes before
 * the next paint wherever they were made: in a task, an animation frame or an observer's callback.
 */
public final class PassScheduler {
    /** After this many passes that each asked for another, the page gets to paint before the next. */
    private static final int MAX_CHAIN = 20;

    /** Changes closer together than this are a stream. */
    private static final double STREAM_MS = 8;

    private final View<?> view;
    private final JSObject onMicrotask = Js.function(ignored -> flush());
    private final JSObject onFrame = Js.function(ignored -> frameCame());
    private final JSObject onTask = Js.function(ignored -> taskCame());
    private int frame;
    private boolean taskAsked;
    private double lastPass;
    private boolean frameIsNext;
    private int chain;
    private boolean passInFrame;

    public boolean pending;
    public boolean running;

    /** The pass that is running is known not to be inside a ResizeObserver's callback. */
    public boolean mayObserve;

    public PassScheduler(View<?> view) {
        this.view = view;
    }

    public void request() {
        if (chain > MAX_CHAIN) {
            requestFrame();
        } else if (!pending || frameIsNext) {
            pending = true;
            Js.queueMicrotask(onMicrotask);
        }
    }

    /**
     * Like {@link #request}, but changes that come in a stream of tasks share one pass in the coming frame. That is
     * safe only once a task of our own has shown that no frame is being rendered now, whose paint the pass would miss.
     */
    public void requestBeforePaint() {
        if (frameIsNext && !running) {
            pending = true;
            passInFrame = true;
            return;
        }
        if (!pending && !taskAsked && !view.destroyed && Js.now() - lastPass < STREAM_MS) {
            awaitStream();
        }
        request();
    }

    public void requestFrame() {
        passInFrame = true;
        requestWatch();
    }

    /** Asks for a frame in which to start observing. */
    public void requestWatch() {
        if (frame == 0 && !view.destroyed) {
            frame = Js.requestFrame(onFrame);
        }
    }

    /** Runs the pass that is waiting, if there is one. */
    public void flush() {
        if (pending) {
            runCautiously();
        }
    }

    public void runCautiously() {
        run(false);
    }

    /** For events, timers and animation frames. */
    public void runNow() {
        run(true);
    }

    public void destroy() {
        Js.cancelFrame(frame);
    }

    private void awaitStream() {
        requestWatch();
        taskAsked = true;
        Js.queueUrgentTask(onTask);
    }

    private void taskCame() {
        taskAsked = false;
        frameIsNext = frame != 0;
    }

    private void frameCame() {
        frame = 0;
        if (frameIsNext && pending) {
            awaitStream();
        }
        frameIsNext = false;
        chain = 0;
        if (passInFrame) {
            passInFrame = false;
            view.travel.step();
            runNow();
        } else {
            view.watcher.watch(true);
        }
    }

    private void run(boolean safe) {
        if (running || view.destroyed) {
            return;
        }
        pending = false;
        running = true;
        mayObserve = safe;
        view.pass();
        running = false;
        lastPass = safe ? lastPass : Js.now();
        chain = pending ? chain + 1 : 0;
        if (view.destroyed) {
            view.rows.clear();
        }
    }
}

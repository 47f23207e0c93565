package dev.tealist.view;

import dev.tealist.browser.Js;
import dev.tealist.spi.Passes;
import org.teavm.jso.JSObject;

/**
 * Decides when a pass runs. Changes are gathered until the next microtask. That is the one moment that comes before the
 * next paint wherever the change was made: in a task, an animation frame or an observer's callback.
 */
public final class PassScheduler implements Passes {
    /** After this many passes that each asked for another, the page gets to paint before the next. */
    private static final int MAX_CHAIN = 20;

    /** Changes closer together than this are a stream, and share a pass. */
    private static final double STREAM_MS = 8;

    private final Owner owner;
    private final JSObject onMicrotask = Js.function(ignored -> runPending());
    private final JSObject onFrame = Js.function(ignored -> frameCame());
    private final JSObject onTask = Js.function(ignored -> taskCame());
    private int frame;
    private int chain;
    private double lastPassAt;
    private boolean taskQueued;

    /** No frame is being rendered now, so a pass in the next animation frame still comes before the next paint. */
    private boolean frameIsNext;

    private boolean passInFrame;
    private boolean pending;
    private boolean running;
    private boolean mayObserve;
    private boolean displayed;
    private boolean destroyed;

    // What has happened since the last pass.
    private boolean dataChanged;
    private boolean pageChanged;

    /** The view or the virtualizer whose passes these are. */
    public interface Owner {
        void runPass();

        /** Called before a pass that runs in an animation frame. */
        void startFrame();

        /** Called in an animation frame that has no pass. */
        void startObserving();

        /** The next pass must check the rows, even if the range is the same. */
        void markRowsOutdated();

        /** Reads the scroll position between passes. True if it has changed. */
        boolean readScroll();

        /** Whether a framework renders the rows, and so a pass must not run inside a call from it. */
        boolean rendersLater();

        /** The scheduler has been destroyed, and no pass is running any more. */
        void stopped();
    }

    public PassScheduler(Owner owner) {
        this.owner = owner;
    }

    @Override
    public void request() {
        markChanged();
        schedule();
    }

    /**
     * Like {@link #request}, for a change of data. Changes that come in a stream of tasks share one pass in the next
     * frame. That is safe only once a task of our own has shown that no frame is being rendered now.
     */
    void requestForData() {
        dataChanged = true;
        markChanged();
        if (frameIsNext && !running) {
            pending = true;
            passInFrame = true;
            return;
        }
        if (!pending && !taskQueued && !destroyed && Js.now() - lastPassAt < STREAM_MS) {
            awaitStream();
        }
        schedule();
    }

    /** Like {@link #request}, for a change that {@link #hasDataChanged} must report. */
    public void requestForSettings() {
        dataChanged = true;
        request();
    }

    @Override
    public void requestFrame() {
        passInFrame = true;
        requestObserving();
    }

    @Override
    public void requestObserving() {
        if (frame == 0 && !destroyed) {
            frame = Js.requestFrame(onFrame);
        }
    }

    @Override
    public void runNow() {
        run(true);
    }

    @Override
    public void runAfterResize() {
        pageChanged = true;
        run(false);
    }

    @Override
    public void flush() {
        catchUp();
        if (!owner.rendersLater()) {
            runPending();
        }
    }

    @Override
    public void flushForInput() {
        catchUp();
        runPending();
    }

    @Override
    public void catchUp() {
        // The scroll event will find nothing left to do, so the pass must be asked for here.
        if (displayed && !pending && !running && !destroyed && owner.readScroll()) {
            request();
        }
    }

    @Override
    public boolean hasDataChanged() {
        return dataChanged;
    }

    @Override
    public boolean mayObserve() {
        return mayObserve;
    }

    @Override
    public boolean isDisplayed() {
        return displayed;
    }

    @Override
    public boolean isDestroyed() {
        return destroyed;
    }

    public void setDisplayed(boolean displayed) {
        this.displayed = displayed;
    }

    /** Whether anything but scrolling has happened since this was last called. */
    boolean takePageChanged() {
        boolean changed = pageChanged;
        pageChanged = false;
        return changed;
    }

    /** The layout is done. A change that a callback made during it still counts for the next pass. */
    public void endLayout() {
        dataChanged &= pending;
    }

    /** Cancels what is pending. If a pass is running, {@link Owner#stopped} is called when it ends. */
    public void destroy() {
        destroyed = true;
        if (frame != 0) {
            Js.cancelFrame(frame);
        }
    }

    boolean isRunning() {
        return running;
    }

    private void markChanged() {
        pageChanged = true;
        owner.markRowsOutdated();
    }

    private void schedule() {
        if (chain > MAX_CHAIN) {
            requestFrame();
        } else if (!pending || frameIsNext) {
            pending = true;
            Js.queueMicrotask(onMicrotask);
        }
    }

    private void runPending() {
        if (pending) {
            run(false);
        }
    }

    private void awaitStream() {
        requestObserving();
        taskQueued = true;
        Js.queueUrgentTask(onTask);
    }

    private void taskCame() {
        taskQueued = false;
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
            owner.startFrame();
            runNow();
        } else {
            owner.startObserving();
        }
    }

    private void run(boolean outsideObserver) {
        if (running || destroyed) {
            return;
        }
        pending = false;
        running = true;
        mayObserve = outsideObserver;
        owner.runPass();
        running = false;
        lastPassAt = outsideObserver ? lastPassAt : Js.now();
        chain = pending ? chain + 1 : 0;
        if (destroyed) {
            owner.stopped();
        }
    }
}

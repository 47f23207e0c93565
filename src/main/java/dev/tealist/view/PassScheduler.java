package dev.tealist.view;

import dev.tealist.page.Cleanup;
import dev.tealist.spi.Clock;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Update;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a view's pass runs, and takes it through its phases. Changes are gathered until the next microtask. That
 * is the one moment that comes before the next paint wherever the change was made: in a task, an animation frame or an
 * observer's callback.
 */
public final class PassScheduler implements Passes {
    /** After this many passes with no task between them, the page gets to paint before the next. */
    private static final int MAX_CHAIN = 20;

    /** A shorter chain is not worth a task to find its end. */
    private static final int LEAST_CHAIN = 4;

    /** Changes closer together than this are a stream, and share a pass. */
    private static final double STREAM_MS = 8;

    // When the pass that has been asked for will run. Enums for these and the next would add 180 bytes to every
    // download.
    private static final int NEVER = 0;
    private static final int IN_MICROTASK = 1;
    private static final int IN_FRAME = 2;

    private static final int NO_STREAM = 0;

    /** Changes have come close together, and a task of our own has been queued. */
    private static final int STREAM_SUSPECTED = 1;

    /** That task has shown that no frame is being rendered now, so the next one still comes before the paint. */
    private static final int STREAM_BETWEEN_FRAMES = 2;

    /** The view or the virtualizer whose passes these are. */
    public interface Owner {
        /** Does that phase of the pass, and returns the next. */
        Phase run(Phase phase);

        /** Called at the start of an animation frame that it has asked for, whether a pass follows or not. */
        void startFrame(boolean hasPass);

        /** Reads the scroll position between passes. True if anything has changed. */
        boolean readScroll();

        /** Whether a framework renders the rows, and so a pass must not run inside a call from it. */
        boolean rendersLater();

        /** The next layout must check the rows, even if the range is the same. */
        default void markRowsDirty() {}

        /** A pass has thrown. Unless it is the second in a row, another follows. */
        void passFailed(boolean again);

        /** The scheduler has been destroyed, and no callback of a pass is running any more. */
        default void stopped() {}
    }

    private final Owner owner;
    private final PassQueue queue;
    private final Clock clock;
    private final Cleanup lifetime = new Cleanup();

    private Phase phase = Phase.IDLE;
    private int nextPass = NEVER;
    private int stream = NO_STREAM;

    /** For the next {@link Update}. */
    private int reasons;

    /** Those of the last {@link Update}. */
    private int reasonsTaken;

    private int frame;
    private int chain;
    private int failures;
    private double lastPassAt;

    /** The next frame has a pass, whether one is pending or not, as for a smooth scroll. */
    private boolean passInFrame;

    /** A phase is running, so the caller is one of its callbacks. Between phases, it is one of another view's. */
    private boolean inPhase;

    private @Nullable Runnable interruption;
    private boolean mayObserve;
    private boolean displayed;

    public PassScheduler(Owner owner, PassQueue queue) {
        this.owner = owner;
        this.queue = queue;
        clock = queue.clock();
    }

    @Override
    public void request() {
        request(Update.OTHER);
    }

    /** The reason is one of the constants of {@link Update}. */
    public void request(int reason) {
        note(reason);
        owner.markRowsDirty();
        boolean mayWait = reason == Update.DATA && phase == Phase.IDLE;
        if (chain >= MAX_CHAIN || (mayWait && stream == STREAM_BETWEEN_FRAMES)) {
            nextPass = nextPass == NEVER ? IN_FRAME : nextPass;
            requestFrame();
        } else if (nextPass != IN_MICROTASK && !isDestroyed()) {
            if (mayWait && stream == NO_STREAM && clock.now() - lastPassAt < STREAM_MS) {
                awaitStream();
            }
            nextPass = IN_MICROTASK;
            queue.add(this);
        }
    }

    /** Adds a reason to the next pass, without asking for one. */
    public void note(int reason) {
        reasons |= reason;
    }

    @Override
    public void requestFrame() {
        passInFrame = true;
        requestObserving();
    }

    @Override
    public void recheckInFrame() {
        owner.markRowsDirty();
        requestFrame();
    }

    @Override
    public void requestObserving() {
        if (frame == 0 && !isDestroyed()) {
            frame = clock.frame(this::frameCame);
        }
    }

    @Override
    public void runNow() {
        runWhole(true);
    }

    @Override
    public void runAfterResize() {
        note(Update.RESIZE);
        runWhole(false);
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
    public void layOutNow() {
        if (!owner.rendersLater()) {
            runPending();
        } else if (nextPass != NEVER && start(false)) {
            while (phase.isBefore(Phase.NOTIFY)) {
                step();
            }
            queue.add(this);
        }
    }

    @Override
    public void interrupt(Runnable render, Cleanup undo) {
        finishPass();
        interruption = render;
        undo.add(() -> {
            interruption = null;
            request();
            flushForInput();
        });
        runNow();
    }

    @Override
    public void catchUp() {
        // The scroll event will find nothing left to do, so the pass must be asked for here.
        if (displayed && nextPass == NEVER && phase == Phase.IDLE && owner.readScroll()) {
            request();
        }
    }

    /** What has happened so far. */
    public Update peekUpdate() {
        return new Update(reasons);
    }

    /** Call it once in a pass, when it is known whether the view is displayed. A hidden view keeps its reasons. */
    public Update takeUpdate(boolean isDisplayed) {
        reasonsTaken = reasons | (displayed ? 0 : Update.OTHER);
        reasons = isDisplayed && nextPass == NEVER ? 0 : reasons;
        displayed = isDisplayed;
        return new Update(reasonsTaken);
    }

    @Override
    public Clock clock() {
        return clock;
    }

    /** For a pass that ends before its listeners. The next one has its reasons too. */
    void carryUpdateOver() {
        note(reasonsTaken);
    }

    @Override
    public boolean mayObserve() {
        return mayObserve;
    }

    @Override
    public boolean isDisplayed() {
        return displayed;
    }

    public void setDisplayed(boolean displayed) {
        this.displayed = displayed;
    }

    @Override
    public boolean isDestroyed() {
        return phase == Phase.DESTROYED;
    }

    @Override
    public Cleanup lifetime() {
        return lifetime;
    }

    /** Cancels what is pending. */
    public void destroy() {
        phase = Phase.DESTROYED;
        clock.cancelFrame(frame);
        lifetime.run();
    }

    /** For a scheduler that is destroyed. It calls {@link Owner#stopped} now, or when the phase that is running ends. */
    void stop() {
        if (!inPhase) {
            owner.stopped();
        }
    }

    Phase phase() {
        return phase;
    }

    void startQueuedPass() {
        if (nextPass == IN_MICROTASK && start(false) && ++chain == LEAST_CHAIN) {
            clock.task(() -> chain = 0);
        }
    }

    /** Runs the next phase. An exception ends the pass, and nothing else. */
    void step() {
        inPhase = true;
        boolean done = clock.attempt(() -> {
            Phase next = interruption == null ? owner.run(phase) : runInterruption();
            phase = isDestroyed() ? phase : next;
        });
        inPhase = false;
        if (isDestroyed()) {
            owner.stopped();
        } else if (!done) {
            phase = Phase.IDLE;
            owner.passFailed(failures > 0);
            note(Update.DATA | Update.SETTINGS);
            if (failures++ == 0) {
                request();
            } else {
                // What the pass itself has asked for would fail too, for ever.
                nextPass = NEVER;
                passInFrame = false;
            }
        } else if (phase == Phase.IDLE) {
            failures = 0;
            lastPassAt = mayObserve ? lastPassAt : clock.now();
        }
    }

    private Phase runInterruption() {
        Runnable render = interruption;
        interruption = () -> {};
        if (render != null) {
            render.run();
        }
        return Phase.IDLE;
    }

    private boolean start(boolean outsideObserver) {
        if (phase == Phase.NOTIFY && !inPhase) {
            carryUpdateOver();
            phase = Phase.IDLE;
        }
        boolean idle = phase == Phase.IDLE;
        if (idle) {
            nextPass = NEVER;
            mayObserve = outsideObserver;
            phase = Phase.PREPARE;
        }
        return idle;
    }

    private void finishPass() {
        while (!inPhase && phase != Phase.IDLE && !isDestroyed()) {
            step();
        }
    }

    private void runWhole(boolean outsideObserver) {
        finishPass();
        start(outsideObserver);
        finishPass();
    }

    private void runPending() {
        finishPass();
        if (nextPass != NEVER) {
            runWhole(false);
        }
    }

    private void awaitStream() {
        requestObserving();
        stream = STREAM_SUSPECTED;
        clock.task(() -> stream = frame == 0 ? NO_STREAM : STREAM_BETWEEN_FRAMES);
    }

    private void frameCame() {
        frame = 0;
        chain = 0;
        if (stream == STREAM_BETWEEN_FRAMES) {
            stream = NO_STREAM;
            if (nextPass != NEVER) {
                awaitStream();
            }
        }
        boolean hasPass = passInFrame;
        passInFrame = false;
        if (!clock.attempt(() -> owner.startFrame(hasPass))) {
            owner.passFailed(true);
        }
        if (hasPass) {
            runNow();
        }
    }
}

package dev.tealist.view;

import dev.tealist.data.Sequence;
import dev.tealist.spi.Clock;
import org.jspecify.annotations.Nullable;

/** Runs the passes that are pending in one microtask, all of them a phase at a time, so that they share their layouts. */
public final class PassQueue {
    private static @Nullable PassQueue ofBrowser;

    private final Clock clock;
    private Sequence<PassScheduler> pending = new Sequence<>();

    public PassQueue(Clock clock) {
        this.clock = clock;
    }

    /** The one that all views share. */
    public static PassQueue ofBrowser() {
        ofBrowser = ofBrowser == null ? new PassQueue(new BrowserClock()) : ofBrowser;
        return ofBrowser;
    }

    public Clock clock() {
        return clock;
    }

    void add(PassScheduler view) {
        if (pending.size() == 0) {
            clock.microtask(this::run);
        }
        if (pending.size() == 0 || pending.get(pending.size() - 1) != view) {
            pending.add(view);
        }
    }

    private void run() {
        Sequence<PassScheduler> batch = pending;
        pending = new Sequence<>();
        for (int i = 0; i < batch.size(); i++) {
            batch.get(i).startQueuedPass();
        }
        for (Phase phase = earliestPhase(batch); phase != Phase.IDLE; phase = earliestPhase(batch)) {
            for (int i = 0; i < batch.size(); i++) {
                if (batch.get(i).phase() == phase) {
                    batch.get(i).step();
                }
            }
        }
    }

    private static Phase earliestPhase(Sequence<PassScheduler> batch) {
        Phase earliest = Phase.IDLE;
        for (int i = 0; i < batch.size(); i++) {
            Phase phase = batch.get(i).phase();
            earliest = phase.isBefore(earliest) ? phase : earliest;
        }
        return earliest;
    }
}

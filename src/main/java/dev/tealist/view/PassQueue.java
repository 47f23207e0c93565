package dev.tealist.view;

import dev.tealist.data.Sequence;
import dev.tealist.spi.Clock;
import org.jspecify.annotations.Nullable;

/** Runs the passes that are due in one microtask, all of them a phase at a time, so that they share their layouts. */
public final class PassQueue {
    private static @Nullable PassQueue ofBrowser;

    private final Clock clock;
    private Sequence<PassScheduler> due = new Sequence<>();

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
        if (due.size() == 0) {
            clock.microtask(this::run);
        }
        if (due.size() == 0 || due.get(due.size() - 1) != view) {
            due.add(view);
        }
    }

    private void run() {
        Sequence<PassScheduler> batch = due;
        due = new Sequence<>();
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

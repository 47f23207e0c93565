package dev.tealist.rows;

import dev.tealist.browser.Faults;
import dev.tealist.page.Row;
import dev.tealist.spi.BasePart;
import dev.tealist.types.IndexRange;

/**
 * Rows that have no content when they are measured. It may be on its way, as from a lazy component, or the rows may be
 * meant to be empty. Either way no number of them fills the viewport, so after many in a row the layout waits for a
 * while, and then adds only a batch in each frame.
 */
final class EmptyRows<T> extends BasePart<T> {
    private static final int BATCH = 32;
    private static final int FRAMES_TO_WAIT = 20;

    // How many rows in a row are empty at each end of the rendered range.
    private int atStart;
    private int atEnd;
    private boolean all;

    private int timer;
    private int framesWaited;
    private boolean mayAddBatch;

    EmptyRows(BasePart<T> view) {
        super(view);
        lifetime.add(() -> clock.cancelTimer(timer));
    }

    /** Call it when the rows have been measured. */
    void count(IndexRange range) {
        atStart = 0;
        atEnd = 0;
        all = !range.isEmpty();
        for (Row<?> row = list.first(); row != null; row = row.next) {
            if (range.contains(row.index)) {
                all &= row.empty;
                atStart += all ? 1 : 0;
                atEnd = row.empty ? atEnd + 1 : 0;
            }
        }
    }

    /** Whether the rows in the page say nothing yet about where they will be. */
    boolean areAwaited() {
        return all || (framesWaited < FRAMES_TO_WAIT && Math.max(atStart, atEnd) >= BATCH);
    }

    /** Call it when the layout wants more rows beyond that end. */
    int allowance(boolean end) {
        if ((end ? atEnd : atStart) < BATCH) {
            return Integer.MAX_VALUE;
        }
        if (timer == 0) {
            if (framesWaited == 0) {
                Faults.warn(
                        "rows have no size when they are rendered: if their content comes later, give them a min-height or a fallback");
            }
            timer = clock.timer(this::goOn, 0);
        }
        return mayAddBatch ? BATCH : 0;
    }

    /** The rows that were allowed have been rendered. */
    void endBatch() {
        mayAddBatch = false;
    }

    private void goOn() {
        timer = 0;
        mayAddBatch = ++framesWaited >= FRAMES_TO_WAIT;
        // The frame comes before the observer's report, and must not take rows that have just got their content for
        // empty.
        list.measureAllAgain();
        passes.requestFrame();
    }
}

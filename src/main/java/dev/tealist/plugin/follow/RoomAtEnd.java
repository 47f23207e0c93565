package dev.tealist.plugin.follow;

import dev.tealist.data.Change;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;

/** Keeps room after the last row, so that a row near the end can stand at the viewport's start, until the rows fill it. */
final class RoomAtEnd<T> extends Part<T> {

    /** The row that the room is kept for, or -1. */
    private int row = -1;

    /** From that row's start to the end of the room. */
    private double length;

    RoomAtEnd(ViewParts<T> view) {
        super(view);
    }

    boolean isKept() {
        return row >= 0;
    }

    /** -1 keeps none. */
    void keepAfter(int index) {
        if (isKept() || index >= 0) {
            row = index;
            sizes.setLeastTail(row, 0);
            fitViewport();
        }
    }

    /** A row that is replaced in its place hands the room on, as when a message gets its key from the server. */
    void follow(Change change) {
        int moved = isKept() ? change.newIndex(row) : -1;
        boolean replaced = moved == Change.GONE && change.start == row && row > 0 && change.added > 0;
        keepAfter(replaced ? row : moved);
    }

    void fitViewport() {
        if (isKept()) {
            double above = viewport.cover
                    + viewport.paddingStart
                    + slots.stickyRows.coverAt(row, false)
                    - rows.insetBeforeBoxOf(row);
            length = viewport.size - viewport.after - above;
            sizes.setLeastTail(row, length);
        }
    }

    /** It waits until the row at the start leaves the end out of reach, or following would start by itself. */
    void releaseIfFilled() {
        double rowsEnd = isKept() ? sizes.offsetOf(data.count()) - data.settings().gap : 0;
        if (isKept() && rowsEnd > sizes.offsetOf(row) + length + data.settings().atEndThreshold + 1) {
            keepAfter(-1);
        }
    }
}

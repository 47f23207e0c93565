package dev.tealist.plugin.selection;

import dev.tealist.data.SelectionSet;
import dev.tealist.data.Sequence;
import dev.tealist.spi.Data;
import org.jspecify.annotations.Nullable;

/** A range of a source's rows that the user has chosen. Their keys are gathered as the rows are fetched. */
final class PendingRange<T> {
    static final int MAX_ROWS = 100_000;

    /** How many rows are asked for at a time. */
    private static final int FETCHED_AT_ONCE = 400;

    private final Data<T> data;
    private final SelectionSet<T> selected;
    private final int to;
    private final boolean adding;
    private final @Nullable Object fromKey;

    private int from;
    private final Sequence<Object> keys = new Sequence<>();
    private int next;
    private int last;
    private boolean hasPassedFrom;

    /** The row {@code from} is looked for by its key, if that is given. Its index is then only a hint, and may be -1. */
    PendingRange(Data<T> data, SelectionSet<T> selected, int from, @Nullable Object fromKey, int to, boolean adding) {
        this.data = data;
        this.selected = selected;
        this.fromKey = fromKey;
        this.to = to;
        this.adding = adding;
        start(from);
    }

    /** Takes the rows that have come. Once it has them all it selects them, and returns true. */
    boolean advance() {
        for (T item = nextItem(); item != null; item = nextItem()) {
            Object key = data.keyOf(item);
            hasPassedFrom |= fromKey == null ? next == from : fromKey.equals(key);
            if ((hasPassedFrom || next >= to) && !selected.isDisabled(next)) {
                keys.add(key);
            }
            if (next++ >= to && hasPassedFrom) {
                selected.select(keys, adding);
                return true;
            }
            if (next > last && from >= 0) {
                start(-1);
            }
        }
        return false;
    }

    /** Whether it has been through all the rows that it may reach over, without finding the one that it counts from. */
    boolean isTooLong() {
        return next > last;
    }

    boolean hasFailed() {
        return data.items().isUnavailable(next);
    }

    void wantRows() {
        data.items().want(next, next + Math.min(last - next, FETCHED_AT_ONCE));
    }

    private @Nullable T nextItem() {
        return next > last ? null : data.items().get(next);
    }

    private void start(int hint) {
        from = hint;
        next = hint < 0 ? Math.max(0, to - MAX_ROWS + 1) : Math.min(hint, to);
        last = hint < 0 ? to + Math.min(data.count() - to, MAX_ROWS) - 1 : Math.max(hint, to);
        keys.truncate(0);
    }
}

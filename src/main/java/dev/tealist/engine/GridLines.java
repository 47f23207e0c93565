package dev.tealist.engine;

import dev.tealist.data.Change;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Items side by side in lines, a new one starting with each group.
 *
 * <p>The size index still counts items: all of a line's room, with the gap after it, goes to its last item. So the
 * items of a line that has been seen share one offset, and what has been learnt follows them through any change.
 */
public final class GridLines extends Lines {
    private final GroupStarts groupStarts = new GroupStarts();
    private double gap;

    /** Null for a grid with no groups. It gives null for an item that has not arrived. */
    private @Nullable IntFunction<@Nullable Object> groupOf;

    public GridLines(SizeIndex sizes) {
        super(sizes);
    }

    /** Call it whenever an item may have changed its group. */
    public void regroup(@Nullable IntFunction<@Nullable Object> groupOf) {
        this.groupOf = groupOf;
        groupStarts.forget();
    }

    /** Takes every line to have this size. If that is not {@code exact}, it is a guess to be corrected. */
    public void assume(double lineSize, double gap, boolean exact) {
        this.gap = gap;

        Baseline baseline = exact ? new EqualLines(lineSize) : new Baseline((lineSize + gap) / columns());
        // It is a line that must keep a pixel, not each of its items.
        baseline.setSmallest(baseline.smallest() + 1 - 1.0 / columns());
        sizes.setGap(0);
        sizes.setTrailingGap(exact ? 0 : gap);
        sizes.setBaseline(baseline);
    }

    /** Records the size of the line from {@code start} to {@code end}. True if it has changed. */
    public boolean record(int start, int end, double extent, boolean measured) {
        boolean changed = false;
        for (int index = start; index <= end; index++) {
            double room = index < end ? 0 : extent + gapAfter(end);
            changed |= measured ? sizes.measure(index, room) : sizes.fix(index, room);
        }
        return changed;
    }

    @Override
    public int startOf(int index) {
        if (groupOf == null) {
            return index - index % columns();
        }
        int start = index;
        while (!startsLine(start, groupOf)) {
            start--;
        }
        return start;
    }

    @Override
    public int endOf(int index) {
        int last = sizes.count() - 1;
        if (groupOf == null) {
            return index + Math.min(last - index, columns() - 1 - index % columns());
        }
        int end = index;
        while (end < last && !startsLine(end + 1, groupOf)) {
            end++;
        }
        return end;
    }

    @Override
    public double extentOf(int index) {
        int end = endOf(index);
        return Math.max(0, sizes.offsetOf(end + 1) - sizes.offsetOf(startOf(index)) - gapAfter(end));
    }

    @Override
    int firstPast(double offset) {
        return startOf(sizes.indexAt(offset + gap));
    }

    /** A line that has been formed anew may have no room yet. At the very edge, it would never be measured. */
    @Override
    int lastBefore(double offset) {
        int end = endOf(sizes.indexAt(offset));
        boolean roomless = end < sizes.count() - 1 && sizes.offsetOf(endOf(end + 1) + 1) < offset + 1 + gap;
        return roomless ? endOf(end + 1) : end;
    }

    @Override
    void apply(Change change, int anchorIndex) {
        super.apply(change, anchorIndex);
        groupStarts.forget();
    }

    private double gapAfter(int end) {
        return end < sizes.count() - 1 ? gap : 0;
    }

    private boolean startsLine(int index, IntFunction<@Nullable Object> groups) {
        if (index <= 0) {
            return true;
        }
        int origin = groupStarts.of(index, groups);
        return (index - origin) % columns() == 0 || origin != groupStarts.of(index - 1, groups);
    }

    private final class EqualLines extends Baseline {
        private final double lineSize;

        EqualLines(double lineSize) {
            super(lineSize);
            this.lineSize = lineSize;
        }

        @Override
        double sizeOf(int index) {
            return offsetOf(index + 1) - offsetOf(index);
        }

        @Override
        double offsetOf(int index) {
            return index < sizes.count() || index == 0
                    ? Math.floor((double) index / columns()) * (lineSize + gap)
                    : Math.ceil((double) index / columns()) * (lineSize + gap) - gap;
        }
    }
}

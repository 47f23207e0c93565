package dev.tealist.engine;

import dev.tealist.data.Change;
import java.util.function.IntConsumer;

/** The size and offset of every row: known for those that have been seen, and estimated for the rest. */
public final class SizeIndex {
    /** What a row is taken to measure when there is no hint and none has been seen. */
    public static final double DEFAULT_SIZE = 50;

    /** Browsers lay out in 64ths of a pixel; a smaller difference is rounding. */
    private static final double SAME_SIZE = 0.01;

    private static final int NEARBY = 31;

    private final SizeTree known = new SizeTree(new Baseline(DEFAULT_SIZE));
    private int count;
    private int tailStart = -1;
    private double leastTail;
    private double gap;
    private int lastFound;

    /** What the baseline gives the last row too much. */
    private double trailingGap;

    /** From the measurements: how much to add to the baseline for a row that has not been seen. */
    private double correction;

    private double measurements;
    private double measurementsAtEstimate;

    public int count() {
        return count;
    }

    public double gap() {
        return gap;
    }

    public void setGap(double gap) {
        this.gap = gap;
    }

    /** For a baseline that has a gap after every line, which the last must not have. */
    void setTrailingGap(double gap) {
        trailingGap = gap;
    }

    boolean isKnown(int index) {
        return known.get(index, -1) >= 0;
    }

    /** After a change of data, a baseline made from a function must be set anew before the offsets are right. */
    public void setBaseline(Baseline baseline) {
        known.setBaseline(baseline);
        takeMean();
    }

    public double sizeOf(int index) {
        return known.get(index, known.baseline().sizeOf(index) + correction);
    }

    /** Where the row starts. The index may be the count. */
    public double offsetOf(int index) {
        double offset = known.baseline().offsetOf(index) + known.excessBefore(index, correction) + index * gap;
        return index == count && trailingGap > 0 && count > 0 && !isKnown(count - 1) ? offset - trailingGap : offset;
    }

    public double total() {
        double rows = count == 0 ? 0 : offsetOf(count) - gap;
        return tailStart < 0 || tailStart >= count ? rows : Math.max(rows, offsetOf(tailStart) + leastTail);
    }

    /** Has the total reach at least this far past the start of a row. For -1 it ends with the rows. */
    public void setLeastTail(int index, double length) {
        tailStart = index;
        leastTail = length;
    }

    /** The last row that starts at or before the offset, or 0. */
    public int indexAt(double offset) {
        int low = 0;
        int high = count - 1;
        // Nearly every answer is close to the last one, which keeps a frame's cost free of the count.
        int nearLow = Math.max(0, Math.min(lastFound, high) - NEARBY);
        int nearHigh = nearLow + Math.min(2 * NEARBY, high - nearLow);
        if (offsetOf(nearLow) <= offset && offset < offsetOf(nearHigh + 1)) {
            low = nearLow;
            high = nearHigh;
        }
        while (low < high) {
            int middle = high - ((high - low) >> 1);
            if (offsetOf(middle) <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        lastFound = low;
        return low;
    }

    /** Records a size that was measured, and so says something about other rows. True if it has changed. */
    public boolean measure(int index, double size) {
        boolean changed = record(index, size, known.get(index, -1));
        // A row of no size may be waiting for its content.
        if (changed && size > 0) {
            measurements++;
        }
        return changed;
    }

    /** Records a size that the row was given. It takes no memory if it is what the baseline says. */
    public boolean fix(int index, double size) {
        return record(index, size, sizeOf(index));
    }

    /**
     * Takes the estimate from the rows measured, each time their number has doubled. A new estimate moves every
     * offset, so doing it for each row would leave nothing to aim at.
     */
    void updateEstimate() {
        if (measurements > 2 * measurementsAtEstimate) {
            measurementsAtEstimate = measurements;
            takeMean();
        }
    }

    /** Drops what is known of single rows. The estimate stands until there is a better one. */
    public void forget() {
        known.clear();
        measurements = 0;
        measurementsAtEstimate = 0;
    }

    /** Drops what is known of the rows before this one. */
    public void forgetBefore(int index) {
        known.splice(0, index, index);
    }

    public void forEachKnown(IntConsumer action) {
        known.forEachIndex(action);
    }

    /** Known sizes follow their items. */
    public void apply(Change change) {
        count += change.added - change.removed;
        SizeTree taken = known.splice(change.start, change.removed, change.added);
        taken.forEachIndex(index -> {
            int moved = change.newIndex(index);
            if (moved != Change.GONE) {
                known.put(moved, taken.get(index, 0));
            }
        });
    }

    private boolean record(int index, double size, double before) {
        boolean changed = Math.abs(size - before) > SAME_SIZE;
        if (changed) {
            known.put(index, size);
        }
        return changed;
    }

    private void takeMean() {
        // No estimate falls below a pixel, or all the rows would seem to fit in the viewport.
        correction = measurements == 0
                ? 0
                : Math.max(known.usualExcess(), Math.min(0, 1 - known.baseline().smallest()));
    }
}

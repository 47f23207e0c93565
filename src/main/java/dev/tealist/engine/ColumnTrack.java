package dev.tealist.engine;

import dev.tealist.data.Ints;
import dev.tealist.types.Align;
import dev.tealist.types.IndexRange;

/** A table's columns side by side, as they are shown: those pinned at the start, the loose ones, those at the end. */
public final class ColumnTrack {
    /** The least that a column with no width of its own gets. */
    public static final double MIN_SHARE = 100;

    private final double[] starts;
    private final int firstLoose;
    private final int endLoose;

    /** A width of NaN takes an equal share of what the others leave of {@code room}. */
    public ColumnTrack(double[] widths, int pinnedAtStart, int pinnedAtEnd, double room) {
        double free = room;
        int sharing = 0;
        for (double width : widths) {
            sharing += Double.isNaN(width) ? 1 : 0;
            free -= Double.isNaN(width) ? 0 : width;
        }
        // In a browser's own units, or the shares could add up to a scrollbar.
        double share = Math.max(MIN_SHARE, Math.floor(free / Math.max(1, sharing) * 64) / 64);
        starts = new double[widths.length + 1];
        for (int column = 0; column < widths.length; column++) {
            starts[column + 1] = starts[column] + (Double.isNaN(widths[column]) ? share : widths[column]);
        }
        firstLoose = pinnedAtStart;
        endLoose = widths.length - pinnedAtEnd;
    }

    /** Gives each width of NaN an equal share of the room, and keeps every width within its limits. NaN is no limit. */
    public static double[] withinLimits(double[] widths, double[] least, double[] most, double room) {
        double[] fitted = new double[widths.length];
        double share = 0;
        for (double step = 1 << 23; step >= 1.0 / 64; step /= 2) {
            share += fit(widths, least, most, share + step, fitted) <= room ? step : 0;
        }
        fit(widths, least, most, share, fitted);
        return fitted;
    }

    /** Returns their sum. */
    private static double fit(double[] widths, double[] least, double[] most, double share, double[] fitted) {
        double total = 0;
        for (int column = 0; column < widths.length; column++) {
            boolean shares = Double.isNaN(widths[column]);
            double floor = Double.isNaN(least[column]) ? (shares ? MIN_SHARE : 0) : least[column];
            double width = Math.max(floor, shares ? share : widths[column]);
            fitted[column] = most[column] < width ? most[column] : width;
            total += fitted[column];
        }
        return total;
    }

    public int count() {
        return starts.length - 1;
    }

    public double total() {
        return starts[count()];
    }

    /** The column may be the count. */
    public double startOf(int column) {
        return starts[column];
    }

    public double widthOf(int column) {
        return starts[column + 1] - starts[column];
    }

    public double pinnedWidthAtStart() {
        return starts[firstLoose];
    }

    public boolean isLoose(int column) {
        return column >= firstLoose && column < endLoose;
    }

    public boolean isPinnedAtEnd(int column) {
        return column >= endLoose;
    }

    /** The loose columns that reach into this stretch. If there are any at all, it is at least one. */
    public IndexRange looseWithin(double from, double to) {
        return firstLoose == endLoose ? new IndexRange(0, -1) : new IndexRange(looseAt(from), looseAt(to));
    }

    /** The pinned columns, the range and the {@code kept} ones, in order and once each. */
    public int[] shown(IndexRange range, int[] kept) {
        Ints found = new Ints();
        for (int column = 0; column < count(); column = nextShown(column, range, kept)) {
            boolean wanted = !isLoose(column) || range.contains(column);
            for (int other : kept) {
                wanted |= other == column;
            }
            if (wanted) {
                found.add(column);
            }
        }
        return found.toArray();
    }

    /** Where a viewport of this size that starts at {@code now} must start to show the column clear of pinned ones. */
    public double positionFor(int column, Align align, double now, double size) {
        if (!isLoose(column)) {
            return now;
        }
        double atStart = starts[column] - starts[firstLoose];
        double atEnd = starts[column + 1] + total() - starts[endLoose] - size;
        if (align == Align.NEAREST) {
            return Numbers.clamp(now, Math.min(atStart, atEnd), Math.max(atStart, atEnd));
        }
        return align == Align.START ? atStart : align == Align.END ? atEnd : (atStart + atEnd) / 2;
    }

    private int nextShown(int column, IndexRange range, int[] kept) {
        if (!isLoose(column + 1) || range.contains(column + 1)) {
            return column + 1;
        }
        int next = column < range.first() ? range.first() : endLoose;
        for (int other : kept) {
            next = other > column ? Math.min(next, other) : next;
        }
        return next;
    }

    private int looseAt(double offset) {
        return firstLoose
                + Ints.firstWhere(endLoose - firstLoose - 1, passed -> starts[firstLoose + passed + 1] > offset);
    }
}

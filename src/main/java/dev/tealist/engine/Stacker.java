package dev.tealist.engine;

import java.util.Arrays;

/** Lays bricks at either end of a run, and knows where each column of it starts and ends. */
final class Stacker {
    /** Only this many lines at the start of a group have their gaps widened, however far below the viewport is. */
    private static final int LOOSE_LINES = 12;

    private final Bricks bricks;
    private final int columns;
    private final double gap;

    private final double[] tails;

    private final double[] heads;

    Stacker(Bricks bricks, int columns, double gap) {
        this.gap = gap;
        this.bricks = bricks;
        this.columns = columns;
        tails = new double[columns];
        heads = new double[columns];
    }

    /** Call it after the run has been cut. */
    void findEnds() {
        findEnd(tails, bricks.to() - 1, -1);
        findEnd(heads, bricks.from(), 1);
    }

    /** A column of -1 stands for the shortest. */
    void layBelow(double size, double header, int column) {
        if (header >= 0) {
            Arrays.fill(tails, Numbers.greatest(tails) + header);
        }
        int chosen = column < 0 ? first(tails, Numbers.least(tails)) : column;
        boolean alone = bricks.isEmpty();
        bricks.add(bricks.to(), tails[chosen], size, chosen, header);
        tails[chosen] += size + gap;
        if (alone) {
            Arrays.fill(heads, bricks.start(bricks.from()));
        }
    }

    /** The run is not empty. No brick that reaches below {@code inSight} is moved. */
    void layAbove(double size, double header, int column, double inSight) {
        double lowest = Numbers.greatest(heads);
        int chosen = column >= 0 ? column : header >= 0 ? first(heads, lowest) : last(heads, lowest);
        heads[chosen] -= size + gap;
        bricks.add(bricks.from() - 1, heads[chosen], size, chosen, header);
        if (header >= 0) {
            level(inSight);
            Arrays.fill(heads, bricks.start(bricks.from()));
        }
    }

    double gap() {
        return gap;
    }

    double[] heads() {
        return heads;
    }

    /** For each column, where the next brick below would start, and where the brick below the next above starts. */
    double[] tails() {
        return tails;
    }

    /**
     * Columns that were laid upward reach the start of their group at different heights. Each is brought up to the
     * highest by widening its gaps that are out of sight, as stacking them anew would move what is being read.
     */
    private void level(double inSight) {
        double ceiling = Numbers.least(heads);
        int[] movable = new int[columns];
        int end = bricks.from();
        int limit = bricks.from() + Math.min(LOOSE_LINES * columns, bricks.to() - bricks.from());
        for (; end < limit && (end == bricks.from() || !bricks.opens(end)); end++) {
            movable[bricks.column(end)] += isMovable(end, inSight) ? 1 : 0;
        }
        int[] moved = new int[columns];
        for (int index = bricks.from(); index < end; index++) {
            int column = bricks.column(index);
            if (isMovable(index, inSight)) {
                bricks.raise(index, (heads[column] - ceiling) * (movable[column] - moved[column]++) / movable[column]);
            }
        }
    }

    private boolean isMovable(int index, double inSight) {
        return index == bricks.from() || bricks.bottom(index) <= inSight;
    }

    /** Walks inward until each column has been met, or the group or the run ends and the rest are level there. */
    private void findEnd(double[] ends, int outermost, int step) {
        Arrays.fill(ends, Double.NaN);
        int missing = columns;
        double rest = bricks.isEmpty() ? 0 : bricks.top(bricks.from());
        for (int index = outermost; missing > 0 && bricks.has(index); index += step) {
            if (step > 0 && bricks.opens(index)) {
                rest = index == outermost ? bricks.start(index) : Math.min(rest, bricks.start(index));
                break;
            }
            if (Double.isNaN(ends[bricks.column(index)])) {
                ends[bricks.column(index)] = step > 0 ? bricks.top(index) : bricks.bottom(index) + gap;
                missing--;
            }
            if (bricks.opens(index)) {
                rest = bricks.top(index);
                break;
            }
        }
        for (int column = 0; column < columns; column++) {
            ends[column] = Double.isNaN(ends[column]) ? rest : ends[column];
        }
    }

    private int first(double[] ends, double value) {
        int column = 0;
        // A difference that no eye can see must not upset the reading order.
        while (Math.abs(ends[column] - value) > 0.01) {
            column++;
        }
        return column;
    }

    private int last(double[] ends, double value) {
        int column = columns - 1;
        while (Math.abs(ends[column] - value) > 0.01) {
            column--;
        }
        return column;
    }
}

package dev.tealist.engine;

import dev.tealist.data.Change;
import dev.tealist.types.IndexRange;
import java.util.function.IntConsumer;

/**
 * Items that each go into the shortest column.
 *
 * <p>An item's place depends on all before it, which may never have been rendered. So only one run of items around
 * the anchor has exact places, and the rest are estimated. The run grows as the user scrolls in either direction, and a
 * far jump starts a new one. An item that has been seen gets the same column in every run.
 */
public final class Masonry extends Lines {
    /** A jump of up to this many items a column renders those between, and so continues the run. */
    private static final int NEAR = 12;

    private final Bricks bricks = new Bricks();

    /** A size index serves as a sparse table that follows the data. It holds each seen item's column, plus one. */
    private final SizeIndex seen = new SizeIndex();

    private Stacker stacker = new Stacker(bricks, 1, 0);

    /** The room that an item is taken to need in its column, gap included. */
    private double pitch = SizeIndex.DEFAULT_SIZE;

    private double sizeSum;
    private double sizeCount;
    private double sizesAtEstimate;

    /** What turns a brick's top into an offset. */
    private double shift;

    /** What is known of the items that are to be laid. */
    public interface Cells {
        double sizeOf(int index);

        /** The room of the header of the group that it opens, 0 if it may yet turn out to open one, or else negative. */
        double headerOf(int index);

        /** False for an item that is not in the page, or has a placeholder there. */
        boolean isSeen(int index);
    }

    public Masonry(SizeIndex sizes) {
        super(sizes);
        seen.setBaseline(new Baseline(0));
        seen.apply(new Change(0, 0, sizes.count()));
    }

    /** Becomes the size index's baseline. With {@code anew}, or other columns or gaps, the run is dropped. */
    public void configure(int columnCount, double gap, boolean anew) {
        if (anew || columnCount != columns() || gap != stacker.gap()) {
            bricks.restartAt(0);
        }
        if (columnCount != columns()) {
            setColumns(columnCount);
            seen.forget();
        }
        stacker = new Stacker(bricks, columns(), gap);
        sizeSum = 0;
        sizeCount = 0;
        sizesAtEstimate = 0;
        sizes.forget();
        sizes.setGap(0);
        sizes.setTrailingGap(0);
        sizes.setBaseline(new Offsets());
        settle();
    }

    /** Whether it is cheap to stack all items up to this one from the top, which leaves no wider gaps there. */
    public boolean isNearTop(int index) {
        return index <= NEAR * columns();
    }

    /** Unless the seen items that are left still follow one another, they no longer keep their columns. */
    public void repackIfShuffled(Change change) {
        int[] shifts = {Integer.MAX_VALUE, Integer.MIN_VALUE};
        seen.forEachKnown(index -> {
            int next = change.newIndex(index);
            shifts[0] = next == Change.GONE ? shifts[0] : Math.min(shifts[0], next - index);
            shifts[1] = next == Change.GONE ? shifts[1] : Math.max(shifts[1], next - index);
        });
        if (shifts[0] < shifts[1]) {
            seen.forget();
            bricks.restartAt(0);
        }
    }

    /** Gives exact places to the items of a range. {@code anchorIndex} is the one that must not move. True if any has changed. */
    public boolean lay(IndexRange range, Cells cells, int anchorIndex, double position) {
        int first = range.first();
        int last = range.last();
        double inSight = position - shift;
        boolean changed = cutAtChanges(first, last, cells, anchorIndex);
        if (isApartFrom(range) || (first == 0 && anchorIndex < bricks.from())) {
            bricks.restartAt(seedFor(range.contains(anchorIndex) ? anchorIndex : first, first, cells));
            inSight = 0;
        }
        if (changed || bricks.from() > first || bricks.to() <= last) {
            changed = true;
            grow(first, last, cells, inSight);
        }
        for (int index = first; index <= last; index++) {
            if (cells.isSeen(index)) {
                seen.fix(index, bricks.column(index) + 1);
            }
        }
        return changed;
    }

    /** For when every size can be asked for. */
    public void layAll(Cells cells, double position) {
        if (bricks.isEmpty()) {
            bricks.restartAt(0);
        }
        if (bricks.from() > 0 || bricks.to() < sizes.count()) {
            grow(0, sizes.count() - 1, cells, position - shift);
        }
    }

    /** How many items have no exact place. */
    public int unplaced() {
        return sizes.count() - (bricks.to() - bricks.from());
    }

    /** Whether {@link #lay} would have to start a new run for this range. */
    public boolean isApartFrom(IndexRange range) {
        return bricks.isEmpty() || range.first() > bricks.to() || range.last() < bricks.from() - 1;
    }

    public int columnOf(int index) {
        return bricks.has(index) ? bricks.column(index) : Math.max(0, seenColumn(index));
    }

    /** The size of the item's own box, or the estimate. */
    public double boxOf(int index) {
        return bricks.has(index) ? bricks.size(index) : Math.max(0, pitch - stacker.gap());
    }

    /** An offset near this one that stays with the run when estimates change, and is seldom another. */
    public double landmarkBefore(double offset, double spacing) {
        return Math.floor((offset - shift) / spacing) * spacing + shift;
    }

    @Override
    public double extentOf(int index) {
        return bricks.has(index) ? bricks.bottom(index) - bricks.start(index) : boxOf(index);
    }

    /** Beyond the run columns are not known yet, and the next item is as good a guess as any. */
    @Override
    public int inLineWith(int index, int direction) {
        int next = index + direction;
        while (bricks.has(next) && bricks.column(next) != columnOf(index)) {
            next += direction;
        }
        return next < 0 || next >= sizes.count() ? index : next;
    }

    @Override
    public int beside(int index, int direction) {
        if (!bricks.has(index)) {
            return super.beside(index, direction);
        }
        double middle = (bricks.top(index) + bricks.bottom(index)) / 2;
        int found = index;
        for (int other = outermost(middle, 1); found == index && bricks.has(other); other--) {
            found = bricks.column(other) == bricks.column(index) + direction && bricks.start(other) < middle
                    ? other
                    : index;
        }
        return found;
    }

    @Override
    public void forEachKnown(IntConsumer action) {
        seen.forEachKnown(action);
    }

    @Override
    int firstPast(double offset) {
        double line = offset - shift;
        double above = bricks.from() == 0 ? 0 : itemsToFill(stacker.heads(), line + stacker.gap(), -1);
        if (above > 0) {
            return clamp(bricks.from() - Math.ceil(above));
        }
        if (bricks.isEmpty() || line >= Numbers.greatest(stacker.tails()) - stacker.gap()) {
            return clamp(bricks.to() + Math.floor(itemsToFill(stacker.tails(), line, 1)));
        }
        return outermost(line, -1);
    }

    @Override
    int lastBefore(double offset) {
        double line = offset - shift;
        double below = bricks.to() == sizes.count() ? 0 : itemsToFill(stacker.tails(), line, 1);
        if (below > 0) {
            return clamp(bricks.to() - 1 + Math.ceil(below));
        }
        if (bricks.isEmpty() || line <= Numbers.least(stacker.heads())) {
            return clamp(Math.floor(offset * columns() / pitch));
        }
        return outermost(line, 1);
    }

    @Override
    int renderFrom(int index) {
        if (index >= bricks.to() && index - bricks.to() <= NEAR * columns()) {
            return bricks.to();
        }
        return isNearTop(index) && index < bricks.from() - NEAR * columns() ? 0 : index;
    }

    /** The items around the anchor that still follow one another keep their places. */
    @Override
    void apply(Change change, int anchorIndex) {
        super.apply(change, anchorIndex);
        seen.apply(change);
        int kept = Math.min(anchorIndex, bricks.to() - 1);
        while (bricks.has(kept) && !change.canAnchor(kept)) {
            kept++;
        }
        int moved = bricks.has(kept) ? change.newIndex(kept) - kept : 0;
        int first = kept;
        int end = kept;
        // Outside the change's stretch, all move alike.
        int stretchEnd = change.start + change.removed;
        while (bricks.has(end) && change.newIndex(end) == end + moved) {
            end = end >= stretchEnd ? bricks.to() : Math.max(end + 1, Math.min(change.start, bricks.to()));
        }
        while (bricks.has(first - 1) && first + moved > 0 && change.newIndex(first - 1) == first - 1 + moved) {
            int alikeFrom = first <= change.start ? 0 : Math.min(first - 1, stretchEnd);
            first = Math.max(alikeFrom, Math.max(bricks.from(), -moved));
        }
        // Too few items above the anchor could not fill the columns up to the top, so they are stacked from there.
        boolean nearTop = kept + moved < 2 * columns() && (first > 0 || moved != 0);
        if (first == end || !bricks.has(kept) || nearTop) {
            bricks.restartAt(0);
        } else {
            bricks.keep(first, end, moved);
            if (first == 0 && moved != 0) {
                bricks.setHeader(bricks.from(), Bricks.NO_HEADER);
            }
        }
        settle();
    }

    /** Drops the run beyond each item whose size is not what it was laid with, on the side away from the anchor. */
    private boolean cutAtChanges(int first, int last, Cells cells, int anchorIndex) {
        boolean cut = false;
        for (int index = Math.max(first, bricks.from()); index <= last && index < bricks.to(); index++) {
            boolean resized = Math.abs(cells.sizeOf(index) - bricks.size(index)) > 0.01;
            if (resized || Math.abs(headerOf(index, cells) - bricks.header(index)) > 0.01) {
                cut = true;
                if (!resized && index <= anchorIndex && bricks.opens(index)) {
                    // The columns are level here already, so only what is above need make room.
                    bricks.keep(index, bricks.to(), 0);
                    bricks.setHeader(index, headerOf(index, cells));
                } else if (index < anchorIndex && (first > 0 || bricks.from() > 0)) {
                    bricks.keep(index + 1, bricks.to(), 0);
                } else {
                    bricks.keep(bricks.from(), index, 0);
                }
            }
        }
        return cut;
    }

    /** A run starts best where its columns are level anyway. */
    private static int seedFor(int anchorIndex, int first, Cells cells) {
        for (int index = anchorIndex; index >= first; index--) {
            if (headerOf(index, cells) >= 0) {
                return index;
            }
        }
        return anchorIndex;
    }

    private void grow(int first, int last, Cells cells, double inSight) {
        stacker.findEnds();
        while (bricks.to() <= last) {
            stacker.layBelow(take(bricks.to(), cells), headerOf(bricks.to(), cells), seenColumn(bricks.to()));
        }
        stacker.findEnds();
        for (int index = bricks.from() - 1; index >= first; index--) {
            stacker.layAbove(take(index, cells), headerOf(index, cells), seenColumn(index), inSight);
        }
        // A new estimate moves every offset, so it is taken only each time the evidence has doubled.
        if (sizeCount > 2 * sizesAtEstimate) {
            sizesAtEstimate = sizeCount;
            pitch = Math.max(1, sizeSum / sizeCount + stacker.gap());
        }
        settle();
    }

    private double take(int index, Cells cells) {
        double size = cells.sizeOf(index);
        if (size != boxOf(index)) {
            sizeSum += size;
            sizeCount++;
        }
        return size;
    }

    private void settle() {
        stacker.findEnds();
        shift = bricks.from() * pitch / columns() - Numbers.least(stacker.heads());
    }

    private static double headerOf(int index, Cells cells) {
        return Math.max(index == 0 ? 0 : Bricks.NO_HEADER, cells.headerOf(index));
    }

    private int seenColumn(int index) {
        return (int) seen.sizeOf(index) - 1;
    }

    /** How many items it would take to bring every column from its end to the line, downward (1) or upward (-1). */
    private double itemsToFill(double[] ends, double line, int direction) {
        double room = 0;
        for (double end : ends) {
            room += Math.max(0, (line - end) * direction);
        }
        return room / pitch;
    }

    /**
     * The first brick that ends after the line (-1), or the last that starts before it (1). Tops are in order only
     * within a column, so from a near guess it walks on until each column has shown a brick beyond the line.
     */
    private int outermost(double line, int direction) {
        int index = bricks.from();
        for (int step = 1 << 29; step > 0; step >>= 1) {
            index += step < bricks.to() - index && bricks.start(index + step) <= line ? step : 0;
        }
        while (!reaches(index, line, direction) && bricks.has(index - direction)) {
            index -= direction;
        }
        int found = index;
        int[] closed = new int[columns()];
        for (int open = columns(); open > 0 && bricks.has(index); index += direction) {
            if (reaches(index, line, direction)) {
                found = index;
            } else if (closed[bricks.column(index)]++ == 0) {
                open--;
            }
        }
        return found;
    }

    private boolean reaches(int index, double line, int direction) {
        return direction < 0 ? bricks.bottom(index) > line : bricks.start(index) < line;
    }

    private int clamp(double index) {
        return (int) Numbers.clamp(index, 0, sizes.count() - 1);
    }

    private final class Offsets extends Baseline {
        Offsets() {
            super(0);
        }

        @Override
        double sizeOf(int index) {
            return extentOf(index);
        }

        @Override
        double offsetOf(int index) {
            if (index < bricks.from() || bricks.isEmpty()) {
                return index * pitch / columns();
            }
            if (index < bricks.to()) {
                return bricks.start(index) + shift;
            }

            double longest = Numbers.greatest(stacker.tails());
            double mean = longest - itemsToFill(stacker.tails(), longest, 1) * pitch / columns();
            double estimate = mean + (index - bricks.to()) * pitch / columns();
            return shift + (index < sizes.count() ? estimate : Math.max(estimate, longest) - stacker.gap());
        }
    }
}

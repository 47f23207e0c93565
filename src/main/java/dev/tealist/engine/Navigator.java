package dev.tealist.engine;

import dev.tealist.data.Change;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;

/**
 * Holds the anchor and lays rows out from it.
 *
 * <p>A <em>position</em> is the distance from the first row's start to the viewport's start. It is derived from the
 * anchor, so when a size above the viewport turns out different, the position changes and the screen does not.
 */
public final class Navigator {
    /** How far from the viewport a surviving row is looked for when all in it have gone. */
    public static final int NEIGHBOURHOOD = 200;

    /** A row that shows less than this is not the one being read. */
    private static final double SLIVER = 0.5;

    private static final int MAX_ROUNDS = 12;

    /** If a layout takes more rounds than this, the sizes that it goes by are far too large. */
    private static final int USUAL_ROUNDS = 4;

    /** A scroll by a distance measures up to this many rows on its way. Beyond that it goes by estimates. */
    private static final int MAX_ROWS_CROSSED = 1000;

    /** Rows beyond the need that stay, as removing them would cost another layout. */
    private static final int SPARE_ROWS = 2;

    /** A round at most doubles the rows shown, from this many, so a wild estimate does not render thousands. */
    private static final int FIRST_BATCH = 32;

    /** While the rows move in steps, this many steps' worth are rendered at a time, up to twice the overscan. */
    private static final int STEPS_AHEAD = 3;

    /** But no more rows than take this long to render, so that costly ones come singly. */
    private static final double BATCH_MS = 1;

    /** The compositor scrolls on while the main thread stalls, so after a stall this many steps are kept in reserve. */
    private static final int STEPS_IN_RESERVE = 6;

    /** Between jumps, this share of a viewport more is rendered, so that one layout usually covers the viewport. */
    private static final double JUMP_MARGIN = 0.125;

    private final SizeIndex sizes;
    private final Viewport viewport;
    private final ScrollMapping mapping;
    private RowHost host = new RowHost() {};

    private @Nullable Destination destination;

    /** A frame has been missed since the rows began to move. */
    private boolean stalled;

    private Lines lines;

    /**
     * How far beyond the overscan to render in the direction of travel; negative backward. A frame that touches the
     * rows costs several times one that does not, almost whatever their number.
     */
    private double runway;

    /** What counts as overscan too, in the direction of travel. It makes frames cost more, so only a stall brings it. */
    private double reserve;

    /** The last move, unless it was a jump or the rows for another like it have been asked for. */
    private double step;

    /** What a new row has lately taken to render and measure, in milliseconds. */
    private double rowCost;

    private boolean moving;

    /** The last move was a jump. */
    private boolean jumped;

    /** The thumb is being dragged, so the next frame will have other rows altogether, and overscan is of no use. */
    private boolean jumping;

    // The layout that is under way.
    private int round;

    /** While a scroll by a distance measures the rows on its way: their direction, and the next of them. Otherwise the step is 0. */
    private int crossingStep;

    private int crossingAt;
    private int rowsCrossed;
    private double offsetIfSettled;
    private @Nullable Destination laidOutFor;

    private Anchor anchor = new Anchor(0, 0);
    private IndexRange visible = new IndexRange(0, -1);
    private IndexRange rendered = visible;

    public Navigator(SizeIndex sizes, Viewport viewport) {
        this.sizes = sizes;
        this.viewport = viewport;
        lines = new Lines(sizes);
        mapping = new ScrollMapping(sizes, viewport);
    }

    /** Until it has a host, it lays rows out by the sizes that it is told. */
    public void setHost(RowHost host) {
        this.host = host;
    }

    RowHost host() {
        return host;
    }

    /** A frame has been missed while the rows were moving. */
    public void markStalled() {
        stalled = true;
    }

    /** It rises slowly, as whatever else keeps the machine busy can only make a batch seem to cost more. */
    public void noteRowCost(double milliseconds) {
        rowCost = rowCost == 0 ? milliseconds : Math.min(milliseconds, rowCost * 1.5);
    }

    /** The row that the next layout is counted from: the destination's, which may be -1, or else the anchor's. */
    public int baseIndex() {
        return destination == null ? anchor.index() : destination.index();
    }

    public Anchor anchor() {
        return anchor;
    }

    public void setAnchor(int index, double offset) {
        anchor = new Anchor(index, offset);
    }

    public IndexRange visible() {
        return visible;
    }

    public IndexRange rendered() {
        return rendered;
    }

    public double position() {
        return positionOf(anchor);
    }

    /** The position as the API reports it: from the start of the host's content, and never negative. */
    public double scrollOffset() {
        return Math.max(0, position() + viewport.before);
    }

    public double positionOf(Anchor place) {
        return sizes.offsetOf(place.index()) - place.offset();
    }

    /** The position at which the view's own content ends where the viewport does. */
    double endPosition() {
        return sizes.total() + viewport.after - viewport.size;
    }

    public boolean atEnd() {
        return isNearEnd(0);
    }

    public boolean isNearEnd(double threshold) {
        return position() > endPosition() - threshold - 1;
    }

    /** Stricter than {@link #atEnd}, so that growth by fractions of a pixel does not add up. */
    public boolean isFlushWithEnd() {
        return position() > endPosition() - 0.01;
    }

    /** How far the destination is, by what is known now. */
    public double distanceTo(Destination target) {
        return reachable(target.position(this)) - position();
    }

    public void moveTo(double position) {
        double back = position() - position;
        double most = 2 * (back > 0 ? viewport.overscanBefore : viewport.overscanAfter);
        // One long move is a jump. Only among others is it a fast wheel, which is about to make another.
        double longestStep = moving ? Math.max(most, viewport.size) : most;
        step = Math.abs(back) > longestStep ? 0 : -back;
        reserve = stalled ? Numbers.clamp(step * STEPS_IN_RESERVE, -most, most) : 0;
        boolean jumps = Math.abs(back) > viewport.size + most;
        jumping = jumped && jumps;
        jumped = jumps;
        // Even for costly rows it is not 0, so that a row which leaves waits for the frame in which one comes.
        double affordable = Numbers.clamp(
                (BATCH_MS / Math.max(0.01, rowCost) - 1) * sizes.total() / Math.max(1, sizes.count()),
                Math.min(1, most),
                most);
        runway = jumping ? viewport.size * JUMP_MARGIN : Numbers.clamp(step * STEPS_AHEAD, -affordable, affordable);
        moving = true;
        if (position > 0 && position > sizes.total() - viewport.size - SLIVER) {
            // Anchored on the end itself, it stays flush whatever the last rows turn out to measure.
            anchorOn(sizes.count(), position);
        } else if (position > 0 && back > 0 && back <= 2 * viewport.size) {
            // A step back enters rows that may not have been measured, so the anchor stays on one that has.
            anchorOn(anchor.index(), position);
        } else {
            anchorOn(anchorIndexAt(position), position);
        }
    }

    /** Whether another step like the last would need more rows. */
    public boolean lacksRowsAhead() {
        return step != 0 && !renderedCovers(rowsNeededAt(position(), reserve + step), Integer.MAX_VALUE);
    }

    /** Has the next layout render those, so that the step need not. */
    public void lookAhead() {
        reserve += step;
        step = 0;
    }

    /** The rows have stopped moving, so the next layout needs no more than the overscan. */
    public void rest() {
        step = 0;
        reserve = 0;
        runway = 0;
        moving = false;
        jumped = false;
        jumping = false;
        stalled = false;
    }

    /** Starts a layout. The caller shows and measures the {@link #nextRows} for as long as it {@link #needsMoreRows}. */
    public void startLayout() {
        sizes.updateEstimate();
        int from = destination != null && host.measuresRows() ? destination.countsFrom() : -1;
        crossingStep = from < 0 || Math.abs(sizes.indexAt(targetPosition()) - from) > MAX_ROWS_CROSSED
                ? 0
                : targetPosition() < sizes.offsetOf(from) ? -1 : 1;
        crossingAt = crossingStep < 0 ? from - 1 : from;
        rowsCrossed = 0;
        round = 0;
    }

    public IndexRange nextRows() {
        if (findRowsOnTheWay()) {
            return rendered;
        }
        double position = targetPosition();
        IndexRange needed = rowsNeededAt(position, destination == null ? reserve : 0);
        boolean measuresBase = round == 0 && mustMeasureBase(needed);
        rendered = withinAllowance(measuresBase ? batchFromBase(needed) : rowsToRender(needed, position));
        // Measuring can move the anchor without changing a size.
        offsetIfSettled = measuresBase ? Double.NaN : anchor.offset();
        return rendered;
    }

    /** Call it when the rows have been measured. If no more are needed, the layout is done. */
    public boolean needsMoreRows(boolean sizesChanged) {
        if (crossingStep != 0) {
            return true;
        }
        boolean lacksBase = host.isPending() && Double.isNaN(offsetIfSettled) && !sizes.isKnown(baseIndex());
        if ((sizesChanged || anchor.offset() != offsetIfSettled) && !lacksBase) {
            sizes.updateEstimate();
            if (++round < MAX_ROUNDS) {
                return true;
            }
        }
        // The anchor must not move to a row that is still to be measured. A destination holds until it has been.
        if (destination != null || !host.isPending()) {
            settleAt(targetPosition());
        }
        laidOutFor = destination;
        return false;
    }

    /** False if a callback has set a destination since the last layout. */
    public boolean hasReachedDestination() {
        return laidOutFor == destination;
    }

    private IndexRange withinAllowance(IndexRange wanted) {
        if (wanted.first() > rendered.last() || wanted.last() < rendered.first()) {
            return wanted;
        }
        int first = wanted.first();
        int last = wanted.last();
        int before = first < rendered.first() ? host.mostNewRows(false) : Integer.MAX_VALUE;
        int after = last > rendered.last() ? host.mostNewRows(true) : Integer.MAX_VALUE;
        return new IndexRange(
                before < rendered.first() - first ? lines.startOf(rendered.first() - before) : first,
                after < last - rendered.last() ? lines.endOf(rendered.last() + after) : last);
    }

    /** The position is counted from the base row, so only measuring it can tell that it is out of sight. */
    private boolean mustMeasureBase(IndexRange needed) {
        int base = baseIndex();
        return base >= 0 && base < needed.first() && (destination == null || !rendered.contains(base));
    }

    private IndexRange batchFromBase(IndexRange needed) {
        int base = baseIndex();
        return new IndexRange(lines.renderFrom(base), lines.endOf(base + Math.min(batch(), needed.last() - base)));
    }

    /** The rows that are rendered already, if they cover those needed and are not many more. */
    private IndexRange rowsToRender(IndexRange needed, double position) {
        if (round >= USUAL_ROUNDS && !renderedCovers(needed, Integer.MAX_VALUE)) {
            return doubled(needed);
        }
        double ahead = destination == null ? reserve + runway : 0;
        int spareLines = ahead != 0 ? FIRST_BATCH : round > 0 ? SPARE_ROWS : 0;
        if (renderedCovers(needed, spareLines * lines.columns())) {
            return rendered;
        }
        return ahead == 0 ? needed : rowsNeededAt(position, ahead);
    }

    /** Works out the visible rows, and anchors on the first. */
    private void settleAt(double position) {
        int anchorIndex = anchorIndexAt(position);
        int first = lines.columns() > 1 ? firstVisibleAt(position) : anchorIndex;
        boolean passed = sizes.count() > 0 && position >= sizes.total() + viewport.after;
        boolean showing = sizes.count() > 0 && position + viewport.size > 0 && position < sizes.total();
        int last = Math.min(rendered.last(), lines.lastBefore(position + viewport.size - SLIVER));
        visible = showing ? new IndexRange(first, Math.max(first, last)) : new IndexRange(0, -1);
        // Past the view, the user is at whatever follows it, and that is what must stay still.
        anchorOn(passed ? sizes.count() : anchorIndex, position);
    }

    /** Keeps the position, and has this row be the one that stays still. */
    public void anchorOn(int index) {
        anchorOn(index, position());
    }

    public SizeIndex sizes() {
        return sizes;
    }

    public Viewport viewport() {
        return viewport;
    }

    public ScrollMapping mapping() {
        return mapping;
    }

    /** While it is set, layouts go there instead of staying at the anchor. */
    public @Nullable Destination destination() {
        return destination;
    }

    public void setDestination(@Nullable Destination destination) {
        this.destination = destination;
    }

    public Lines lines() {
        return lines;
    }

    public void setLines(Lines lines) {
        this.lines = lines;
    }

    private void anchorOn(int index, double position) {
        setAnchor(index, sizes.offsetOf(index) - position);
    }

    /** Moves the sizes and the anchor along with their items. */
    public void apply(Change change) {
        // A destination beyond the data names a row that is still to come.
        if (destination != null && destination.index() < sizes.count()) {
            destination.apply(change);
        }
        if (anchor.index() == sizes.count() && anchor.offset() > 0 && change.added != change.removed) {
            anchorOn(anchorIndexAt(position()));
        }
        int anchorIndex = anchor.index();
        if (viewport.followsOtherContent && position() < -viewport.before - SLIVER) {
            // The user is at what comes before the view, and that must stay still.
            anchorOn(0);
        } else if (position() + viewport.cover < SLIVER && change.reorders()) {
            // At the very start, the user is watching whatever comes first.
            anchorOn(0);
        } else if (sizes.count() > 0 && (anchor.index() > 0 || anchor.offset() <= viewport.size)) {
            anchor = anchorAfter(change);
        }
        lines.apply(change, anchorIndex);
    }

    /** Has the next batch of unmeasured rows on the way to the destination rendered. False if there is none. */
    private boolean findRowsOnTheWay() {
        double position = crossingStep == 0 ? 0 : targetPosition();
        while (crossingStep != 0
                && rowsCrossed++ < 2 * MAX_ROWS_CROSSED
                && crossingAt >= 0
                && crossingAt < sizes.count()
                && (crossingStep > 0
                        ? sizes.offsetOf(crossingAt) < position
                        : sizes.offsetOf(crossingAt + 1) > position)) {
            int index = crossingAt;
            crossingAt += crossingStep;
            if (!sizes.isKnown(index) && !rendered.contains(index)) {
                int batch = FIRST_BATCH * lines.columns();
                int far = crossingStep < 0
                        ? Math.max(0, index - batch)
                        : index + Math.min(batch, sizes.count() - 1 - index);
                rendered = new IndexRange(lines.renderFrom(Math.min(index, far)), lines.endOf(Math.max(index, far)));
                return true;
            }
        }
        crossingStep = 0;
        return false;
    }

    private Anchor anchorAfter(Change change) {
        int anchorIndex = anchor.index();
        if (change.canAnchor(anchorIndex)) {
            return new Anchor(change.newIndex(anchorIndex), anchor.offset());
        }
        double position = position();
        int last = Math.max(anchorIndex, sizes.indexAt(position + viewport.size));
        for (int index = anchorIndex; index <= last; index++) {
            if (change.canAnchor(index)) {
                return new Anchor(change.newIndex(index), sizes.offsetOf(index) - position);
            }
        }
        // Nothing in view is left. The row after the nearest survivor above, or the one below, takes the place.
        for (int distance = 1; distance <= NEIGHBOURHOOD; distance++) {
            if (distance <= anchorIndex && change.canAnchor(anchorIndex - distance)) {
                return new Anchor(change.newIndex(anchorIndex - distance) + 1, distance == 1 ? anchor.offset() : 0);
            }
            if (distance < sizes.count() - last && change.canAnchor(last + distance)) {
                return new Anchor(change.newIndex(last + distance), 0);
            }
        }
        return new Anchor(Math.min(anchorIndex, change.start + change.added), anchor.offset());
    }

    /** Where the layout that is under way leads, by what is known now. */
    public double targetPosition() {
        return reachable(destination == null ? position() : destination.position(this));
    }

    private double reachable(double position) {
        return Numbers.clamp(position, -viewport.contentBefore, sizes.total() + viewport.contentAfter - viewport.size);
    }

    /** The first visible item, unless the one that was asked for or was being read stands level with it or has no size yet. */
    private int anchorIndexAt(double position) {
        int first = firstVisibleAt(position);
        int asked = baseIndex();
        if (asked < 0 || asked >= sizes.count()) {
            return first;
        }
        double distance = Math.abs(sizes.offsetOf(asked) - position - viewport.cover);
        boolean level = lines.startOf(asked) == first
                || distance < SLIVER
                || (distance < viewport.size && host.awaitsContent(asked));
        return level ? asked : first;
    }

    private int firstVisibleAt(double position) {
        double edge = position + viewport.cover;
        return edge < SLIVER ? 0 : lines.firstPast(edge + SLIVER);
    }

    private IndexRange rowsNeededAt(double position, double ahead) {
        int count = sizes.count();
        if (count <= viewport.renderAllUpTo) {
            return new IndexRange(0, count - 1);
        }
        boolean noOverscan = jumping && destination == null;
        double from = position - (noOverscan ? 0 : viewport.overscanBefore) + Math.min(0, ahead);
        double to = position + viewport.size + (noOverscan ? 0 : viewport.overscanAfter) + Math.max(0, ahead);
        // One line a pixel is the most there can be, even of rows that have no size.
        int most = (int) Math.min((to - from) * lines.columns(), 2.0 * batch());
        int anchorIndex = anchorIndexAt(position);
        int first = Math.min(anchorIndex, Math.max(anchorIndex - most, lines.firstPast(from)));
        int after = Math.max(0, Math.min(most, lines.lastBefore(to - SLIVER) - anchorIndex));
        return new IndexRange(lines.renderFrom(first), lines.endOf(anchorIndex + after));
    }

    /** Twice as many rows, with the new ones on the side where some are lacking. */
    private IndexRange doubled(IndexRange needed) {
        int more = needed.last() - needed.first();
        int before = needed.first() < rendered.first() ? Math.min(more, needed.first()) : 0;
        int after = needed.last() > rendered.last() ? Math.min(more, sizes.count() - 1 - needed.last()) : 0;
        return new IndexRange(lines.renderFrom(needed.first() - before), lines.endOf(needed.last() + after));
    }

    private int batch() {
        return Math.max(FIRST_BATCH * lines.columns(), rendered.last() - rendered.first());
    }

    private boolean renderedCovers(IndexRange needed, int mostSpare) {
        int before = needed.first() - rendered.first();
        int after = rendered.last() - needed.last();
        return before >= 0
                && after >= 0
                && before + after <= mostSpare
                && rendered.last() < sizes.count()
                && lines.startOf(rendered.first()) == rendered.first()
                && lines.endOf(rendered.last()) == rendered.last();
    }
}

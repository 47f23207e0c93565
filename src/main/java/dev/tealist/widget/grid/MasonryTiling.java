package dev.tealist.widget.grid;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Grouping;
import dev.tealist.engine.Masonry;
import dev.tealist.engine.SizeTable;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowHeader;
import dev.tealist.plugin.groups.GroupSettings;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Cells in a masonry wall. They all stand in the one row of a CSS grid and are shifted down from it: taken out of
 * the flow, they would be copied with no line breaks between them.
 */
final class MasonryTiling<T> extends Tiling<T> implements Masonry.Cells {
    /** The window moves in steps of this, so that the cells in it seldom have to. */
    private static final double WINDOW_STEP = 4096;

    /**
     * An edit moves every cell after it. If they are more than this, they are laid only when the user comes near or their
     * offsets are asked for.
     */
    private static final int MAX_LAID_AFTER_EDIT = 2000;

    private final Masonry wall = new Masonry(sizes);

    /** The rows of the range, while they are being laid. */
    private Row<?>[] batch = new Row<?>[0];

    private double windowSize;

    /** Where an element has been put: a cell's column, or a header's distance from the window's top. */
    private static final class Slot {
        int column = -1;
        double top = -1;
    }

    private double cellWidth;

    MasonryTiling(GridLayout<T> grid) {
        super(grid);
    }

    @Override
    void build() {
        navigator.setLines(wall);
        Dom.style(elements.window(), "display", "grid");
        Dom.style(elements.window(), "alignItems", "start");
    }

    @Override
    void estimate() {
        Dom.style(elements.window(), "gridTemplateColumns", equalTracks(grid.columns()));
        boolean restacks = cellWidth != grid.cellWidth() && wall.isNearTop(navigator.baseIndex());
        cellWidth = grid.cellWidth();
        wall.configure(grid.columns(), data.settings().gap, restacks || knowsEverySize());
        layAllIfKnown();
    }

    @Override
    void prepare() {
        layRestIfFew();
    }

    @Override
    void completeOffsets() {
        layAllIfKnown();
    }

    @Override
    void dataReplaced(Change change) {
        wall.repackIfShuffled(change);
    }

    /** Where every size is known beforehand, the whole wall is laid at once, and is exact everywhere. */
    private void layAllIfKnown() {
        if (knowsEverySize()) {
            wall.layAll(new FixedCells(), navigator.position());
        }
    }

    private void layRestIfFew() {
        if (wall.unplaced() <= MAX_LAID_AFTER_EDIT || wall.unplaced() == data.count()) {
            layAllIfKnown();
        }
    }

    @Override
    void style() {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.element != null && row.needsMeasuring()) {
                style(row, row.element);
            }
        }
    }

    @Override
    boolean measure() {
        batch = new Row<?>[Math.max(0, rows.range().last() - rows.range().first() + 1)];
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (rows.range().contains(row.index)) {
                batch[row.index - rows.range().first()] = row;
            }
        }
        boolean changed = false;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            changed |= row.element != null && row.needsMeasuring() && read(row, row.element);
        }
        IndexRange range = rows.range();
        if (!range.isEmpty() && knowsEverySize() && wall.isApartFrom(range)) {
            layAllIfKnown();
            changed = true;
        }
        if (!range.isEmpty() && wall.lay(range, this, navigator.baseIndex(), navigator.position())) {
            changed = true;
            layRestIfFew();
        }
        return changed;
    }

    @Override
    double place(double position) {
        double from = position;
        double to = position;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (rows.range().contains(row.index)) {
                from = Math.min(from, sizes.offsetOf(row.index));
                to = Math.max(to, sizes.offsetOf(row.index) + row.extent);
            }
        }
        double origin = wall.landmarkBefore(from, WINDOW_STEP);
        // It ends with the wall at the latest, or it would lengthen the scrollbar where the spacer is not clipped.
        double size = Math.ceil((to - origin) / WINDOW_STEP) * WINDOW_STEP;
        resizeWindow(Math.max(0, Math.min(size, sizes.total() - origin)));
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.element != null && row.index >= 0) {
                double offset = sizes.offsetOf(row.index);
                if (!rows.range().contains(row.index)) {
                    row.offscreenStart = offscreen.distanceFor(row, position, row.extent);
                    offset = position + row.offscreenStart;
                }
                putInColumn(row.element, wall.columnOf(row.index));
                row.element.shift(elements.axis(), offset + headerRoom(row) - origin);
                placeHeader(row.header(), offset - origin);
            }
        }
        return origin - position;
    }

    @Override
    public double sizeOf(int index) {
        // Cells whose content is still to come would otherwise all go into one column.
        return Math.max(1, batch[index - rows.range().first()].outerSize);
    }

    @Override
    public double headerOf(int index) {
        Row<?> row = batch[index - rows.range().first()];
        return (row.header() != null && !row.header().isRepeated()) || mayOpenGroup(row) ? headerRoom(row) : -1;
    }

    @Override
    public boolean isSeen(int index) {
        Row<?> row = batch[index - rows.range().first()];
        return !row.isPlaceholder() && row.outerSize > 0;
    }

    /** Only the item before it can tell. By the time that one arrives, it is too late to level the columns unseen. */
    private boolean mayOpenGroup(Row<?> row) {
        Grouping<T> grouping = GroupSettings.groupingOf(data.settings());
        return grouping != null
                && row.index > 0
                && !row.isPlaceholder()
                && grouping.groupOf(data.items(), row.index - 1) == null;
    }

    private boolean knowsEverySize() {
        return data.settings().hasFixedSizes()
                && GroupSettings.groupingOf(data.settings()) == null
                && data.count() <= SizeTable.MAX_ROWS
                && !data.items().isRemote();
    }

    private void style(Row<T> row, RowElement<T> cell) {
        putInColumn(cell, wall.columnOf(row.index));
        if (row.header() != null) {
            Dom.style(row.header().node(), "gridArea", "1/1/2/-1");
        }
        if (measurer.hasFixedSize(row)) {
            double fixed = fixedHeight(row);
            cell.fixSize(elements.axis(), Double.isNaN(fixed) ? wall.boxOf(row.index) : fixed);
        }
    }

    private boolean read(Row<T> row, RowElement<T> cell) {
        measurer.measureBox(row, cell);
        RowHeader<T> header = row.header();
        if (header != null) {
            // Not its margin before, which is what puts it in place.
            JSObject style = Dom.computedStyle(header.node());
            header.setSize(elements.axis().boxSize(header.node(), style)
                    + elements.axis().margin(style, true));
        }
        row.extent = headerRoom(row) + row.outerSize;
        return measurer.setInsetBeforeBox(row, headerRoom(row) + row.marginStart);
    }

    private double headerRoom(Row<?> row) {
        return RowHeader.roomOf(row, false, data.settings().gap);
    }

    private static Slot slotOf(RowElement<?> element) {
        Slot slot = element.parts() instanceof Slot known ? known : new Slot();
        element.setParts(slot);
        return slot;
    }

    private void putInColumn(RowElement<T> cell, int column) {
        Slot slot = slotOf(cell);
        if (slot.column < 0) {
            Dom.style(cell.node(), "gridRow", "1");
            Dom.style(cell.node(), "minWidth", "0px");
        }
        if (slot.column != column) {
            slot.column = column;
            Js.set(cell.node().getStyle(), "gridColumn", column + 1);
        }
    }

    /** By its margin, as its inset is for sticking. */
    private void placeHeader(@Nullable RowHeader<T> header, double rowTop) {
        double top = header == null || header.isRepeated() ? 0 : rowTop;
        if (header != null && slotOf(header).top != top) {
            slotOf(header).top = top;
            Dom.stylePx(header.node(), "marginTop", top);
        }
    }

    /** A header sticks only as far as the window's row reaches. */
    private void resizeWindow(double size) {
        if (size != windowSize) {
            windowSize = size;
            Dom.stylePx(elements.window(), "gridTemplateRows", size);
        }
    }

    private final class FixedCells implements Masonry.Cells {
        @Override
        public double sizeOf(int index) {
            return grid.settings().heightOf(index < data.count() ? data.items().get(index) : null, grid.cellWidth());
        }

        @Override
        public double headerOf(int index) {
            return -1;
        }

        @Override
        public boolean isSeen(int index) {
            return false;
        }
    }

    @JSBody(params = "count", script = "return 'repeat(' + count + ',minmax(0,1fr))';")
    private static native String equalTracks(int count);
}

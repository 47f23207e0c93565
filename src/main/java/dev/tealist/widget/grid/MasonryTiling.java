package dev.tealist.widget.grid;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Grouping;
import dev.tealist.data.PagedItems;
import dev.tealist.engine.Baseline;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Masonry;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.rows.RowMeasurer;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Cells in a masonry wall. They all stand in the one row of a CSS grid and are shifted down from it: taken out of
 * the flow, they would be copied with no line breaks between them.
 */
public final class MasonryTiling<T> extends Tiling<T> implements Masonry.Cells {
    /** The window moves in steps of this, so that the cells in it seldom have to. */
    private static final double WINDOW_STEP = 4096;

    private final Masonry wall = new Masonry(view.sizes);

    /** The rows of the range, while they are being laid. */
    private Row<?>[] batch = new Row<?>[0];

    private double windowSize;

    /** The column that a cell has been put in. */
    private static final class Slot {
        int column = -1;
    }

    public MasonryTiling(GridLayout<T> grid) {
        super(grid);
    }

    @Override
    public void build() {
        view.navigator.lines = wall;
        Dom.style(view.skeleton.window, "display", "grid");
        Dom.style(view.skeleton.window, "alignItems", "start");
    }

    @Override
    public void estimate() {
        Dom.style(view.skeleton.window, "gridTemplateColumns", equalTracks(grid.columns));
        wall.configure(grid.columns, view.settings.gap, knowsEverySize());
        prepare();
    }

    /** Where every size is known beforehand, the whole wall is laid at once, and is exact everywhere. */
    @Override
    public void prepare() {
        if (knowsEverySize()) {
            wall.layAll(new Given(), view.navigator.position());
        }
    }

    @Override
    public boolean measure() {
        batch = new Row<?>[Math.max(0, view.rows.last - view.rows.first + 1)];
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            if (row.cell != null && RowMeasurer.isDue(row)) {
                style(row, row.cell);
            }
            if (view.rows.inRange(row)) {
                batch[row.index - view.rows.first] = row;
            }
        }
        boolean news = false;
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            news |= row.cell != null && RowMeasurer.isDue(row) && read(row, row.cell);
        }
        Destination destination = view.navigator.destination;
        int reader = destination == null ? view.navigator.anchor().index() : destination.index();
        IndexRange range = new IndexRange(view.rows.first, view.rows.last);
        if (!range.isEmpty() && wall.lay(range, this, reader, view.navigator.position())) {
            news = true;
            prepare();
        }
        return news;
    }

    @Override
    public double place(double position) {
        double from = position;
        double to = position;
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            if (view.rows.inRange(row)) {
                from = Math.min(from, view.sizes.offsetOf(row.index));
                to = Math.max(to, view.sizes.offsetOf(row.index) + row.extent);
            }
        }
        double origin = wall.landmarkBefore(from, WINDOW_STEP);
        resizeWindow(Math.ceil((to - origin) / WINDOW_STEP) * WINDOW_STEP);
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            if (row.cell != null && row.index >= 0) {
                double offset = view.sizes.offsetOf(row.index);
                if (!view.rows.inRange(row)) {
                    row.parkedAt = view.scrollbar.parkingDistance(offset, position, row.extent);
                    offset = position + row.parkedAt;
                }
                putInColumn(row.cell, wall.columnOf(row.index));
                row.cell.position(view.axis, false, offset + headerRoom(row) - origin);
                placeHeader(row.header, row.continues ? 0 : offset - origin);
            }
        }
        return origin - position;
    }

    @Override
    public double sizeOf(int index) {
        // Cells whose content is still to come would otherwise all go into one column.
        return Math.max(1, batch[index - view.rows.first].outerSize);
    }

    @Override
    public double headerOf(int index) {
        Row<?> row = batch[index - view.rows.first];
        return (row.header != null && !row.continues) || mayOpenGroup(row) ? headerRoom(row) : -1;
    }

    @Override
    public boolean isSeen(int index) {
        Row<?> row = batch[index - view.rows.first];
        return !row.isPlaceholder() && row.outerSize > 0;
    }

    /** Only the item before it can tell. By the time that one arrives, it is too late to level the columns unseen. */
    private boolean mayOpenGroup(Row<?> row) {
        Grouping<T> grouping = view.settings.grouping;
        return grouping != null
                && row.index > 0
                && !row.isPlaceholder()
                && grouping.groupOf(view.items, row.index - 1) == null;
    }

    private boolean knowsEverySize() {
        return view.settings.givesSizes()
                && view.settings.grouping == null
                && view.sizes.count() <= Baseline.MAX_TABLE_ROWS
                && !(view.items instanceof PagedItems);
    }

    private void style(Row<T> row, RowElement<T> cell) {
        putInColumn(cell, wall.columnOf(row.index));
        if (row.header != null) {
            Dom.style(row.header.element, "gridArea", "1/1/2/-1");
        }
        if (grid.measurer.isGiven(row)) {
            double given = givenHeight(row);
            grid.measurer.setSize(row, cell, Double.isNaN(given) ? wall.boxOf(row.index) : given);
        }
    }

    private boolean read(Row<T> row, RowElement<T> cell) {
        grid.measurer.measureBox(row, cell);
        if (row.header != null) {
            JSObject style = Dom.computedStyle(row.header.element);
            row.headerSize = view.axis.boxSize(row.header.element, style) + view.axis.margin(style, true);
        }
        row.extent = headerRoom(row) + row.outerSize;
        return grid.measurer.setLead(row, headerRoom(row) + row.margin);
    }

    private double headerRoom(Row<?> row) {
        return row.header == null || row.continues ? 0 : row.headerSize + view.settings.gap;
    }

    private void putInColumn(RowElement<T> cell, int column) {
        Slot slot = cell.parts instanceof Slot known ? known : new Slot();
        if (slot != cell.parts) {
            cell.parts = slot;
            Dom.style(cell.element, "gridRow", "1");
            Dom.style(cell.element, "minWidth", "0px");
        }
        if (slot.column != column) {
            slot.column = column;
            Js.set(cell.element.getStyle(), "gridColumn", column + 1);
        }
    }

    /** By its margin, as its inset is for sticking. */
    private void placeHeader(@Nullable RowElement<T> header, double top) {
        if (header != null && header.setSize != top) {
            header.setSize = top;
            Dom.stylePx(header.element, "marginTop", top);
        }
    }

    /** A header sticks only as far as the window's row reaches. */
    private void resizeWindow(double size) {
        if (size != windowSize) {
            windowSize = size;
            Dom.stylePx(view.skeleton.window, "gridTemplateRows", size);
        }
    }

    private final class Given implements Masonry.Cells {
        @Override
        public double sizeOf(int index) {
            return grid.settings().heightOf(index < view.items.size() ? view.items.get(index) : null, grid.cellWidth);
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

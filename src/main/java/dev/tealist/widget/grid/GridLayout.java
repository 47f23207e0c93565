package dev.tealist.widget.grid;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Anchor;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowHeader;
import dev.tealist.spi.SettingsChange;
import dev.tealist.spi.Update;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;

/** A grid. It works out the columns, and leaves the cells to the {@link Tiling} that the settings ask for. */
public final class GridLayout<T> extends Layout<T> {

    private Tiling<T> tiling = new GridTiling<>(this);
    private int columns = 1;
    private double cellWidth;
    private double width;

    /** How much of the user's item was above the viewport when the width changed, until it has its new size. */
    private double shareAbove;

    public GridLayout(LayoutParts<T> parts) {
        super(parts);
    }

    /** It runs the pending pass first. */
    public int columnCount() {
        passes.flush();
        estimates.update();
        return columns;
    }

    int columns() {
        return columns;
    }

    double cellWidth() {
        return cellWidth;
    }

    public GridSettings<T> settings() {
        return (GridSettings<T>) data.settings();
    }

    @Override
    public void build() {
        tiling = settings().masonry ? new MasonryTiling<>(this) : new GridTiling<>(this);
        tiling.build();
        elements.window().setAttribute("data-tealist", "grid");
        estimates.forget();
    }

    @Override
    public void updateElements(SettingsChange change) {
        if (change.window || change.sizes) {
            Dom.stylePx(elements.window(), "columnGap", settings().columnGap);
        }
    }

    @Override
    public void beforeLayout(Update update) {
        if (update.isEdit()) {
            list.measureAllAgain();
        }
    }

    @Override
    public boolean fit(boolean full) {
        estimates.update();
        if (full) {
            tiling.prepare();
        }
        return false;
    }

    @Override
    public void followEdit(Change change) {
        if (change.replacesAll()) {
            tiling.dataReplaced(change);
        }
    }

    @Override
    public void estimate() {
        double now =
                viewport.crossSize > 0 ? viewport.crossSize : elements.host().getClientWidth();
        int count = settings().columnsFor(now);
        if (now != width || count != columns) {
            rememberShareAbove();
            width = now;
            rows.markDirty();
            list.measureAllAgain();
        }
        columns = count;
        cellWidth = Math.max(0, (now - (count - 1) * settings().columnGap) / count);
        tiling.estimate();
    }

    @Override
    public void fill(RowElement<T> cell, T item, int index) {
        super.fill(cell, item, index);
        // Rendering may have overwritten the whole style.
        if (cell.parts() != null && !Js.isTruthy(Js.get(cell.node().getStyle(), "minWidth"))) {
            cell.setParts(null);
        }
    }

    @Override
    public void styleRows() {
        if (!rows.isDirty()) {
            tiling.style();
        }
    }

    @Override
    public boolean unstyle(RowElement<T> element) {
        if (element instanceof RowHeader) {
            Dom.style(element.node(), "marginTop", "");
        } else {
            for (String name : new String[] {"flex", "minWidth", "maxWidth", "marginLeft", "marginRight", "gridArea"}) {
                Dom.style(element.node(), name, "");
            }
        }
        element.setParts(null);
        element.unstyle(elements.axis());
        return true;
    }

    @Override
    public boolean measure() {
        // A cell's size depends on its neighbours, so it is measured only once the rows are in line.
        if (rows.isDirty()) {
            return false;
        }
        boolean changed = tiling.measure();
        return keepAnchorInSight() || changed;
    }

    @Override
    public double roomOf(Row<T> row) {
        boolean endsLine =
                !rows.range().contains(row.index) || navigator.lines().endOf(row.index) == row.index;
        return endsLine ? super.roomOf(row) : 0;
    }

    @Override
    public double placeRows(double position) {
        return tiling.place(position);
    }

    @Override
    public boolean hasRowsInFlow() {
        return !settings().masonry;
    }

    @Override
    public void completeOffsets() {
        tiling.completeOffsets();
    }

    private void rememberShareAbove() {
        Anchor anchor = navigator.anchor();
        Row<T> row = list.at(anchor.index());
        if (row != null && row.extent > 0 && anchor.offset() < 0) {
            shareAbove = Math.min(1, -anchor.offset() / row.extent);
        }
    }

    /** Cells that have shrunk could leave the user's item wholly above the viewport. True if it had to be moved. */
    private boolean keepAnchorInSight() {
        Anchor anchor = navigator.anchor();
        double share = shareAbove;
        shareAbove = 0;
        double extent =
                share > 0 && anchor.index() < data.count() ? navigator.lines().extentOf(anchor.index()) : 0;
        boolean lost = extent > 0 && anchor.offset() + extent < 2;
        if (lost) {
            navigator.setAnchor(anchor.index(), Math.min(0, Math.max(-share * extent, 2 - extent)));
        }
        return lost;
    }
}

package dev.tealist.widget.grid;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Anchor;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.view.Layout;
import dev.tealist.view.View;

/** A grid. It works out the columns, and leaves the cells to the {@link Tiling} that the settings ask for. */
public final class GridLayout<T> extends Layout<T> {
    /** Two changes of width this close together are not a person's. */
    private static final double FLICKER_MS = 50;

    public int columns = 1;
    public double cellWidth;

    private Tiling<T> tiling;
    private final Cleanup undo = new Cleanup();
    private double width;
    private double widthBefore;
    private double widthChangedAt;
    private int flickers;

    /** How much of the reader's item was above the viewport when the width changed, until it has its new size. */
    private double shareAbove;

    public GridLayout(View<T> view) {
        super(view);
        tiling = new GridTiling<>(this);
    }

    public int columnCount() {
        view.currentSizes();
        return columns;
    }

    public GridSettings<T> settings() {
        return (GridSettings<T>) view.settings;
    }

    @Override
    public void build() {
        tiling = settings().masonry ? new MasonryTiling<>(this) : new GridTiling<>(this);
        tiling.build();
        view.skeleton.widget.setAttribute("data-tealist", "grid");
        view.sizing.forget();
    }

    @Override
    public void configure() {
        Dom.stylePx(view.skeleton.window, "columnGap", settings().columnGap);
    }

    @Override
    public void beforeLayout(boolean thorough) {
        view.sizing.refresh();
        if (thorough) {
            tiling.prepare();
        }
    }

    @Override
    public void estimate() {
        double now = view.viewport.crossSize > 0
                ? view.viewport.crossSize
                : view.host().getClientWidth();
        int count = settings().columnsFor(now);
        if (now != width || count != columns) {
            rememberReader();
            steady(now);
            view.rows.outdated = true;
            view.rows.measureAllAgain();
        }
        columns = count;
        cellWidth = Math.max(0, (now - (count - 1) * settings().columnGap) / count);
        tiling.estimate();
    }

    @Override
    public void fill(RowElement<T> cell, T item, int index) {
        super.fill(cell, item, index);
        // Rendering may have overwritten the whole style.
        if (cell.parts != null && !Js.isTruthy(Js.get(cell.element.getStyle(), "minWidth"))) {
            cell.parts = null;
        }
    }

    @Override
    public boolean measure() {
        // A cell's size depends on its neighbours, so it is measured only once the rows are in line.
        if (view.rows.outdated) {
            return false;
        }
        boolean news = tiling.measure();
        return keepReaderInSight() || news;
    }

    @Override
    public double roomOf(Row<T> row) {
        boolean endsLine = !view.rows.inRange(row) || view.navigator.lines.endOf(row.index) == row.index;
        return endsLine ? super.roomOf(row) : 0;
    }

    @Override
    public double placeRows(double position) {
        return tiling.place(position);
    }

    @Override
    public void destroy() {
        undo.run();
    }

    private void rememberReader() {
        Anchor anchor = view.navigator.anchor();
        Row<T> row = view.rows.list.at(anchor.index());
        if (row != null && row.extent > 0 && anchor.offset() < 0) {
            shareAbove = Math.min(1, -anchor.offset() / row.extent);
        }
    }

    /** Cells that have shrunk could leave the reader's item wholly above the viewport. True if it had to be moved. */
    private boolean keepReaderInSight() {
        Anchor anchor = view.navigator.anchor();
        double share = shareAbove;
        shareAbove = 0;
        double extent =
                share > 0 && anchor.index() < view.sizes.count() ? view.navigator.lines.extentOf(anchor.index()) : 0;
        boolean lost = extent > 0 && anchor.offset() + extent < 2;
        if (lost) {
            view.navigator.setAnchor(anchor.index(), Math.min(0, Math.max(-share * extent, 2 - extent)));
        }
        return lost;
    }

    /** A scrollbar narrows the cells, which may shorten them until it goes, and so on for ever. Its room is then kept. */
    private void steady(double now) {
        if (now != width) {
            flickers = now == widthBefore && Js.now() - widthChangedAt < FLICKER_MS ? flickers + 1 : 0;
            widthBefore = width;
            width = now;
            widthChangedAt = Js.now();
            if (flickers == 2) {
                undo.run();
                undo.setStyle(view.sync.scroller.element, "scrollbarGutter", "stable");
            }
        }
    }
}

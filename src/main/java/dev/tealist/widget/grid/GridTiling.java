package dev.tealist.widget.grid;

import dev.tealist.browser.Dom;
import dev.tealist.data.Grouping;
import dev.tealist.engine.Destination;
import dev.tealist.engine.GridLines;
import dev.tealist.engine.SizeIndex;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.rows.RowMeasurer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * Cells in lines, each as tall as its tallest cell. The window wraps them as flex items: in a CSS grid, a header could
 * stick only within its own row.
 */
public final class GridTiling<T> extends Tiling<T> {
    private final GridLines lines = new GridLines(view.sizes);
    private boolean rightToLeft;
    private double lastLineSize = SizeIndex.DEFAULT_SIZE;

    /** How a cell has been styled: its share of the width, and how many columns it keeps free on either side. */
    private static final class Fit {
        int columns;
        double gap;
        int before = -1;
        int after;
        boolean rightToLeft;
    }

    public GridTiling(GridLayout<T> grid) {
        super(grid);
    }

    @Override
    public void build() {
        view.navigator.lines = lines;
        Dom.style(view.skeleton.window, "flexFlow", "row wrap");
    }

    @Override
    public void estimate() {
        if (lines.columns != grid.columns) {
            lines.columns = grid.columns;
            view.sizes.forget();
        }
        double given = grid.settings().heightOf(null, grid.cellWidth);
        lines.assume(Double.isNaN(given) ? lastLineSize : given, view.settings.gap, isUniform());
    }

    @Override
    public void prepare() {
        Grouping<T> grouping = view.settings.grouping;
        lines.regroup(
                grouping == null
                        ? null
                        : index -> index < view.items.size() ? grouping.groupOf(view.items, index) : null);
        rightToLeft = Dom.isRightToLeft(view.host());
        if (view.dataChanged) {
            view.rows.measureAllAgain();
        }
    }

    @Override
    public boolean measure() {
        for (Row<T> row = view.rows.list.first(); row != null; ) {
            row = style(row, lastOfLine(row));
        }
        boolean news = false;
        for (Row<T> row = view.rows.list.first(); row != null; ) {
            Row<T> last = lastOfLine(row);
            news |= RowMeasurer.isDue(row) && record(row, last);
            row = last.next;
        }
        return news;
    }

    @Override
    public double place(double position) {
        return view.parking.place(position);
    }

    private boolean isUniform() {
        return view.settings.grouping == null && !Double.isNaN(grid.settings().heightOf(null, grid.cellWidth));
    }

    /** A parked row has a line of the flow to itself. */
    private Row<T> lastOfLine(Row<T> first) {
        int end = view.rows.inRange(first) ? Math.min(view.rows.last, lines.endOf(first.index)) : first.index;
        Row<T> last = first;
        while (last.next != null && last.next.index <= end) {
            last = last.next;
        }
        return last;
    }

    /** Makes all of a line due if any of it is, as its cells stretch together. Returns the row after it. */
    private @Nullable Row<T> style(Row<T> first, Row<T> last) {
        boolean due = false;
        for (Row<T> row = first; row != null && row != last.next; row = row.next) {
            due |= RowMeasurer.isDue(row);
        }
        int column = first.index - lines.startOf(first.index);
        for (Row<T> row = first; row != null && row != last.next; row = row.next, column++) {
            RowElement<T> cell = row.cell;
            if (cell != null) {
                due |= fit(cell, row == first ? column : 0, row == last ? grid.columns - 1 - column : 0);
            }
        }
        for (Row<T> row = first; due && row != null && row != last.next; row = row.next) {
            row.measured = false;
            if (row.cell != null) {
                // It may stretch or shrink with a neighbour that has come or gone.
                view.watcher.beforeRender(row.cell);
            }
            if (row.header != null) {
                Dom.style(row.header.element, "flex", "1 1 100%");
                Dom.style(row.header.element, "minWidth", "0");
            }
            if (row.cell != null && grid.measurer.isGiven(row)) {
                double given = givenHeight(row);
                grid.measurer.setSize(row, row.cell, Double.isNaN(given) ? estimateFor(first) : given);
            }
        }
        return last.next;
    }

    private double estimateFor(Row<T> first) {
        return Math.max(0, lines.extentOf(first.index) - grid.measurer.measureHeader(first));
    }

    /** True if it had to be restyled. */
    private boolean fit(RowElement<T> cell, int before, int after) {
        Fit fit = cell.parts instanceof Fit known ? known : new Fit();
        cell.parts = fit;
        double gap = grid.settings().columnGap;
        boolean resized = fit.columns != grid.columns || fit.gap != gap;
        if (resized) {
            fit.columns = grid.columns;
            fit.gap = gap;
            // It grows to its share from a hair less, so that no rounding pushes the last cell onto the next line.
            Dom.style(cell.element, "flex", "1 1 0px");
            Dom.style(cell.element, "minWidth", span(1, grid.columns, gap, gap + 0.02));
            Dom.style(cell.element, "maxWidth", span(1, grid.columns, gap, gap - 0.01));
            Dom.style(cell.element, "boxSizing", "border-box");
        }
        boolean moved = resized || fit.before != before || fit.after != after || fit.rightToLeft != rightToLeft;
        if (moved) {
            fit.before = before;
            fit.after = after;
            fit.rightToLeft = rightToLeft;
            // Not the logical margins: a cell may have a direction of its own.
            Dom.style(cell.element, rightToLeft ? "marginRight" : "marginLeft", span(before, grid.columns, gap, 0));
            Dom.style(cell.element, rightToLeft ? "marginLeft" : "marginRight", span(after, grid.columns, gap, 0));
        }
        return moved;
    }

    private boolean record(Row<T> first, Row<T> last) {
        double headerSize = first.headerSize;
        double header = grid.measurer.measureHeader(first);
        boolean news = headerSize != first.headerSize;
        double tallest = 0;
        int placeholders = 0;
        for (Row<T> row = first; row != null && row != last.next; row = row.next) {
            if (row.cell != null) {
                grid.measurer.measureBox(row, row.cell);
                news |= grid.measurer.setLead(row, header + row.margin);
                tallest = Math.max(tallest, row.outerSize);
                placeholders += row.isPlaceholder() ? 1 : 0;
            }
        }
        for (Row<T> row = first; row != null && row != last.next; row = row.next) {
            row.extent = header + tallest;
        }
        if (lines.startOf(first.index) != first.index
                || lines.endOf(first.index) != last.index
                || (placeholders > last.index - first.index && agreesWithEstimate(first, last))) {
            return news;
        }
        lastLineSize = placeholders == 0 ? tallest : lastLineSize;
        return lines.record(first.index, last.index, header + tallest, placeholders == 0 && !isUniform()) || news;
    }

    /** Placeholders teach nothing, but an item that is aimed at must have its line's offset. */
    private boolean agreesWithEstimate(Row<T> first, Row<T> last) {
        Destination destination = view.navigator.destination;
        int aimed = destination == null ? view.navigator.anchor().index() : destination.index();
        return (aimed <= first.index || aimed > last.index)
                && Math.abs(first.extent - lines.extentOf(first.index)) < 0.01;
    }

    /** The width of so many columns, each with a gap, less a remainder. */
    @JSBody(
            params = {"count", "columns", "gap", "less"},
            script = "return count ? 'calc((100% + ' + gap + 'px) * ' + count / columns + ' - ' + less + 'px)' : '0';")
    private static native String span(int count, int columns, double gap, double less);
}

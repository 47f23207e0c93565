package dev.tealist.widget.grid;

import dev.tealist.browser.Dom;
import dev.tealist.data.Grouping;
import dev.tealist.engine.GridLines;
import dev.tealist.engine.SizeIndex;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowHeader;
import dev.tealist.plugin.groups.GroupSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * Cells in lines, each as tall as its tallest cell. The window wraps them as flex items: in a CSS grid, a header could
 * stick only within its own row.
 */
final class GridTiling<T> extends Tiling<T> {
    private final GridLines lines = new GridLines(sizes);
    private boolean rightToLeft;
    private double lastLineSize = SizeIndex.DEFAULT_SIZE;

    /** The item that stayed below a stuck header when the columns last changed. */
    private int keptInSight;

    /** How a cell has been styled: its share of the width, and how many columns it keeps free on either side. */
    private static final class Fit {
        boolean isFixed;
        int columns;
        double gap;
        int before = -1;
        int after;
        boolean rightToLeft;
    }

    GridTiling(GridLayout<T> grid) {
        super(grid);
    }

    @Override
    void build() {
        navigator.setLines(lines);
        Dom.style(elements.window(), "flexFlow", "row wrap");
    }

    @Override
    void estimate() {
        if (lines.columns() != grid.columns()) {
            anchorBelowStuckHeader();
            lines.setColumns(grid.columns());
            sizes.forget();
        }
        double fixed = grid.settings().heightOf(null, grid.cellWidth());
        lines.assume(Double.isNaN(fixed) ? lastLineSize : fixed, data.settings().gap, isUniform());
    }

    @Override
    void prepare() {
        Grouping<T> grouping = GroupSettings.groupingOf(data.settings());
        lines.regroup(
                grouping == null ? null : index -> index < data.count() ? grouping.groupOf(data.items(), index) : null);
        rightToLeft = Dom.isRightToLeft(elements.host());
    }

    @Override
    void style() {
        for (Row<T> row = list.first(); row != null; ) {
            row = style(row, lastOfLine(row));
        }
    }

    @Override
    boolean measure() {
        boolean changed = false;
        for (Row<T> row = list.first(); row != null; ) {
            Row<T> last = lastOfLine(row);
            changed |= row.needsMeasuring() && record(row, last);
            row = last.next;
        }
        return changed;
    }

    @Override
    double place(double position) {
        return offscreen.place(position);
    }

    /** The line that is to stay is the first in sight, and not one that a header hides. */
    private void anchorBelowStuckHeader() {
        int anchor = navigator.anchor().index();
        double cover = anchor < data.count() && navigator.destination() == null ? rows.coverAt(anchor, false) : 0;
        if (cover > 0) {
            // By the rendered rows, as the size index may have been cleared already.
            int inSight = lines.startOf(anchor);
            double top = navigator.anchor().offset();
            for (Row<T> row = list.at(inSight); row != null && top + row.extent < cover + 0.5; row = list.at(inSight)) {
                top += row.extent + data.settings().gap;
                inSight = lines.endOf(inSight) + 1;
            }
            // Going by the line's start each time, it would drift backward.
            keptInSight = keptInSight < data.count() && lines.startOf(keptInSight) == inSight ? keptInSight : inSight;
            navigator.setAnchor(keptInSight, top);
        }
    }

    private boolean isUniform() {
        return GroupSettings.groupingOf(data.settings()) == null
                && !Double.isNaN(grid.settings().heightOf(null, grid.cellWidth()));
    }

    /** An offscreen row has a line of the flow to itself. */
    private Row<T> lastOfLine(Row<T> first) {
        int end = rows.range().contains(first.index)
                ? Math.min(rows.range().last(), lines.endOf(first.index))
                : first.index;
        Row<T> last = first;
        while (last.next != null && last.next.index <= end) {
            last = last.next;
        }
        return last;
    }

    /** Makes all of a line dirty if any of it is, as its cells stretch together. Returns the row after it. */
    private @Nullable Row<T> style(Row<T> first, Row<T> last) {
        boolean dirty = false;
        for (Row<T> row = first; row != null && row != last.next; row = row.next) {
            dirty |= row.needsMeasuring();
        }
        int column = first.index - lines.startOf(first.index);
        for (Row<T> row = first; row != null && row != last.next; row = row.next, column++) {
            RowElement<T> cell = row.element;
            if (cell != null) {
                dirty |= fit(cell, row == first ? column : 0, row == last ? grid.columns() - 1 - column : 0);
            }
        }
        for (Row<T> row = first; dirty && row != null && row != last.next; row = row.next) {
            row.measureAgain();
            if (row.element != null) {
                // It may stretch or shrink with a neighbour that has come or gone.
                rows.beforeResize(row.element);
            }
            if (row.header() != null) {
                Dom.style(row.header().node(), "flex", "1 1 100%");
                Dom.style(row.header().node(), "minWidth", "0");
            }
            if (row.element != null && measurer.hasFixedSize(row)) {
                double fixed = fixedHeight(row);
                row.element.fixSize(elements.axis(), Double.isNaN(fixed) ? estimateFor(first) : fixed);
            }
        }
        return last.next;
    }

    private double estimateFor(Row<T> first) {
        return Math.max(0, lines.extentOf(first.index) - measurer.measureHeader(first));
    }

    /** True if it had to be restyled. */
    private boolean fit(RowElement<T> cell, int before, int after) {
        Fit fit = cell.parts() instanceof Fit known ? known : new Fit();
        cell.setParts(fit);
        double gap = grid.settings().columnGap;
        boolean isFixed = grid.settings().hasFixedSizes();
        boolean resized = fit.columns != grid.columns() || fit.gap != gap || fit.isFixed != isFixed;
        if (resized) {
            fit.isFixed = isFixed;
            fit.columns = grid.columns();
            fit.gap = gap;
            // It grows to its share from a hair less, so that no rounding pushes the last cell onto the next line.
            Dom.style(cell.node(), "flex", "1 1 0px");
            Dom.style(cell.node(), "minWidth", span(1, grid.columns(), gap, gap + 0.02));
            Dom.style(cell.node(), "maxWidth", span(1, grid.columns(), gap, gap - 0.01));
            Dom.style(cell.node(), "boxSizing", "border-box");
        }
        boolean moved = resized || fit.before != before || fit.after != after || fit.rightToLeft != rightToLeft;
        if (moved) {
            fit.before = before;
            fit.after = after;
            fit.rightToLeft = rightToLeft;
            // Not the logical margins: a cell may have a direction of its own.
            Dom.style(cell.node(), rightToLeft ? "marginRight" : "marginLeft", span(before, grid.columns(), gap, 0));
            Dom.style(cell.node(), rightToLeft ? "marginLeft" : "marginRight", span(after, grid.columns(), gap, 0));
        }
        return moved;
    }

    private boolean record(Row<T> first, Row<T> last) {
        double repeated = RowHeader.roomOf(first, true, 0);
        double header = measurer.measureHeader(first);
        boolean changed = repeated != RowHeader.roomOf(first, true, 0);
        double tallest = 0;
        int placeholders = 0;
        for (Row<T> row = first; row != null && row != last.next; row = row.next) {
            if (row.element != null) {
                measurer.measureBox(row, row.element);
                changed |= measurer.setInsetBeforeBox(row, header + row.marginStart);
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
            return changed;
        }
        boolean tellsOfOthers = placeholders == 0 && !first.empty;
        lastLineSize = tellsOfOthers ? tallest : lastLineSize;
        return lines.record(first.index, last.index, header + tallest, tellsOfOthers && !isUniform()) || changed;
    }

    /** Placeholder sizes are ignored, unless the line holds the scroll target and so needs one offset for all of it. */
    private boolean agreesWithEstimate(Row<T> first, Row<T> last) {
        int target = navigator.baseIndex();
        return (target <= first.index || target > last.index)
                && Math.abs(first.extent - lines.extentOf(first.index)) < 0.01;
    }

    /** The width of so many columns, each with a gap, less a remainder. */
    @JSBody(
            params = {"count", "columns", "gap", "less"},
            script = "return count ? 'calc((100% + ' + gap + 'px) * ' + count / columns + ' - ' + less + 'px)' : '0';")
    private static native String span(int count, int columns, double gap, double less);
}

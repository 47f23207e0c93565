package dev.tealist.plugin.groups;

import dev.tealist.engine.Numbers;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Plugin;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;

/**
 * Sticks group headers and the rows of {@code stickyIndices} to the viewport's start. CSS does the sticking, so it
 * keeps up with the compositor; a pass only has each pushed away by the next.
 */
public final class StickyPlugin<T> extends Plugin<T> {
    public StickyPlugin(View<T> view) {
        super(view);
    }

    @Override
    public void keepRows() {
        view.rows.keep(keptIndex());
    }

    /** The last sticky row before the range may be the one that is stuck. */
    private int keptIndex() {
        int kept = -1;
        for (int index : view.settings.stickyIndices) {
            kept = index < view.rows.first ? Math.max(kept, index) : kept;
        }
        return kept;
    }

    @Override
    public void decorate() {
        int kept = keptIndex();
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            row.sticky = false;
            for (int index : view.settings.stickyIndices) {
                row.sticky |= index == row.index && index >= kept && index <= view.rows.last;
            }
        }
    }

    @Override
    public double coverAt(int index) {
        double cover = 0;
        for (Row<T> row = view.rows.list.first(); row != null && row.index <= index; row = row.next) {
            if (row.sticky) {
                cover = row.index == index ? 0 : row.boxSize;
            } else if (stickyCell(row) != null) {
                cover = row.index == index && !row.continues ? row.lead : row.headerSize;
            }
        }
        return cover;
    }

    @Override
    public void place(double position) {
        Row<T> previous = null;
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            if (stickyCell(row) != null && row.index >= 0) {
                stick(previous, view.sizes.offsetOf(row.index) - position);
                previous = row;
            }
        }
        stick(previous, Double.POSITIVE_INFINITY);
    }

    private void stick(@Nullable Row<T> row, double nextStart) {
        RowElement<T> cell = row == null ? null : stickyCell(row);
        if (row != null && cell != null) {
            double size = row.sticky ? row.boxSize : row.headerSize;
            double line = view.sync.scroller.stickyLine(view.viewport) + view.viewport.cover;
            // Once out of sight it needs no more writes.
            double start = Numbers.clamp(nextStart - size, -size, line);
            cell.position(view.axis, true, start - view.sync.scroller.paddingStart);
        }
    }

    private @Nullable RowElement<T> stickyCell(Row<T> row) {
        return row.sticky ? row.cell : view.settings.stickyGroups ? row.header : null;
    }
}

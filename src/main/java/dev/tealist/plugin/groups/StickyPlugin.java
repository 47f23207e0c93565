package dev.tealist.plugin.groups;

import dev.tealist.engine.Numbers;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Geometry;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;

/**
 * Sticks pinned rows, group headers and the rows of {@code stickyIndices} to the viewport's start. CSS does the
 * sticking, so it keeps up with the compositor. A pass only has each header pushed away by the next.
 */
final class StickyPlugin<T> extends Plugin<T> {
    private final Data<T> data;
    private final Geometry geometry;
    private final ViewElements elements;
    private final RowAccess<T> rows;
    private GroupSettings<T> settings;

    StickyPlugin(ViewParts<T> view, GroupSettings<T> settings) {
        super(Rank.STICKY);
        this.settings = settings;
        data = view.data();
        geometry = view.geometry();
        elements = view.elements();
        rows = view.rows();
    }

    void setSettings(GroupSettings<T> settings) {
        this.settings = settings;
    }

    /** CSS sticks an element by its layout position, and takes no account of a transform. */
    @Override
    public boolean avoidsTransform() {
        return settings.stickyHeaders || settings.stickyIndices.length > 0 || settings.pinnedCount > 0;
    }

    @Override
    public void keepRows() {
        for (int index = 0; index < Math.min(settings.pinnedCount, data.count()); index++) {
            rows.keep(index);
        }
        rows.keep(lastStickyBeforeRange());
    }

    @Override
    public void decorate() {
        int first = lastStickyBeforeRange();
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            boolean sticky = isPinned(row);
            for (int index : settings.stickyIndices) {
                sticky |= index == row.index()
                        && index >= first
                        && index <= rows.range().last();
            }
            row.setSticky(sticky);
        }
    }

    @Override
    public double coverAt(int index) {
        double pinned = 0;
        double cover = 0;
        for (Row<T> row = rows.first(); row != null && row.index() <= index; row = row.next()) {
            pinned += isPinned(row) && row.index() < index ? row.boxSize() : 0;
            if (sticksItself(row)) {
                cover = row.index() == index ? 0 : row.boxSize();
            } else if (stickyElement(row) != null) {
                cover = row.index() == index && !row.isHeaderRepeated() ? row.lead() : row.headerSize();
            }
        }
        return pinned + cover;
    }

    @Override
    public void place(double position) {
        double line = elements.scroller().stickyLine(geometry.viewport()) + geometry.viewport().cover;
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (isPinned(row) && row.element() != null) {
                row.element().pin(geometry.axis(), elements.scroller().stickyInset(line));
                row.element().setStuck(startOf(row, position) + row.lead() < line - 0.5);
                line += row.boxSize();
            }
        }
        Row<T> previous = null;
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (stickyElement(row) != null && row.index() >= 0) {
                stick(previous, position, line, startOf(row, position));
                previous = row;
            }
        }
        stick(previous, position, line, Double.POSITIVE_INFINITY);
    }

    /** It may be the row that is stuck. */
    private int lastStickyBeforeRange() {
        int last = -1;
        for (int index : settings.stickyIndices) {
            last = index < rows.range().first() ? Math.max(last, index) : last;
        }
        return last;
    }

    private void stick(@Nullable Row<T> row, double position, double line, double nextStart) {
        RowElement<T> element = row == null ? null : stickyElement(row);
        if (row != null && element != null) {
            boolean isRow = sticksItself(row);
            double size = isRow ? row.boxSize() : row.headerSize();
            // Once it is out of sight, it needs no more writes.
            double start = Numbers.clamp(nextStart - size, -size, line);
            element.position(geometry.axis(), true, elements.scroller().stickyInset(start));
            double inFlow = startOf(row, position) + (isRow ? row.lead() : row.isHeaderRepeated() ? -size : 0);
            element.setStuck(inFlow < line - 0.5 && nextStart > line);
        }
    }

    private double startOf(Row<T> row, double position) {
        return geometry.offsetOf(row.index()) - position;
    }

    private boolean isPinned(Row<T> row) {
        return row.index() >= 0 && row.index() < settings.pinnedCount;
    }

    /** Whether it is one of {@code stickyIndices}. */
    private boolean sticksItself(Row<T> row) {
        return row.isSticky() && !isPinned(row);
    }

    private @Nullable RowElement<T> stickyElement(Row<T> row) {
        return sticksItself(row) ? row.element() : settings.stickyHeaders ? row.header() : null;
    }
}

package dev.tealist.plugin.groups;

import dev.tealist.engine.Numbers;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Geometry;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;

/**
 * Sticks group headers and the rows of {@code stickyIndices} to the viewport's start. CSS does the sticking, so it
 * keeps up with the compositor; a pass only has each pushed away by the next.
 */
final class StickyPlugin<T> extends Plugin<T> {
    private final Geometry geometry;
    private final ViewElements elements;
    private final RowAccess<T> rows;
    private GroupSettings<T> settings;

    StickyPlugin(ViewParts<T> view, GroupSettings<T> settings) {
        super(Rank.STICKY);
        this.settings = settings;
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
        return settings.stickyHeaders || settings.stickyIndices.length > 0;
    }

    @Override
    public void keepRows() {
        rows.keep(keptIndex());
    }

    /** The last sticky row before the range may be the one that is stuck. */
    private int keptIndex() {
        int kept = -1;
        for (int index : settings.stickyIndices) {
            kept = index < rows.range().first() ? Math.max(kept, index) : kept;
        }
        return kept;
    }

    @Override
    public void decorate() {
        int kept = keptIndex();
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            boolean sticky = false;
            for (int index : settings.stickyIndices) {
                sticky |= index == row.index()
                        && index >= kept
                        && index <= rows.range().last();
            }
            row.setSticky(sticky);
        }
    }

    @Override
    public double coverAt(int index) {
        double cover = 0;
        for (Row<T> row = rows.first(); row != null && row.index() <= index; row = row.next()) {
            if (row.isSticky()) {
                cover = row.index() == index ? 0 : row.boxSize();
            } else if (stickyElement(row) != null) {
                cover = row.index() == index && !row.isHeaderRepeated() ? row.lead() : row.headerSize();
            }
        }
        return cover;
    }

    @Override
    public void place(double position) {
        Row<T> previous = null;
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (stickyElement(row) != null && row.index() >= 0) {
                stick(previous, geometry.offsetOf(row.index()) - position);
                previous = row;
            }
        }
        stick(previous, Double.POSITIVE_INFINITY);
    }

    private void stick(@Nullable Row<T> row, double nextStart) {
        RowElement<T> element = row == null ? null : stickyElement(row);
        if (row != null && element != null) {
            double size = row.isSticky() ? row.boxSize() : row.headerSize();
            double line = elements.scroller().stickyLine(geometry.viewport()) + geometry.viewport().cover;
            // Once out of sight it needs no more writes.
            double start = Numbers.clamp(nextStart - size, -size, line);
            element.position(geometry.axis(), true, elements.scroller().stickyInset(start));
        }
    }

    private @Nullable RowElement<T> stickyElement(Row<T> row) {
        return row.isSticky() ? row.element() : settings.stickyHeaders ? row.header() : null;
    }
}

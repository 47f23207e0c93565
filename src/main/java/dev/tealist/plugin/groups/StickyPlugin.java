package dev.tealist.plugin.groups;

import dev.tealist.data.Sequence;
import dev.tealist.engine.Numbers;
import dev.tealist.input.FocusInSight;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowHeader;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import org.jspecify.annotations.Nullable;

/**
 * Sticks pinned rows, group headers and the rows of {@code stickyIndices} to the viewport's start. CSS does the
 * sticking, so it keeps up with the compositor. A pass only has each header pushed away by the next.
 */
final class StickyPlugin<T> extends Plugin<T> implements ViewSlots.StickyRows<T> {
    private final StuckElements stuck = new StuckElements();

    /** The rows in the page that are of {@code stickyIndices} and may stick now. */
    private final Sequence<Row<T>> stickyRows = new Sequence<>();

    private GroupSettings<T> settings;

    StickyPlugin(ViewParts<T> view, GroupSettings<T> settings) {
        super(view, Rank.STICKY);
        this.settings = settings;
        slots.stickyRows = this;
        FocusInSight.addTo(view, false);
    }

    void setSettings(GroupSettings<T> settings) {
        this.settings = settings;
    }

    @Override
    public boolean areInUse() {
        return settings.stickyHeaders || settings.stickyIndices.length > 0 || settings.pinnedCount > 0;
    }

    @Override
    public void beforeLayout(Update update) {
        for (int index = 0; index < Math.min(settings.pinnedCount, data.count()); index++) {
            rows.keep(index);
        }
    }

    @Override
    public void decorateRows() {
        int first = lastBeforeRange();
        stickyRows.truncate(0);
        for (int index : settings.stickyIndices) {
            Row<T> row = index >= Math.max(first, settings.pinnedCount)
                            && index <= rows.range().last()
                    ? list.at(index)
                    : null;
            if (row != null) {
                stickyRows.add(row);
            }
        }
    }

    @Override
    public boolean contains(Row<T> row) {
        return isPinned(row) || sticksItself(row);
    }

    @Override
    public double coverAt(int index, boolean ofHeader) {
        double pinned = 0;
        double cover = 0;
        for (Row<T> row = list.first(); row != null && row.index <= index; row = row.next) {
            pinned += isPinned(row) && row.index < index ? row.boxSize : 0;
            if (sticksItself(row)) {
                cover = row.index == index ? 0 : row.boxSize;
            } else if (settings.stickyHeaders && row.header() != null) {
                cover = row.index == index && !row.header().isRepeated()
                        ? row.insetBeforeBox
                        : row.header().size();
            }
        }
        return pinned + (ofHeader ? 0 : cover);
    }

    @Override
    public void afterLayout(Update update) {
        // Printing puts the rows in plain flow, from the first on.
        double position = update.has(Update.PRINT) ? 0 : navigator.position();
        double line = elements.scroller().stickyLine(viewport) + viewport.cover;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (isPinned(row) && row.element != null) {
                boolean isStuck = startOf(row, position) + row.insetBeforeBox < line - 0.5;
                stuck.stick(row.element, elements.axis(), elements.scroller().stickyInset(line), true, isStuck);
                line += row.boxSize;
            }
        }
        Row<T> previous = null;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (stickyElement(row) != null && row.index >= 0) {
                stick(previous, position, line, startOf(row, position));
                previous = row;
            }
        }
        stick(previous, position, line, Double.POSITIVE_INFINITY);
        stuck.releaseOthers(elements.axis());
    }

    @Override
    public int lastBeforeRange() {
        int last = -1;
        for (int index : settings.stickyIndices) {
            last = index < rows.range().first() ? Math.max(last, index) : last;
        }
        return last;
    }

    private void stick(@Nullable Row<T> row, double position, double line, double nextStart) {
        RowElement<T> element = row == null ? null : stickyElement(row);
        if (row != null && element != null) {
            RowHeader<T> header = sticksItself(row) ? null : row.header();
            double size = header == null ? row.boxSize : header.size();
            // Once it is out of sight, it needs no more writes.
            double start = Numbers.clamp(nextStart - size, -size, line);
            double inFlow =
                    startOf(row, position) + (header == null ? row.insetBeforeBox : header.isRepeated() ? -size : 0);
            stuck.stick(
                    element,
                    elements.axis(),
                    elements.scroller().stickyInset(start),
                    false,
                    inFlow < line - 0.5 && nextStart > line);
        }
    }

    private double startOf(Row<T> row, double position) {
        return sizes.offsetOf(row.index) - position;
    }

    private boolean isPinned(Row<T> row) {
        return row.index >= 0 && row.index < settings.pinnedCount;
    }

    /** Whether it is one of {@code stickyIndices}. */
    private boolean sticksItself(Row<T> row) {
        return stickyRows.any(sticky -> sticky == row);
    }

    private @Nullable RowElement<T> stickyElement(Row<T> row) {
        return sticksItself(row) ? row.element : settings.stickyHeaders ? row.header() : null;
    }
}

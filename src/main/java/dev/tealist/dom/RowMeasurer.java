package dev.tealist.dom;

import dev.tealist.browser.Dom;
import dev.tealist.engine.Anchor;
import org.teavm.jso.JSObject;

/** Records the sizes of rows in the size index: all writes first, then all reads, so a batch costs one layout. */
final class RowMeasurer<T> {
    private final View<T> view;

    RowMeasurer(View<T> view) {
        this.view = view;
    }

    /** True if any size was news. */
    boolean measure(RowList<T> rows) {
        for (Row<T> row = rows.first(); row != null; row = row.next) {
            if (row.cell != null && isDue(row) && isGiven(row)) {
                setSize(row, row.cell);
            }
        }
        boolean news = false;
        for (Row<T> row = rows.first(); row != null; row = row.next) {
            if (row.cell != null && isDue(row)) {
                news |= record(row, row.cell);
            }
        }
        return news;
    }

    private static boolean isDue(Row<?> row) {
        return row.index >= 0 && (!row.measured || row.isPlaceholder());
    }

    /** A placeholder takes the size its row is thought to have, and so teaches nothing. */
    private boolean isGiven(Row<T> row) {
        return view.settings.givesSizes() || row.isPlaceholder();
    }

    private void setSize(Row<T> row, Cell<T> cell) {
        if (view.settings.givesSizes()) {
            row.boxSize = view.sizing.givenSize(row.index);
        } else {
            row.boxSize = Math.max(0, view.sizes.sizeOf(row.index) - measureHeader(row));
        }
        if (cell.setSize != row.boxSize) {
            cell.setSize = row.boxSize;
            Dom.stylePx(cell.element, view.axis.size(), row.boxSize);
            Dom.style(cell.element, "boxSizing", "border-box");
            Dom.style(cell.element, view.axis.margins(), "0");
        }
    }

    /** Returns how much of the row's place the header takes. */
    private double measureHeader(Row<T> row) {
        if (row.header == null) {
            return 0;
        }
        row.headerSize = view.axis.outerSize(row.header.element);
        return row.continues ? 0 : row.headerSize + view.sizes.gap();
    }

    private boolean record(Row<T> row, Cell<T> cell) {
        boolean given = isGiven(row);
        double trail = 0;
        row.margin = 0;
        if (!given) {
            JSObject style = Dom.computedStyle(cell.element);
            row.boxSize = view.axis.boxSize(cell.element, style);
            row.margin = view.axis.margin(style, false);
            trail = view.axis.margin(style, true);
        }
        double headerSize = row.headerSize;
        double lead = measureHeader(row) + row.margin;
        Anchor anchor = view.navigator.anchor();
        if (Math.abs(lead - row.lead) > 0 && anchor.index() == row.index && (row.index > 0 || anchor.offset() < 0)) {
            // It is the row that the reader watches, not the room before it.
            view.navigator.setAnchor(row.index, anchor.offset() + row.lead - lead);
        }
        boolean news = headerSize != row.headerSize || (Double.isNaN(row.lead) ? lead != 0 : lead != row.lead);
        row.lead = lead;
        row.measured = true;
        row.extent = Math.max(0, lead + row.boxSize + trail);
        return (given ? view.sizes.give(row.index, row.extent) : view.sizes.measure(row.index, row.extent)) || news;
    }
}

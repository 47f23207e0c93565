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
        boolean news = false;
        boolean given = view.settings.givesSizes();
        for (Row<T> row = rows.first(); given && row != null; row = row.next) {
            if (!row.measured && row.cell != null && row.index >= 0) {
                setSize(row, row.cell, view.sizing.givenSize(row.index));
            }
        }
        for (Row<T> row = rows.first(); row != null; row = row.next) {
            if (!row.measured && row.cell != null && row.index >= 0) {
                news |= record(row, row.cell, given);
            }
        }
        return news;
    }

    private void setSize(Row<T> row, Cell<T> cell, double size) {
        row.boxSize = size;
        if (cell.setSize != size) {
            cell.setSize = size;
            Dom.stylePx(cell.element, view.axis.size(), size);
            Dom.style(cell.element, "boxSizing", "border-box");
            Dom.style(cell.element, view.axis.margins(), "0");
        }
    }

    private boolean record(Row<T> row, Cell<T> cell, boolean given) {
        double lead = 0;
        double trail = 0;
        if (!given) {
            JSObject style = Dom.computedStyle(cell.element);
            row.boxSize = view.axis.boxSize(cell.element, style);
            lead = view.axis.margin(style, false);
            trail = view.axis.margin(style, true);
        }
        Anchor anchor = view.navigator.anchor();
        boolean leadChanged = Math.abs(lead - row.lead) > 0;
        if (leadChanged && anchor.index() == row.index && (row.index > 0 || anchor.offset() < 0)) {
            // It is the row that the reader watches, not the room before it.
            view.navigator.setAnchor(row.index, anchor.offset() + row.lead - lead);
        }
        row.lead = lead;
        row.measured = true;
        double size = Math.max(0, lead + row.boxSize + trail);
        row.extent = size;
        return (given ? view.sizes.give(row.index, size) : view.sizes.measure(row.index, size)) || leadChanged;
    }
}

package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Anchor;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.view.View;
import org.teavm.jso.JSObject;

/** Records the sizes of rows in the size index: all writes first, then all reads, so a batch costs one layout. */
public final class RowMeasurer<T> {
    private final View<T> view;

    public RowMeasurer(View<T> view) {
        this.view = view;
    }

    /** True if any size was news. */
    public boolean measure(RowList<T> rows) {
        for (Row<T> row = rows.first(); row != null; row = row.next) {
            if (row.cell != null && isDue(row) && isGiven(row)) {
                setSize(row, row.cell, sizeToSet(row));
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

    public static boolean isDue(Row<?> row) {
        return row.index >= 0 && (!row.measured || row.isPlaceholder());
    }

    /** A placeholder takes the size its row is thought to have, and so teaches nothing. */
    public boolean isGiven(Row<T> row) {
        return view.settings.givesSizes() || row.isPlaceholder();
    }

    public void setSize(Row<T> row, RowElement<T> cell, double size) {
        row.boxSize = size;
        if (cell.setSize != size) {
            cell.setSize = size;
            Dom.stylePx(cell.element, view.axis.size(), size);
            Dom.style(cell.element, "boxSizing", "border-box");
            Dom.style(cell.element, view.axis.margins(), "0");
        }
    }

    /** Returns how much of the row's place the header takes. */
    public double measureHeader(Row<T> row) {
        if (row.header == null) {
            return 0;
        }
        row.headerSize = view.axis.outerSize(row.header.element);
        return row.continues ? 0 : row.headerSize + view.settings.gap;
    }

    /** Reads the row's own box, unless its size was given. */
    public void measureBox(Row<T> row, RowElement<T> cell) {
        row.measured = true;
        row.margin = 0;
        row.outerSize = row.boxSize;
        if (!isGiven(row)) {
            JSObject style = Dom.computedStyle(cell.element);
            if (Js.isText(Js.get(style, "contentVisibility"), "auto")) {
                // It would have a made-up size until it is painted.
                Dom.style(cell.element, "contentVisibility", "visible");
            }
            row.boxSize = view.axis.boxSize(cell.element, style);
            row.margin = view.axis.margin(style, false);
            row.outerSize = row.margin + row.boxSize + view.axis.margin(style, true);
        }
    }

    /** True if it is news. */
    public boolean setLead(Row<T> row, double lead) {
        Anchor anchor = view.navigator.anchor();
        if (Math.abs(lead - row.lead) > 0 && anchor.index() == row.index && (row.index > 0 || anchor.offset() < 0)) {
            // It is the row that the reader watches, not the room before it.
            view.navigator.setAnchor(row.index, anchor.offset() + row.lead - lead);
        }
        boolean news = Double.isNaN(row.lead) ? lead != 0 : lead != row.lead;
        row.lead = lead;
        return news;
    }

    private double sizeToSet(Row<T> row) {
        return view.settings.givesSizes()
                ? view.sizing.givenSize(row.index)
                : Math.max(0, view.sizes.sizeOf(row.index) - measureHeader(row));
    }

    private boolean record(Row<T> row, RowElement<T> cell) {
        measureBox(row, cell);
        double headerSize = row.headerSize;
        double header = measureHeader(row);
        boolean news = setLead(row, header + row.margin) || headerSize != row.headerSize;
        row.extent = Math.max(0, header + row.outerSize);
        return (isGiven(row) ? view.sizes.give(row.index, row.extent) : view.sizes.measure(row.index, row.extent))
                || news;
    }
}

package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Anchor;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.SizeIndex;
import dev.tealist.page.Axis;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Records the sizes of rows in the size index. All writes come before all reads, so a batch costs one layout. */
public final class RowMeasurer<T> {
    private final Navigator navigator;
    private final SizeIndex sizes;
    private final Data<T> data;
    private final ViewElements elements;
    private final SizeEstimates<T> estimates;
    private final ReadingLine<T> readingLine;

    public RowMeasurer(
            Navigator navigator,
            Data<T> data,
            ViewElements elements,
            SizeEstimates<T> estimates,
            ReadingLine<T> readingLine) {
        this.readingLine = readingLine;
        this.navigator = navigator;
        this.data = data;
        this.elements = elements;
        this.estimates = estimates;
        sizes = navigator.sizes();
    }

    /** Measures a chain of rows that stand one after another. True if any size has changed. */
    public boolean measure(@Nullable Row<T> first) {
        for (Row<T> row = first; row != null; row = row.next()) {
            if (row.element() != null && row.needsMeasuring() && hasFixedSize(row)) {
                row.element().fixSize(elements.axis(), sizeToFix(row));
            }
        }
        boolean changed = false;
        for (Row<T> row = first; row != null; row = row.next()) {
            if (row.element() != null && row.needsMeasuring()) {
                changed |= record(row, row.element());
            }
        }
        return changed;
    }

    /** Whether the row is set to a size instead of measured. A placeholder is set to its row's estimate. */
    public boolean hasFixedSize(Row<T> row) {
        return data.settings().givesSizes() || row.isPlaceholder();
    }

    /** Returns how much of the row's place its header takes. */
    public double measureHeader(Row<T> row) {
        if (row.header() == null) {
            return 0;
        }
        row.setHeaderSize(elements.axis().outerSize(row.header().node()));
        return row.isHeaderRepeated() ? 0 : row.headerSize() + data.settings().gap;
    }

    /** Reads the row's own box, unless its size is fixed. */
    public void measureBox(Row<T> row, RowElement<T> element) {
        if (hasFixedSize(row)) {
            row.setBox(0, element.fixedSize(), 0);
            return;
        }
        Axis axis = elements.axis();
        JSObject style = Dom.computedStyle(element.node());
        if (Js.isText(Js.get(style, "contentVisibility"), "auto")) {
            // It would report a made-up size until it is painted.
            Dom.style(element.node(), "contentVisibility", "visible");
        }
        row.setBox(axis.margin(style, false), axis.boxSize(element.node(), style), axis.margin(style, true));
        readingLine.hold(row, element.node());
    }

    /** True if it has changed. */
    public boolean setLead(Row<T> row, double lead) {
        Anchor anchor = navigator.anchor();
        double old = row.lead();
        if (Math.abs(lead - old) > 0 && anchor.index() == row.index() && (row.index() > 0 || anchor.offset() < 0)) {
            // The row itself must stay still, not the room before it.
            navigator.setAnchor(row.index(), anchor.offset() + old - lead);
        }
        row.setLead(lead);
        return Double.isNaN(old) ? lead != 0 : lead != old;
    }

    private double sizeToFix(Row<T> row) {
        return data.settings().givesSizes()
                ? estimates.givenSize(row.index())
                : Math.max(0, sizes.sizeOf(row.index()) - measureHeader(row));
    }

    private boolean record(Row<T> row, RowElement<T> element) {
        measureBox(row, element);
        double oldHeaderSize = row.headerSize();
        double header = measureHeader(row);
        boolean changed = setLead(row, header + row.marginStart()) || oldHeaderSize != row.headerSize();
        double extent = Math.max(0, header + row.outerSize());
        row.setExtent(extent);
        return (hasFixedSize(row) ? sizes.give(row.index(), extent) : sizes.measure(row.index(), extent)) || changed;
    }
}

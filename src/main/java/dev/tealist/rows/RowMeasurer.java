package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Anchor;
import dev.tealist.page.Axis;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowHeader;
import dev.tealist.spi.BasePart;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Records the sizes of rows in the size index. All writes come before all reads, so a batch costs one layout. */
public class RowMeasurer<T> extends BasePart<T> {
    /** A row of this size or less may be nothing but borders. */
    private static final double BORDERS = 4;

    private final SizeEstimates<T> estimates;
    private final ReadingLine<T> readingLine;

    public RowMeasurer(BasePart<T> view, SizeEstimates<T> estimates, ReadingLine<T> readingLine) {
        super(view);
        this.readingLine = readingLine;
        this.estimates = estimates;
    }

    /** Whether a row's size is known only once it has been rendered. */
    public boolean measuresRows() {
        return !data.settings().hasFixedSizes();
    }

    /** Whether the rows are laid out at all. */
    boolean canMeasure() {
        return Dom.hasBox(elements.host());
    }

    /** Sets the rows of a chain that have a fixed size to it. */
    public void fixSizes(@Nullable Row<T> first) {
        for (Row<T> row = first; row != null; row = row.next) {
            if (row.element != null && row.needsMeasuring() && hasFixedSize(row)) {
                row.element.fixSize(elements.axis(), sizeToFix(row));
            }
        }
    }

    /** Measures a chain of rows that stand one after another. True if any size has changed. */
    public boolean measure(@Nullable Row<T> first) {
        boolean changed = false;
        for (Row<T> row = first; row != null; row = row.next) {
            if (row.element != null && row.needsMeasuring()) {
                changed |= record(row, row.element);
            }
        }
        return changed;
    }

    /** Whether the row is set to a size instead of measured. A placeholder is set to its row's estimate. */
    public boolean hasFixedSize(Row<T> row) {
        return data.settings().hasFixedSizes() || row.isPlaceholder();
    }

    /** Returns how much of the row's place its header takes. */
    public double measureHeader(Row<T> row) {
        RowHeader<T> header = row.header();
        if (header != null) {
            header.setSize(elements.axis().outerSize(header.node()));
        }
        return RowHeader.roomOf(row, false, data.settings().gap);
    }

    /** Reads the row's own box, unless its size is fixed. */
    public void measureBox(Row<T> row, RowElement<T> element) {
        row.empty = false;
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
        row.empty = row.boxSize <= BORDERS && axis.clientSize(element.node()) == 0 && Dom.hasBox(element.node());
        readingLine.hold(row, element.node());
    }

    /** True if it has changed. */
    public boolean setInsetBeforeBox(Row<T> row, double insetBeforeBox) {
        Anchor anchor = navigator.anchor();
        double old = row.insetBeforeBox;
        if (Math.abs(insetBeforeBox - old) > 0
                && anchor.index() == row.index
                && (row.index > 0 || anchor.offset() < 0)) {
            // The row itself must stay still, not the room before it.
            navigator.setAnchor(row.index, anchor.offset() + old - insetBeforeBox);
        }
        row.insetBeforeBox = insetBeforeBox;
        return Double.isNaN(old) ? insetBeforeBox != 0 : insetBeforeBox != old;
    }

    private double sizeToFix(Row<T> row) {
        return data.settings().hasFixedSizes()
                ? estimates.fixedSize(row.index)
                : Math.max(0, sizes.sizeOf(row.index) - measureHeader(row));
    }

    private boolean record(Row<T> row, RowElement<T> element) {
        measureBox(row, element);

        double oldRepeated = RowHeader.roomOf(row, true, 0);
        double header = measureHeader(row);
        boolean changed =
                setInsetBeforeBox(row, header + row.marginStart) || oldRepeated != RowHeader.roomOf(row, true, 0);
        double extent = Math.max(0, header + row.outerSize);
        row.extent = extent;
        boolean tellsOfOthers = measuresRows() && !row.isPlaceholder() && !row.empty;
        return (tellsOfOthers ? sizes.measure(row.index, extent) : sizes.fix(row.index, extent)) || changed;
    }
}

package dev.tealist.rows;

import dev.tealist.engine.ScrollMapping;
import dev.tealist.page.Row;
import dev.tealist.page.RowHeader;
import dev.tealist.spi.BasePart;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.RowLayout;

/**
 * Places the rows that are kept outside the rendered range, so that the browser can scroll to one when it gets the focus
 * or is typed in. They stay in the flow and are shifted from it. Out of the flow, they would be copied to the clipboard
 * with no line breaks between them.
 */
public final class OffscreenRows<T> extends BasePart<T> {
    private final RowAccess<T> rows;

    public OffscreenRows(BasePart<T> view, RowAccess<T> rows) {
        super(view);
        this.rows = rows;
    }

    /** Returns how far from the viewport's start the window must start, given the offscreen rows before the range. */
    public double place(double position) {
        RowLayout<T> layout = slots.layout;
        int first = rows.range().first();
        double windowStart = sizes.offsetOf(Math.min(first, sizes.count())) - position;
        double clearance = 0;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (isOffscreen(row)) {
                clearance += layout.roomOf(row);
                windowStart -= row.index < first ? layout.roomOf(row) : 0;
            }
            windowStart -= repeatedHeaderRoom(row);
        }
        double inFlow = windowStart;
        double taken = Double.NEGATIVE_INFINITY;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            double shift = 0;
            if (isOffscreen(row)) {
                double wanted = Math.max(taken, distanceFor(row, position, clearance));
                // The distance comes from estimates and may be too short. The row must not overlap the range.
                row.offscreenStart = row.index < first ? Math.min(wanted, inFlow) : Math.max(wanted, inFlow);
                taken = row.offscreenStart + layout.roomOf(row);
                shift = row.offscreenStart - inFlow;
            }
            inFlow += repeatedHeaderRoom(row) + layout.roomOf(row);
            if (row.element != null && !slots.stickyRows.contains(row)) {
                row.element.shift(elements.axis(), shift);
            }
        }
        return windowStart;
    }

    /** How far from the viewport's start an offscreen row belongs. See {@link ScrollMapping#offscreenDistance}. */
    public double distanceFor(Row<T> row, double position, double clearance) {
        return mapping.offscreenDistance(sizes.offsetOf(row.index), position, clearance);
    }

    /** If a jump of this distance has brought an offscreen row into view, the browser was scrolling to that row. */
    public void anchorOnRevealedRow(double distance) {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            double start = row.offscreenStart - distance;
            if (isOffscreen(row)
                    && row.element != null
                    && row.element.isShifted()
                    && !slots.stickyRows.contains(row)
                    && start < viewport.size
                    && start + row.extent > 0) {
                navigator.setAnchor(row.index, start);
                return;
            }
        }
    }

    private boolean isOffscreen(Row<T> row) {
        return row.index >= 0 && !rows.range().contains(row.index);
    }

    /** A repeated header takes room in the flow, but is no part of the row's place. */
    private double repeatedHeaderRoom(Row<T> row) {
        return RowHeader.roomOf(row, true, data.settings().gap);
    }
}

package dev.tealist.rows;

import dev.tealist.engine.SizeIndex;
import dev.tealist.page.Row;
import dev.tealist.view.View;

/**
 * Places the rows that are kept outside the rendered range, where the browser can scroll to them as it does when one
 * gets the focus or is typed in. They stay in the flow and are shifted from it: taken out, they would be copied with
 * no line breaks between them.
 */
public final class OffscreenRows<T> {
    private final View<T> view;

    public OffscreenRows(View<T> view) {
        this.view = view;
    }

    /** Returns how far from the viewport's start the window must start, with the parked rows that lead it. */
    public double place(double position) {
        SizeIndex sizes = view.sizes;
        double windowStart = sizes.offsetOf(Math.min(view.rows.first, sizes.count())) - position;
        double clearance = 0;
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            if (isParked(row)) {
                clearance += view.layout.roomOf(row);
                windowStart -= row.index < view.rows.first ? view.layout.roomOf(row) : 0;
            }
            windowStart -= unplaced(row);
        }
        double inFlow = windowStart;
        double taken = Double.NEGATIVE_INFINITY;
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            double shift = 0;
            if (isParked(row)) {
                double distance = view.scrollbar.parkingDistance(sizes.offsetOf(row.index), position, clearance);
                double wanted = Math.max(taken, distance);
                // Its place is by estimates, and may be less than it takes. It must not reach into the range.
                row.parkedAt = row.index < view.rows.first ? Math.min(wanted, inFlow) : Math.max(wanted, inFlow);
                taken = row.parkedAt + view.layout.roomOf(row);
                shift = row.parkedAt - inFlow;
            }
            inFlow += unplaced(row) + view.layout.roomOf(row);
            if (row.cell != null && !row.sticky) {
                row.cell.position(view.axis, false, shift);
            }
        }
        return windowStart;
    }

    /** If a jump of this distance has brought a parked row into view, that row is what the browser was after. */
    public void landOnParkedRow(double distance) {
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            double start = row.parkedAt - distance;
            if (isParked(row)
                    && row.cell != null
                    && row.cell.shift != 0
                    && !row.sticky
                    && start < view.viewport.size
                    && start + row.extent > 0) {
                view.navigator.setAnchor(row.index, start);
                return;
            }
        }
    }

    private boolean isParked(Row<T> row) {
        return row.index >= 0 && !view.rows.inRange(row);
    }

    /** The room in the flow of a header that is no part of the row's place. */
    private double unplaced(Row<T> row) {
        return row.continues && row.header != null ? row.headerSize + view.settings.gap : 0;
    }
}

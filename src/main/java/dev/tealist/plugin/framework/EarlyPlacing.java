package dev.tealist.plugin.framework;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.page.Row;
import dev.tealist.spi.Geometry;
import dev.tealist.spi.ViewParts;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A framework may run its effects as soon as it has rendered other rows, when the pass has yet to move the window. An effect
 * that measures, as dnd-kit's do, would find every row displaced by those that have come or gone before it.
 */
final class EarlyPlacing {
    private EarlyPlacing() {}

    /** Puts the row that the layout is counted from where it will be painted. The flow then has the others in their places. */
    static <T> void place(ViewParts<T> view, NativeArray entries) {
        if (!view.passes().isDisplayed() || !view.slots().layout.hasRowsInFlow()) {
            return;
        }
        Geometry geometry = view.geometry();
        int from = Math.min(view.scrolling().baseIndex(), geometry.rendered().last());
        for (int i = 0; i < entries.getLength(); i++) {
            Framework.Entry entry = (Framework.Entry) entries.get(i);
            HTMLElement node = entry.getNode();
            int index = entry.getIndex();
            Row<T> row = Js.isText(entry.getType(), "group")
                    ? null
                    : view.rows().list().at(index);
            if (node != null && row != null && index >= from && isInFlow(view, row)) {
                double start =
                        geometry.offsetOf(index) + view.rows().insetBeforeBoxOf(index) - geometry.targetPosition();
                view.elements().moveWindowByRow(node, geometry.spacerOffset() + start, geometry.viewport().pixelRatio);
                return;
            }
        }
    }

    private static <T> boolean isInFlow(ViewParts<T> view, Row<T> row) {
        return view.geometry().rendered().contains(row.index)
                && !view.slots().stickyRows.contains(row)
                && (row.element == null || !row.element.isShifted());
    }
}

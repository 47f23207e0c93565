package dev.tealist.plugin.framework;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.interop.Value;
import dev.tealist.page.Row;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A framework may run its effects as soon as it has rendered other rows, when the pass has yet to move the window. An effect
 * that measures, as dnd-kit's do, would find every row displaced by those that have come or gone before it.
 */
final class EarlyPlacing extends Part<Value> {
    EarlyPlacing(ViewParts<Value> view) {
        super(view);
    }

    /** Puts the row that the layout is counted from where it will be painted. The flow then has the others in their places. */
    void place(NativeArray entries) {
        if (!passes.isDisplayed() || !slots.layout.hasRowsInFlow()) {
            return;
        }
        int from = Math.min(navigator.baseIndex(), navigator.rendered().last());
        for (int i = 0; i < entries.getLength(); i++) {
            Framework.Entry entry = (Framework.Entry) entries.get(i);
            HTMLElement node = entry.getNode();
            int index = entry.getIndex();
            Row<Value> row = Js.isText(entry.getType(), "group") ? null : list.at(index);
            if (node != null && row != null && index >= from && isInFlow(row)) {
                double start = sizes.offsetOf(index) + rows.insetBeforeBoxOf(index) - navigator.targetPosition();
                elements.moveWindowByRow(node, mapping.spacerOffset() + start, viewport.pixelRatio);
                return;
            }
        }
    }

    private boolean isInFlow(Row<Value> row) {
        return navigator.rendered().contains(row.index)
                && !slots.stickyRows.contains(row)
                && (row.element == null || !row.element.isShifted());
    }
}

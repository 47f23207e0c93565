package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.page.Axis;
import dev.tealist.page.Row;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The browser brings what gets the focus into the viewport, but not out from under what sticks there, as a table's head and
 * foot and a group's header do. This does. It also goes after a focused row that a new order has taken out of sight.
 */
public final class FocusInSight<T> extends Plugin<T> {
    private final boolean followsOrder;
    private boolean wasReordered;

    private FocusInSight(ViewParts<T> view, boolean followsOrder) {
        super(view, Rank.FOCUS_IN_SIGHT);
        this.followsOrder = followsOrder;
        elements.links()
                .add(
                        cleanup,
                        undo -> undo.listen(elements.host().getOwnerDocument(), "keydown", event -> {
                            if (Events.isTab(event)) {
                                // By then the browser has moved the focus, and scrolled.
                                clock.frame(this::uncover);
                            }
                        }));
    }

    public static <T> void addTo(ViewParts<T> view, boolean followsOrder) {
        if (view.plugins().at(Rank.FOCUS_IN_SIGHT) == null) {
            view.plugins().add(new FocusInSight<>(view, followsOrder));
        }
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        HTMLElement focused = followsOrder ? Dom.focusedNear(elements.host()) : null;
        int row = focused == null ? -1 : rows.indexOfNode(focused);
        wasReordered |= focused != null
                && navigator.visible().contains(row)
                && Events.matches(focused, ":focus-visible")
                && change.reorders();
    }

    @Override
    public void afterPass(Update update) {
        HTMLElement focused = wasReordered ? Dom.focusedNear(elements.host()) : null;
        int row = focused == null ? -1 : rows.indexOfNode(focused);
        wasReordered = false;
        boolean isCovered =
                row >= 0 && sizes.offsetOf(row + 1) - navigator.position() > viewport.size - viewport.paddingEnd + 1;
        if (row >= 0 && (isCovered || !navigator.visible().contains(row)) && !scrolling.isUnderWay()) {
            scrolling.reveal(row);
        }
    }

    private void uncover() {
        HTMLElement focused = Dom.focusedNear(elements.host());
        if (focused == null || passes.isDestroyed() || !Dom.contains(elements.window(), focused)) {
            return;
        }
        passes.flushForInput();
        int index = rows.indexOfNode(focused);
        Row<T> row = rows.range().contains(index) ? list.at(index) : null;
        if (row == null || row.element == null || slots.stickyRows.contains(row) || scrolling.isUnderWay()) {
            return;
        }
        Axis axis = elements.axis();
        JSObject box = focused.getBoundingClientRect();
        double inRow = axis.startOf(box) - axis.paintedStart(row.element.node());
        double start = sizes.offsetOf(index) - navigator.position() + rows.insetBeforeBoxOf(index) + inRow;
        double covered =
                elements.scroller().stickyLine(viewport) + viewport.cover + slots.stickyRows.coverAt(index, false);
        double pastEnd = start + Js.number(box, axis.size()) - (viewport.size - viewport.paddingEnd);
        // What is too long to fit shows its start.
        double distance = Math.min(start - covered, Math.max(0, pastEnd));
        if (Math.abs(distance) > 1) {
            scrolling.scrollBy(distance, new ScrollRequest());
        }
    }
}

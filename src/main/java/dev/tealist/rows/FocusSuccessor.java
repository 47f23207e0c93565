package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.data.Change;
import dev.tealist.engine.Navigator;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowList;
import dev.tealist.page.ViewElements;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** When the item of the focused row is removed, gives the focus to the same place in the next row. */
final class FocusSuccessor<T> {
    private final ViewElements elements;
    private final RowList<T> rows;

    /** It is remembered because a framework removes the row before it tells the view. */
    private @Nullable HTMLElement focused;

    private @Nullable FocusPath path;
    private int index = -1;

    FocusSuccessor(ViewElements elements, RowList<T> rows, Cleanup cleanup) {
        this.elements = elements;
        this.rows = rows;
        cleanup.listen(elements.spacer(), "focusin", event -> focused = Events.target(event));
    }

    /** The row that is to take the focus, or -1. */
    int index() {
        return index;
    }

    /** Call it before the rows follow the change. */
    void follow(Change change, int count) {
        HTMLElement element = focused;
        Row<T> row = path != null || element == null ? null : rows.containing(element);
        if (element != null
                && row != null
                && row.element() != null
                && row.index() >= 0
                && change.newIndex(row.index()) == Change.GONE
                && (element == Dom.focusedNear(element) || !Dom.isConnected(element))) {
            path = new FocusPath(row.element().node(), element);
            index = row.index();
        }
        if (path != null) {
            index = Math.min(nextAfter(change, Math.max(0, index)), count - 1);
        }
    }

    /** Call it when a batch of rows is in the page. */
    void handOver() {
        if (focused == null && path == null) {
            return;
        }
        HTMLElement active = Dom.related(elements.host().getOwnerDocument(), "activeElement");
        HTMLElement old = focused;
        boolean isLost = active == null || Events.matches(active, "body");
        FocusPath way = isLost || (old != null && old == Dom.focusedNear(old)) ? path : null;
        Row<T> row = way == null || index < 0 ? null : rows.at(index);
        focused = isLost ? null : old;
        path = null;
        index = -1;
        if (way != null && row != null && row.element() != null) {
            way.focusIn(row.element().node());
        } else if (way != null) {
            Dom.focusInPlace(elements.host());
        }
    }

    /** Where this row is now, or else the first after it that is still there. */
    private static int nextAfter(Change change, int from) {
        for (int step = 0; step < Navigator.NEIGHBOURHOOD && from - change.start + step < change.removed; step++) {
            if (change.newIndex(from + step) != Change.GONE) {
                return change.newIndex(from + step);
            }
        }
        return from - change.start < change.removed
                ? Math.min(from, change.start + change.added)
                : change.newIndex(from);
    }
}

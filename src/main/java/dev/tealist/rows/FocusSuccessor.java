package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.data.Change;
import dev.tealist.engine.Navigator;
import dev.tealist.page.Row;
import dev.tealist.spi.BasePart;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * When the item of the focused row is removed, gives the focus to the same control in the next row. After a field it is the
 * row itself, or the rest of what the user is typing would go to another item.
 */
final class FocusSuccessor<T> extends BasePart<T> {

    /** It is remembered because a framework removes the row before it tells the view. */
    private @Nullable HTMLElement focused;

    private @Nullable FocusPlace place;
    private int index = -1;
    private int preferred = -1;

    FocusSuccessor(BasePart<T> view) {
        super(view);
        lifetime.listen(elements.spacer(), "focusin", event -> {
            focused = Events.target(event);
            place = null;
        });
    }

    /** The row that is to take the focus, or -1. */
    int index() {
        return place == null ? -1 : index;
    }

    /** Names the successor for the change that the rows are about to follow. */
    void prefer(int row) {
        preferred = row;
    }

    /** {@code moveRows} has the rows follow the change. */
    void follow(Change change, int count, Runnable moveRows) {
        HTMLElement element = place == null ? focused : null;
        Row<T> row = element == null ? null : list.containing(element);
        index = row == null ? index : row.index;
        moveRows.run();
        if (element != null && row != null && row.element != null && index >= 0 && row.index < 0 && hadFocus(element)) {
            HTMLElement node = row.element.node();
            place = new FocusPlace(node, Events.takesInput(element) ? node : element);
        }
        if (place != null) {
            index = preferred >= 0 ? preferred : Math.min(nextAfter(change, Math.max(0, index)), count - 1);
        }
        preferred = -1;
    }

    /** Call it before the rows get new elements. The focused one is then its own successor. */
    void keepFocus() {
        Row<T> row = place == null ? list.containing(focused) : null;
        if (focused != null && row != null && row.element != null && hadFocus(focused)) {
            index = row.index;
            place = new FocusPlace(row.element.node(), focused);
        }
    }

    private static boolean hadFocus(HTMLElement element) {
        return element == Dom.focusedNear(element) || !Dom.isConnected(element);
    }

    /** Call it when a batch of rows is in the page. */
    void handOver() {
        if (focused == null && place == null) {
            return;
        }
        HTMLElement active = Dom.activeElement(elements.host());
        FocusPlace way = active == null || active == focused ? place : null;
        Row<T> row = way == null || index < 0 ? null : list.at(index);
        focused = active == null ? null : focused;
        place = null;
        if (way != null && row != null && row.element != null) {
            way.restore(row.element.node());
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

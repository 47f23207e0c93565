package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.page.Row;
import dev.tealist.page.RowList;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Puts the window's children in the order they are named, with few moves. A row that holds the focus or selected text
 * is never moved: the others are moved around it.
 */
final class DomOrder {
    private final HTMLElement parent;
    private final HeldRows<?> held;
    private final RowList<?> rows;
    private @Nullable HTMLElement cursor;
    private @Nullable HTMLElement lastPassed;

    DomOrder(HTMLElement parent, HeldRows<?> held, RowList<?> rows) {
        this.rows = rows;
        this.parent = parent;
        this.held = held;
        cursor = Dom.related(parent, "firstElementChild");
    }

    /** Goes on after this parked element, which is in its place. */
    void passOver(@Nullable HTMLElement parked) {
        if (parked != null && parked != lastPassed) {
            lastPassed = parked;
            cursor = following(parked);
        }
    }

    /** Children that are skipped here stay behind, and are moved when their turn comes. */
    void next(HTMLElement element, boolean recycled) {
        if (element == cursor
                || (cursor != null && element.getParentNode() == parent && skipsTo(element, recycled, cursor))) {
            cursor = following(element);
        } else {
            Dom.insertBefore(parent, element, cursor);
        }
    }

    private boolean skipsTo(HTMLElement element, boolean recycled, HTMLElement from) {
        boolean inUse = held.isNodeInUse(element);
        if (!inUse && following(from) == element) {
            return !held.isNodeInUse(from) && !from.hasAttribute("data-parked");
        }
        // The browser styles, lays out and paints anew whatever is moved. For a recycled element it must do so anyway.
        HTMLElement ahead = from;
        while (ahead != null && ahead != element && (inUse || (!recycled && isRecycled(ahead)))) {
            ahead = following(ahead);
        }
        return ahead == element;
    }

    private boolean isRecycled(HTMLElement child) {
        Row<?> row = rows.containing(child);
        return row != null && row.elementNew;
    }

    private static @Nullable HTMLElement following(HTMLElement element) {
        return Dom.related(element, "nextElementSibling");
    }
}

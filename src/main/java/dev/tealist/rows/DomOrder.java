package dev.tealist.rows;

import dev.tealist.browser.Dom;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Puts the window's children in the order they are named. It moves as few as a look at the next sibling can tell, and
 * moves the others around a row that the reader is using.
 */
public final class DomOrder {
    private final HTMLElement parent;
    private final RenderedRows<?> rows;
    private @Nullable HTMLElement cursor;

    public DomOrder(HTMLElement parent, RenderedRows<?> rows) {
        this.parent = parent;
        this.rows = rows;
        cursor = Dom.related(parent, "firstElementChild");
    }

    /** Children that are passed over here stay behind, and are moved when their turn comes. */
    public void next(HTMLElement element) {
        if (element == cursor || (cursor != null && element.getParentNode() == parent && skipsTo(element, cursor))) {
            cursor = following(element);
        } else {
            Dom.place(parent, element, cursor);
        }
    }

    private boolean skipsTo(HTMLElement element, HTMLElement from) {
        HTMLElement ahead = following(from);
        if (!rows.isInUse(element)) {
            return ahead == element && !rows.isInUse(from);
        }
        while (ahead != null && ahead != element) {
            ahead = following(ahead);
        }
        return ahead != null;
    }

    private static @Nullable HTMLElement following(HTMLElement element) {
        return Dom.related(element, "nextElementSibling");
    }
}

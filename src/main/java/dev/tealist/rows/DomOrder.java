package dev.tealist.rows;

import dev.tealist.browser.Dom;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Puts the window's children in the order they are named, with few moves. A row that holds the focus or selected text
 * is never moved: the others are moved around it.
 */
final class DomOrder {
    private final HTMLElement parent;
    private final HeldRows<?> held;
    private @Nullable HTMLElement cursor;

    DomOrder(HTMLElement parent, HeldRows<?> held) {
        this.parent = parent;
        this.held = held;
        cursor = Dom.related(parent, "firstElementChild");
    }

    /** Children that are skipped here stay behind, and are moved when their turn comes. */
    void next(HTMLElement element) {
        if (element == cursor || (cursor != null && element.getParentNode() == parent && skipsTo(element, cursor))) {
            cursor = following(element);
        } else {
            Dom.place(parent, element, cursor);
        }
    }

    private boolean skipsTo(HTMLElement element, HTMLElement from) {
        HTMLElement ahead = following(from);
        if (!held.isNodeInUse(element)) {
            return ahead == element && !held.isNodeInUse(from);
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

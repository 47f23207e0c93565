package dev.tealist.page;

import dev.tealist.browser.Dom;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A place in the view for an element of the user's: the header, the footer or the empty notice. An element can be in
 * one place only, so if the page or another view takes it, the slot does without until it is free again.
 */
final class Slot {
    private final HTMLElement parent;
    private final boolean moves;
    private final Cleanup cleanup = new Cleanup();
    private @Nullable HTMLElement element;

    /** Unless it {@code moves} elements, a framework has put them here. */
    Slot(HTMLElement parent, boolean moves) {
        this.parent = parent;
        this.moves = moves;
    }

    @Nullable
    HTMLElement element() {
        return element != null && element.getParentNode() == parent ? element : null;
    }

    /** Puts the element before {@code next}, and the one that was here back where it came from. */
    void fill(@Nullable HTMLElement wanted, @Nullable HTMLElement next) {
        if (!moves) {
            element = wanted;
        } else if (element != wanted || (wanted != null && wanted.getParentNode() == null)) {
            HTMLElement after = next != null && next == element ? Dom.related(next, "nextSibling") : next;
            cleanup.run();
            element = wanted;
            if (wanted != null) {
                // Another slot is no place to go back to.
                HTMLElement home = Dom.related(wanted, "parentElement");
                if (home != null && home.hasAttribute(ViewElements.ROOT_MARK) && wanted != after) {
                    Dom.remove(wanted);
                }
                cleanup.borrow(wanted, parent, after);
            }
        }
    }
}

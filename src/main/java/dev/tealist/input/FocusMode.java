package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Focusables;
import dev.tealist.page.Row;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** How the row that the keyboard is on is shown to the browser. By default that row has the focus, and is the tab stop. */
public class FocusMode<T> extends Part<T> {
    FocusMode(ViewParts<T> view) {
        super(view);
    }

    /** Whether keys that go to this element of the row are the view's. */
    boolean takesKeysFrom(HTMLElement target, HTMLElement row) {
        return target == row;
    }

    /** Whether a click or Enter both picks a row and activates it, and an arrow never changes a multiple selection. */
    boolean isPopup() {
        return false;
    }

    /** The rows have their elements, and are about to be rendered. */
    void markRows(int stop) {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.element != null) {
                Dom.updateAttribute(row.element.node(), "tabindex", row.index == stop ? 0 : -1);
            }
        }
    }

    void moveFocusTo(HTMLElement row) {
        Dom.focusInPlace(row);
    }

    void afterPass(int stop) {}

    /** Makes all that is among the rows inert, but for where Tab may go, until {@code undo} runs. */
    void limitTab(int stop, Cleanup undo) {
        makeOthersInert(elements.window(), rows.elementAt(stop), undo);
    }

    void remove() {
        rows.dropSpares();
        list.forEachElement(row -> row.node().removeAttribute("tabindex"));
    }

    /** Only the children that have a control need it. The one with the focus keeps it, and a row's detail panel is reached by Tab alone. */
    static void makeOthersInert(HTMLElement parent, @Nullable HTMLElement kept, Cleanup undo) {
        HTMLElement focused = Dom.focusedNear(parent);
        for (HTMLElement child = Dom.related(parent, "firstElementChild");
                child != null;
                child = Dom.related(child, "nextElementSibling")) {
            if (child != kept
                    && !Events.matches(child, "[data-part=detail],[data-parked]")
                    && !Dom.contains(child, focused)
                    && (Events.matches(child, Focusables.SELECTOR)
                            || child.querySelector(Focusables.SELECTOR) != null)) {
                undo.offerAttribute(child, "inert", "");
            }
        }
    }
}

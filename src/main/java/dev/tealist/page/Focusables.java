package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** The elements that Tab stops at. */
public final class Focusables {
    public static final String SELECTOR =
            ":is(a[href],button,input,select,textarea,summary,iframe,[contenteditable],[controls],[tabindex]):not([tabindex^='-'])";

    private Focusables() {}

    /** Focuses the first of those in {@code parent} that is not hidden or disabled. False if there is none. */
    public static boolean focusFirstIn(HTMLElement parent) {
        return Elements.in(parent, SELECTOR).any(Focusables::takesFocus);
    }

    /** Focuses the nearest one after this element, or before it. False if there is none. */
    public static boolean focusBeyond(HTMLElement element, boolean forward) {
        Elements found = Elements.in(Dom.rootOf(element), SELECTOR);
        for (int i = 0; i < found.getLength(); i++) {
            HTMLElement other = found.get(forward ? i : found.getLength() - 1 - i);
            if (isBeyond(other, element, forward) && takesFocus(other)) {
                return true;
            }
        }
        return false;
    }

    private static boolean takesFocus(HTMLElement element) {
        element.focus();
        return Dom.focusedNear(element) == element;
    }

    @JSBody(
            params = {"e", "other", "forward"},
            script = "return other.compareDocumentPosition(e) === (forward ? 4 : 2);")
    private static native boolean isBeyond(HTMLElement e, HTMLElement other, boolean forward);
}

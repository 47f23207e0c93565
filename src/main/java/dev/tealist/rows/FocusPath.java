package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.NativeArray;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The way from a row to the element in it that has the focus, by which its like is found in another row. */
final class FocusPath {
    /** From the focused element outward: each one's place among its siblings, or for a table's cell its field. */
    private final NativeArray steps = NativeArray.create();

    FocusPath(HTMLElement row, HTMLElement focused) {
        for (HTMLElement step = focused; step != null && step != row; step = Dom.related(step, "parentElement")) {
            steps.push(placeOf(step, row));
        }
    }

    @Nullable
    HTMLElement follow(HTMLElement row) {
        HTMLElement found = row;
        for (int i = steps.getLength() - 1; i >= 0 && found != null; i--) {
            found = childAt(found, steps.get(i));
        }
        return found;
    }

    /** If the row has nothing there that takes the focus, the row itself does, so that it is not lost to the body. */
    void focusIn(HTMLElement row) {
        HTMLElement found = follow(row);
        if (found != null) {
            Dom.focusInPlace(found);
        }
        if (!Dom.contains(row, Dom.focusedNear(row))) {
            if (!row.hasAttribute("tabindex")) {
                row.setAttribute("tabindex", "-1");
            }
            Dom.focusInPlace(row);
        }
    }

    @JSBody(
            params = {"e", "row"},
            script =
                    "return (e.parentNode === row && e.getAttribute('data-field')) || [].indexOf.call(e.parentNode.children, e);")
    private static native JSObject placeOf(HTMLElement e, HTMLElement row);

    @JSBody(
            params = {"e", "place"},
            script =
                    "return Array.from(e.children).find(function (child, i) { return i === place || child.getAttribute('data-field') === place; }) || null;")
    private static native @Nullable HTMLElement childAt(HTMLElement e, JSObject place);
}

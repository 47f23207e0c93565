package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.NativeArray;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The way from a row to an element in it, by which its counterpart is found after a render, or in another row. */
public final class ElementPath {
    private final HTMLElement original;
    /** From the element outward: each one's tag, its place among its like or a cell's field, and if a shadow root has it. */
    private final NativeArray steps = NativeArray.create();

    public ElementPath(HTMLElement row, HTMLElement element) {
        original = element;
        for (JSObject step = element; step != null && step != row; step = Dom.parent(step)) {
            if (Dom.isElement(step)) {
                steps.push(placeOf(step, row));
            }
        }
    }

    /** The element itself if the row still has it, or else the only one with its name, or else the one in its place. */
    public @Nullable HTMLElement follow(HTMLElement row) {
        HTMLElement found = Dom.holds(row, original) ? original : namesake(row, original);
        if (found != null) {
            return found;
        }
        found = row;
        for (int i = steps.getLength() - 1; i >= 0 && found != null; i--) {
            found = childAt(found, steps.get(i));
        }
        return found;
    }

    /** If the row has nothing there that takes the focus, the row itself does, so that it is not lost to the body. */
    public void focusIn(HTMLElement row) {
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
                    "return [e.localName, (e.parentNode === row && e.getAttribute('data-field'))"
                            + " || Array.from(e.parentNode.children).filter(function (other) { return other.localName === e.localName; }).indexOf(e), !e.parentElement];")
    private static native JSObject placeOf(JSObject e, HTMLElement row);

    @JSBody(
            params = {"e", "step"},
            script =
                    "return Array.from((step[2] && e.shadowRoot || e).children).filter(function (child) { return child.localName === step[0]; })"
                            + ".find(function (child, i) { return i === step[1] || child.getAttribute('data-field') === step[1]; }) || null;")
    private static native @Nullable HTMLElement childAt(HTMLElement e, JSObject step);

    @JSBody(
            params = {"row", "e"},
            script =
                    "var all = Array.from(row.querySelectorAll('[name]')).filter(function (other) { return other.name === e.name; });"
                            + "return (all.length > 1 ? all.find(function (other) { return e.matches(':checked') && other.value === e.value; }) : e.name && all[0]) || null;")
    private static native @Nullable HTMLElement namesake(HTMLElement row, HTMLElement e);
}

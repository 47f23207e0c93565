package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Where in a row the focus and the caret are, so that they can be put back once the row has been rendered again. */
final class FocusPlace {
    /** From the focused element outward: each one's place among its siblings, or for a table's cell its field. */
    private final NativeArray path = NativeArray.create();

    private final JSObject caret;
    private final TypedText typed;
    private final @Nullable JSObject text;

    FocusPlace(HTMLElement row, HTMLElement focused, TypedText typed) {
        for (HTMLElement step = focused; step != null && step != row; step = Dom.related(step, "parentElement")) {
            path.push(placeOf(step, row));
        }
        this.typed = typed;
        caret = caretOf(focused);
        text = typed.beforeRender();
    }

    /** The row has gone. */
    void drop() {
        typed.afterRender(null);
    }

    void restore(HTMLElement row) {
        HTMLElement successor = row;
        for (int i = path.getLength() - 1; i >= 0 && successor != null; i--) {
            successor = childAt(successor, path.get(i));
        }
        if (successor == null) {
            drop();
            return;
        }
        boolean lost = !Dom.contains(row, Dom.focusedNear(row));
        if (lost) {
            Dom.focusInPlace(successor);
        }
        boolean overwritten = text != null
                && successor == Dom.focusedNear(row)
                && Events.matches(successor, "input,textarea")
                && (lost || !Js.same(Js.get(successor, "value"), text));
        if (overwritten) {
            Js.set(successor, "value", text);
        }
        typed.afterRender(overwritten ? successor : null);
        if (lost || overwritten) {
            setCaret(successor, caret);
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

    @JSBody(params = "e", script = "return [e.selectionStart, e.selectionEnd, e.selectionDirection];")
    private static native JSObject caretOf(HTMLElement e);

    @JSBody(
            params = {"e", "caret"},
            script =
                    "if (caret[0] != null && e.selectionStart != null) e.setSelectionRange(caret[0], caret[1], caret[2]);")
    private static native void setCaret(HTMLElement e, JSObject caret);
}

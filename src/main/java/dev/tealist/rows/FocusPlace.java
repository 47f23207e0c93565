package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.page.ElementPath;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Where in a row the focus and the caret are, so that they can be put back once the row has been rendered again. */
final class FocusPlace {
    private final ElementPath path;
    private final JSObject caret;

    FocusPlace(HTMLElement row, HTMLElement focused) {
        path = new ElementPath(row, focused);
        caret = caretOf(focused, Dom.selectionNear(focused));
    }

    /** A render that has given the focus to something else has the last word. */
    void restoreFocus(HTMLElement row) {
        if (Dom.activeElement(row) == null) {
            path.focusIn(row);
        }
    }

    /** Does both, in a row that has its text already. */
    void restore(HTMLElement row) {
        path.focusIn(row);
        restoreCaret(row);
    }

    /** Call it when the field has its text. */
    void restoreCaret(HTMLElement row) {
        HTMLElement field = path.follow(row);
        if (field != null && field == Dom.innermostFocus(row)) {
            setCaret(field, caret, Dom.selectionNear(field));
        }
    }

    @JSBody(
            params = {"e", "s"},
            script =
                    "return e.isContentEditable ? [s.anchorNode, s.anchorOffset, s.focusNode, s.focusOffset] : [e.selectionStart, e.selectionEnd, e.selectionDirection];")
    private static native JSObject caretOf(HTMLElement e, JSObject s);

    /** Setting a caret where it is would end a composition. */
    @JSBody(
            params = {"e", "caret", "s"},
            script =
                    "if (e.isContentEditable) { if (e.contains(caret[0]) && caret[0] !== s.anchorNode) s.setBaseAndExtent.apply(s, caret); }"
                            + "else if (caret[0] != null && e.selectionStart != null && (e.selectionStart !== caret[0] || e.selectionEnd !== caret[1])) e.setSelectionRange.apply(e, caret);")
    private static native void setCaret(HTMLElement e, JSObject caret, JSObject s);
}

package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Where in a row the focus and the caret are, so that they can be put back once the row has been rendered again. */
final class FocusPlace {
    private final FocusPath path;
    private final JSObject caret;
    private final TypedText typed;
    private final @Nullable JSObject text;

    FocusPlace(HTMLElement row, HTMLElement focused, TypedText typed) {
        path = new FocusPath(row, focused);
        this.typed = typed;
        caret = caretOf(focused);
        text = typed.beforeRender();
    }

    /** The row has gone. */
    void drop() {
        typed.afterRender(null);
    }

    void restore(HTMLElement row) {
        HTMLElement successor = path.follow(row);
        boolean lost = !Dom.contains(row, Dom.focusedNear(row));
        if (lost) {
            path.focusIn(row);
        }
        if (successor == null) {
            drop();
            return;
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

    @JSBody(params = "e", script = "return [e.selectionStart, e.selectionEnd, e.selectionDirection];")
    private static native JSObject caretOf(HTMLElement e);

    @JSBody(
            params = {"e", "caret"},
            script =
                    "if (caret[0] != null && e.selectionStart != null) e.setSelectionRange(caret[0], caret[1], caret[2]);")
    private static native void setCaret(HTMLElement e, JSObject caret);
}

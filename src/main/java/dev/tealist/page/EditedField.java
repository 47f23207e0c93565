package dev.tealist.page;

import dev.tealist.browser.FormFields;
import dev.tealist.browser.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A field that the user has changed. When its row is rendered again, it keeps what they entered unless the render gives
 * it another value than the last one did.
 */
public final class EditedField {
    private HTMLElement element;
    /** The value that the last render gave it. */
    private JSObject rendered;
    /** The value that it had as a new element. After a render that has left it alone, {@link #rendered} is the user's own. */
    private JSObject whenNew;
    /** Where it was in its row, and what was in it, from before a render until after it. */
    private @Nullable ElementPath path;

    private JSObject entered = Js.undefined();
    private @Nullable Winner winner;

    /** Whose value the field has after the next render, whatever that gives it. */
    public enum Winner {
        USER,
        RENDER
    }

    /** {@code before} is the field's value before the user changed it, or undefined if that is not known. */
    public EditedField(HTMLElement element, JSObject before) {
        this.element = element;
        rendered = before;
        whenNew = before;
    }

    public HTMLElement element() {
        return element;
    }

    /** Whether it has a value that no render has given it. */
    public boolean isDraft() {
        return winner != Winner.RENDER && !Js.same(FormFields.textOf(element), rendered);
    }

    public void setWinner(@Nullable Winner winner) {
        this.winner = winner;
    }

    /** Call it before a render that may replace the field or write to it. */
    public void remember(HTMLElement row) {
        if (path == null) {
            path = new ElementPath(row, element);
            entered = FormFields.contentOf(element);
        }
    }

    /** Call it after the render. False if the row no longer has the field. */
    public boolean restore(HTMLElement row) {
        HTMLElement found = path == null ? element : path.follow(row);
        if (path != null && found != null && isLike(found, element)) {
            JSObject given = FormFields.textOf(found);
            boolean isNew = found != element;
            boolean isAsBefore = Js.isNil(rendered)
                    || Js.same(given, rendered)
                    || (isNew && (Js.isNil(whenNew) || Js.same(given, whenNew)));
            boolean isUsers = winner == null ? isAsBefore : winner == Winner.USER;
            if (isUsers && !Js.same(given, Js.get(entered, "text"))) {
                FormFields.fill(found, entered);
            }
            element = found;
            rendered = given;
            whenNew = isNew ? given : whenNew;
            winner = null;
        }
        path = null;
        return found == element;
    }

    /** A name may have the row's index in it. */
    @JSBody(
            params = {"a", "b"},
            script =
                    "var digits = new RegExp('\\\\d', 'g'); return a.type === b.type && String(a.name).replace(digits, '') === String(b.name).replace(digits, '');")
    private static native boolean isLike(HTMLElement a, HTMLElement b);
}

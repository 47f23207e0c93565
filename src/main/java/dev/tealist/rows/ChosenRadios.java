package dev.tealist.rows;

import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.data.Sequence;
import dev.tealist.page.EditedField;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** A radio button that is rendered as checked unchecks the others of its group. It must not undo a choice in another row. */
final class ChosenRadios {
    /** Those that the user has checked, and whose groups reach beyond their rows. */
    private final Sequence<EditedField> chosen = new Sequence<>();

    void take(EditedField field, HTMLElement row, HTMLElement window) {
        if (Events.matches(field.element(), "[type=radio]") && hasRivalOutside(field.element(), row, window)) {
            chosen.add(field);
        }
    }

    /** Forgets those that the user has since given up. */
    void remember() {
        chosen.removeIf(field -> !Events.flag(field.element(), "checked") || !field.isDraft());
    }

    void restore() {
        chosen.forEach(field -> Js.set(field.element(), "checked", Js.of(true)));
    }

    @JSBody(
            params = {"radio", "row", "parent"},
            script = "return Array.from(parent.querySelectorAll('[type=radio]')).some(function (other) {"
                    + " return other.name === radio.name && other.form === radio.form && !row.contains(other); });")
    private static native boolean hasRivalOutside(HTMLElement radio, HTMLElement row, HTMLElement parent);
}

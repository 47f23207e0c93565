package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.FormFields;
import dev.tealist.browser.Js;
import dev.tealist.page.EditedField;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.BasePart;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What the user is doing in the field that has the focus, and so whether rendering that field must wait. */
final class Typing<T> extends BasePart<T> {
    private final HTMLElement spacer = elements.spacer();

    /** The field that the user last turned to, and its value before they changed it. */
    private @Nullable HTMLElement approached;

    private JSObject valueBefore = Js.undefined();
    /** The field has text that its {@code change} event has yet to report. */
    private @Nullable HTMLElement unreported;
    /** The field shows more than its value tells, as it does during a composition, or with "-" or "1." for a number. */
    private boolean unfinished;
    /** The field has been rendered while the user was typing, after which the browser fires no {@code change}. */
    private boolean owesChange;

    private boolean isBeingRendered;
    /** The button with which the user has handed their input to the page. */
    private @Nullable HTMLElement clickedButton;
    /** The page has changed the row in its listener for the user's own key or click. */
    private boolean answered;

    Typing(BasePart<T> view) {
        super(view);
        Js.Handler approach = event -> {
            approached = Events.innermostTarget(event);
            valueBefore = FormFields.textOf(approached);
        };
        lifetime.listen(spacer, "pointerdown", approach);
        lifetime.listen(spacer, "keydown", approach);
        lifetime.listen(spacer, "beforeinput", approach);
    }

    /** Only a view that has been edited needs these. */
    void listen() {
        lifetime.listen(spacer, "compositionend", event -> finish());
        lifetime.listen(spacer, "change", event -> {
            // Chromium fires one as it removes the field.
            if (isBeingRendered) {
                Events.stop(event);
            } else {
                unreported = null;
                owesChange = false;
                finish();
            }
        });
        lifetime.listen(spacer, "click", event -> {
            if (!Events.takesInput(Events.innermostTarget(event))) {
                clickedButton = Events.within(event, "button,[type=submit],[type=button],[role=button]", spacer);
                passes.recheckInFrame();
            }
        });
        lifetime.listen(spacer, "keyup", event -> {
            if (Events.isKey(event, "Enter") && Events.matches(Events.innermostTarget(event), "input")) {
                reportIfOwed();
            }
        });
        lifetime.listen(spacer, "focusout", event -> {
            if (!isBeingRendered) {
                reportIfOwed();
                unreported = null;
                clickedButton = null;
                unfinished = false;
            }
        });
    }

    /** Takes in an {@code input} event, and returns the value that its field had before. */
    JSObject take(JSObject event, HTMLElement field) {
        boolean isKnown = field == approached;
        unreported = field;
        answered = false;
        if (unfinished) {
            finish();
        }
        unfinished = Events.flag(event, "isComposing")
                || (Events.flag(event, "inputType") && isKnown && Js.same(valueBefore, FormFields.textOf(field)))
                || (Events.matches(field, "[type=number]") && Events.flag(Js.get(field, "validity"), "badInput"));
        return Events.matches(field, "[type=checkbox],[type=radio]")
                ? Js.of(Events.flag(field, "checked") ? "false" : "true")
                : isKnown ? valueBefore : Js.undefined();
    }

    /**
     * Decides whose values a row's fields will have, now that its item has changed. The render's win where the page is
     * answering the user's own key or click, whose {@code target} is given, or has asked for a {@code refresh} of a row that
     * the user has left. Otherwise text that is still being typed wins.
     */
    void itemChanged(Row<?> row, boolean refresh, @Nullable HTMLElement target) {
        RowElement<?> element = row.element;
        if (element == null || !row.isEdited()) {
            return;
        }
        boolean isAnswer = target != null && Dom.holds(element.node(), target);
        boolean ofAllFields = (isAnswer && target != null)
                ? !Events.takesInput(target)
                : refresh && !Events.matches(element.node(), ":focus-within");
        answered |= isAnswer;
        row.fields().forEach(field -> {
            if (ofAllFields || (isAnswer && target != null && Dom.holds(field.element(), target))) {
                field.setWinner(EditedField.Winner.RENDER);
            } else if (field.element() == unreported) {
                field.setWinner(EditedField.Winner.USER);
            }
        });
    }

    /** Whether this part of an edited row may be rendered now. If it has the focus, only an urgent change may do that. */
    boolean allowsRendering(HTMLElement part, boolean forNewIndex) {
        HTMLElement focused = Dom.focusedNear(part);
        if (focused == null
                || !Dom.contains(part, focused)
                || focused == clickedButton
                || (Events.matches(focused, "[data-index],[data-index]>[data-field]") && !Events.takesInput(focused))) {
            return true;
        }
        boolean allowed = !unfinished && (forNewIndex || answered);
        answered &= !allowed;
        isBeingRendered |= allowed && unreported != null;
        return allowed;
    }

    /** A batch of rows has been rendered, and the focus is back in its field. */
    void afterRendering() {
        if (isBeingRendered) {
            isBeingRendered = false;
            unreported = Dom.innermostFocus(spacer);
            owesChange = unreported != null && Events.matches(unreported, "input,textarea");
        }
    }

    private void finish() {
        unfinished = false;
        passes.recheckInFrame();
    }

    private void reportIfOwed() {
        if (owesChange && unreported != null) {
            fireChange(unreported);
        }
        owesChange = false;
    }

    @JSBody(params = "field", script = "field.dispatchEvent(new Event('change', { bubbles: true }));")
    private static native void fireChange(HTMLElement field);
}

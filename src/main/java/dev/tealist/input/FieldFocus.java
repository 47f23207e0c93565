package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.ViewParts;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The WAI-ARIA combobox pattern: the view is a field's popup. The focus stays in the field, which names the active row. */
public final class FieldFocus<T> extends FocusMode<T> {
    private final SharedRowInput<T> input;
    private final HTMLElement field;
    private final Cleanup cleanup = new Cleanup();
    private final Cleanup activeMark = new Cleanup();

    /** The page has no {@code aria-expanded} of its own on the field. */
    private final boolean tellsIfExpanded;

    public FieldFocus(ViewParts<T> view, SharedRowInput<T> input, HTMLElement field) {
        super(view);
        this.input = input;
        this.field = field;
        tellsIfExpanded = !field.hasAttribute("aria-expanded");
        cleanup.offerAttribute(field, "role", "combobox");
        cleanup.offerAttribute(field, "aria-autocomplete", "list");
        cleanup.offerAttribute(field, "aria-expanded", "false");
        if (slots.columns.columnCount() > 0) {
            cleanup.offerAttribute(field, "aria-haspopup", "grid");
        }
        cleanup.setAttribute(field, "aria-controls", "");
        cleanup.add(() -> field.removeAttribute("aria-activedescendant"));
        // The field may outlast the view, and must not keep it in memory.
        elements.links().add(cleanup, undo -> {
            undo.listen(field, "input", event -> input.leaveRows());
            undo.handle(field, "keydown", event -> {
                if (isForTheView(event) && keyPressed(event)) {
                    Events.cancel(event);
                }
            });
        });
        // Or the field would lose the focus, on which most popups close.
        cleanup.handle(elements.host(), "mousedown", event -> {
            if (!Events.isField(Events.innermostTarget(event))) {
                Events.cancel(event);
            }
        });
    }

    @Override
    boolean isPopup() {
        return true;
    }

    @Override
    void markRows(int stop) {}

    @Override
    void moveFocusTo(HTMLElement row) {
        if (Dom.focusedNear(field) != field) {
            Dom.focusInPlace(field);
        }
    }

    @Override
    void afterPass(int stop) {
        HTMLElement active = passes.isDisplayed() && input.index() >= 0 ? rows.elementAt(input.index()) : null;
        Dom.updateAttribute(field, "aria-controls", Dom.idOf(elements.widget()));
        Dom.updateAttribute(field, "aria-activedescendant", active == null ? null : Dom.idOf(active));
        if (tellsIfExpanded) {
            Dom.updateAttribute(field, "aria-expanded", passes.isDisplayed() && data.count() > 0 ? "true" : "false");
        }
        activeMark.mark(active, "data-active");
    }

    @Override
    void limitTab(int stop, Cleanup undo) {
        makeOthersInert(elements.window(), null, undo);
    }

    @Override
    void remove() {
        activeMark.run();
        cleanup.run();
    }

    private boolean isForTheView(JSObject event) {
        passes.flushForInput();
        return passes.isDisplayed()
                && data.count() > 0
                && !Events.flag(event, "defaultPrevented")
                && !Events.flag(event, "isComposing")
                && !Events.flag(event, "shiftKey")
                && !Events.flag(event, "altKey")
                && !Events.command(event);
    }

    /** The keys that move along a line of text stay the field's. */
    private boolean keyPressed(JSObject event) {
        boolean down = Events.isKey(event, "ArrowDown") || Events.isKey(event, "PageDown");
        boolean moves = down || Events.isKey(event, "ArrowUp") || Events.isKey(event, "PageUp");
        if (input.index() >= 0) {
            return (moves || Events.isKey(event, "Enter")) && input.keyPressed(event, input.index());
        }
        if (moves) {
            input.enterRows(down);
        }
        return moves;
    }
}

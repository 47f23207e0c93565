package dev.tealist.plugin.reorder;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.input.SharedRowInput;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Plugin;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Reordering by keyboard: Space picks a row up and drops it, and Alt with an arrow moves it at once. */
public final class ReorderKeys<T> extends Plugin<T> {
    /** The row was picked up by a key, not by a pointer. */
    public boolean active;

    private final SharedRowInput<T> cursor;
    private final MoveInProgress<T> carrying;
    private final @Nullable String handle;
    private final Cleanup undo = new Cleanup();
    private final Cleanup marks = new Cleanup();

    public ReorderKeys(SharedRowInput<T> cursor, MoveInProgress<T> carrying, @Nullable String handle) {
        super(cursor.view);
        this.cursor = cursor;
        this.carrying = carrying;
        this.handle = handle;
        // On the spacer, it hears of a key before the cursor does on the host.
        undo.handle(view.skeleton.spacer, "keydown", event -> {
            if (!Events.flag(event, "defaultPrevented") && (active ? carry(event) : start(event))) {
                Events.cancel(event);
            }
        });
        undo.listen(view.host().getOwnerDocument(), "pointerdown", event -> drop(true));
        undo.listen(view.host().getOwnerDocument(), "focusin", event -> {
            if (active && !Dom.contains(view.skeleton.spacer, Dom.focusedNear(view.host()))) {
                drop(true);
            }
        });
    }

    @Override
    public void place(double position) {
        active &= carrying.index >= 0;
        marks.run();
        HTMLElement element = active ? view.elementAt(carrying.index) : null;
        if (element != null) {
            marks.setAttribute(element, "data-dragging", "");
        }
    }

    @Override
    public void destroy() {
        drop(true);
        marks.run();
        undo.run();
    }

    private boolean start(JSObject event) {
        int row = view.indexOfNode(Events.target(event));
        HTMLElement element = row < 0 ? null : view.elementAt(row);
        boolean onHandle = element != null && handle != null && Events.within(event, handle, element) != null;
        if (!(onHandle || Events.target(event) == element)
                || carrying.index >= 0
                || !view.editor.mayMove()
                || cursor.isDisabled(row)) {
            return false;
        }
        int target = Events.flag(event, "altKey") ? cursor.targetOf(event, row) : -1;
        // With a selection, Space on the row itself selects.
        if (target < 0 && !(Events.isKey(event, " ") && (onHandle || cursor.selecting == null))) {
            return false;
        }
        active = true;
        carrying.lift(row);
        view.invalidate();
        if (target >= 0) {
            carrying.moveTo(target);
            drop(false);
        }
        return true;
    }

    private boolean carry(JSObject event) {
        boolean tab = Events.isKey(event, "Tab");
        int target = carrying.index < 0 ? -1 : cursor.targetOf(event, carrying.index);
        if (target >= 0) {
            carrying.moveTo(target);
            cursor.reveal(target);
        } else if (tab || Events.isKey(event, "Escape")) {
            drop(true);
        } else if (Events.isKey(event, " ") || Events.isKey(event, "Enter")) {
            drop(false);
        } else {
            return false;
        }
        return !tab;
    }

    private void drop(boolean cancelled) {
        if (active) {
            active = false;
            carrying.drop(cancelled);
            if (cursor.index >= 0) {
                cursor.reveal(cursor.index);
            }
        }
    }
}

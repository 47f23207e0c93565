package dev.tealist.plugin.reorder;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.input.SharedRowInput;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Reordering by keyboard: Space picks a row up and drops it, and Alt with an arrow moves it at once. */
final class ReorderKeys<T> extends Plugin<T> {
    /** The row was picked up by a key, not by a pointer. */
    private boolean active;

    private final SharedRowInput<T> focus;
    private final MoveInProgress<T> move;
    private final @Nullable String handle;
    private final Cleanup marks = new Cleanup();

    ReorderKeys(ViewParts<T> view, SharedRowInput<T> focus, MoveInProgress<T> move, @Nullable String handle) {
        super(view, Rank.REORDER_KEYS);
        this.focus = focus;
        this.move = move;
        this.handle = handle;
        // On the spacer, it hears of a key before the focus does on the host.
        cleanup.handle(elements.spacer(), "keydown", event -> {
            if (!Events.flag(event, "defaultPrevented") && (active ? moveOrDrop(event) : start(event))) {
                Events.cancel(event);
            }
        });
        elements.links().add(cleanup, undo -> {
            undo.listen(elements.host().getOwnerDocument(), "pointerdown", event -> drop(true));
            undo.listen(elements.host().getOwnerDocument(), "focusin", event -> {
                if (active && !Dom.contains(elements.spacer(), Dom.focusedNear(elements.host()))) {
                    drop(true);
                }
            });
        });
    }

    @Override
    public void afterLayout(Update update) {
        active &= move.index() >= 0;
        marks.mark(active ? rows.elementAt(move.index()) : null, "data-dragging");
    }

    @Override
    public void destroy() {
        drop(true);
        marks.run();
    }

    private boolean start(JSObject event) {
        int row = rows.indexOfNode(Events.target(event));
        HTMLElement element = row < 0 ? null : rows.elementAt(row);
        boolean onHandle = element != null && handle != null && Events.within(event, handle, element) != null;
        if (!(onHandle || focus.takesKeysFrom(Events.target(event), row))
                || move.index() >= 0
                || !editor.mayMove()
                || focus.choice().isDisabled(row)) {
            return false;
        }
        int target = Events.flag(event, "altKey") ? focus.targetOf(event, row) : -1;
        // With a selection, Space on the row itself selects.
        if (target < 0
                && !(Events.isKey(event, " ") && (onHandle || !focus.choice().selects()))) {
            return false;
        }
        active = true;
        move.lift(row);
        passes.request();
        if (target >= 0) {
            move.moveTo(target);
            drop(false);
        }
        return true;
    }

    private boolean moveOrDrop(JSObject event) {
        boolean tab = Events.isTab(event);
        int target = move.index() < 0 ? -1 : focus.targetOf(event, move.index());
        if (target >= 0) {
            move.moveTo(target);
            scrolling.reveal(target);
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
            move.drop(cancelled);
            if (focus.index() >= 0) {
                scrolling.reveal(focus.index());
            }
        }
    }
}

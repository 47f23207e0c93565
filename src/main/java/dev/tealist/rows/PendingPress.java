package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ElementPath;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.BasePart;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A press of the pointer or of Tab that is under way. The browser has chosen the element that it will act on, so that
 * must not be replaced until it has.
 */
final class PendingPress<T> extends BasePart<T> {
    private final Cleanup whileDown = new Cleanup();

    private @Nullable Row<T> pressed;
    private int pressedIndex;
    private @Nullable JSObject down;
    private @Nullable HTMLElement target;
    private @Nullable ElementPath pathToTarget;
    private boolean dragged;
    private boolean tabbing;

    /** The release of a press whose row has been rebuilt, or has moved: WebKit sends that click elsewhere, in spite of the capture. */
    private @Nullable JSObject pendingClick;

    /** A change has been put off, and must be shown when the press ends. */
    private boolean changeDeferred;

    PendingPress(BasePart<T> view) {
        super(view);
        HTMLElement spacer = elements.spacer();
        lifetime.listen(spacer, "pointerdown", event -> {
            end();
            if (Js.number(event, "button") == 0) {
                press(event, list.containing(Events.target(event)), Dom.windowOf(spacer));
            }
        });
        lifetime.listen(spacer, "keydown", event -> {
            if (Events.isTab(event)) {
                tabbing = true;
                endAfterThisTask();
            }
        });
        lifetime.add(whileDown);
    }

    boolean isTabbing() {
        return tabbing;
    }

    boolean isOn(Row<T> row) {
        return row == pressed;
    }

    /**
     * Whether the row must be left as it is for now. If so, a pass follows when that is over. A new index does not wait for a
     * click, whose listener would get the old one.
     */
    boolean holds(Row<T> row, boolean forNewIndex) {
        boolean held = tabbing || (row == pressed && (dragged || !forNewIndex));
        changeDeferred |= held;
        return held;
    }

    /** If the row may have moved from under the pointer, has the click go to it all the same. */
    void followRow() {
        if (pressed != null && pressed.index != pressedIndex && !dragged && target != null && down != null) {
            Events.capturePointer(target, down, true);
        }
    }

    void end() {
        whileDown.run();
        JSObject up = pendingClick;
        pendingClick = null;
        RowElement<T> element = up == null || pressed == null ? null : pressed.element;
        HTMLElement clicked = element == null || pathToTarget == null ? null : pathToTarget.follow(element.node());
        pathToTarget = null;
        if (up != null && clicked != null) {
            click(clicked, up);
        }
        pressed = null;
        down = null;
        target = null;
        tabbing = false;
        if (changeDeferred) {
            changeDeferred = false;
            passes.request();
        }
    }

    private void press(JSObject event, @Nullable Row<T> row, JSObject window) {
        if (row == null || row.element == null) {
            return;
        }
        HTMLElement element = Events.innermostTarget(event);
        pathToTarget = new ElementPath(row.element.node(), element);
        pressed = row;
        pressedIndex = row.index;
        down = event;
        target = element;
        dragged = false;
        whileDown.listen(window, "pointerup", up -> {
            // A tap's click comes in a later task, for wherever the finger is.
            boolean moved = (row.index != pressedIndex || !Dom.isConnected(element)) && row.index >= 0 && !dragged;
            pendingClick = moved && !Js.isText(Js.get(up, "pointerType"), "touch") ? up : null;
            endAfterThisTask();
        });
        whileDown.listen(window, "click", click -> {
            pendingClick = row.holds(Events.innermostTarget(click)) ? null : pendingClick;
        });
        whileDown.listen(window, "pointercancel", cancel -> end());
        whileDown.listen(window, "pointermove", move -> {
            double distance = Math.abs(Js.number(move, "clientX") - Js.number(event, "clientX"))
                    + Math.abs(Js.number(move, "clientY") - Js.number(event, "clientY"));
            if (Js.number(move, "buttons") == 0) {
                // It was let go where the page could not hear of it.
                end();
            } else if (distance > Events.DRAG_THRESHOLD && !dragged) {
                dragged = true;
                if (row.index != pressedIndex) {
                    Events.capturePointer(element, event, false);
                }
            }
        });
    }

    /** The click, or the move of the focus, comes in the same task. */
    private void endAfterThisTask() {
        whileDown.startTimer(this::end, 0);
    }

    @JSBody(
            params = {"e", "up"},
            script = "e.dispatchEvent(new MouseEvent('click', up));")
    private static native void click(HTMLElement e, JSObject up);
}

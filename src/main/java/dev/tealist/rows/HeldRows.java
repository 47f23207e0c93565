package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Focusables;
import dev.tealist.page.Row;
import dev.tealist.spi.BasePart;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Tracks the rows that the user is using: the one with the focus, the one being pressed, and those with selected text. */
final class HeldRows<T> extends BasePart<T> {
    private final HTMLElement spacer;
    private final PendingPress<T> press;
    private final FocusSuccessor<T> successor;

    private @Nullable Row<T> focused;

    /** The row that was last in use, until the focus is somewhere else than in a dialog or a menu that it may have opened. */
    private @Nullable Row<T> opener;

    private boolean focusIsInPopup;

    /** The row that was last clicked. While the caret is in it, a Shift+click selects from there. */
    private @Nullable Row<T> clicked;

    private @Nullable JSObject caret;

    /** The browser tells the page that a drag has ended only if its source is still there. */
    private @Nullable Row<T> dragged;

    /** What is in full screen, or in a picture in picture. */
    private @Nullable JSObject shownApart;

    /** The user's latest input in a row. A change that is made while its listeners run is the page's answer to it. */
    private @Nullable JSObject lastInput;

    /**
     * Rows are marked when the selection changes, not as they are rendered. Otherwise, after Select All, every row that
     * is scrolled past would stay for good.
     */
    private final Cleanup whileSelected = new Cleanup();

    private boolean selectionIsRead;
    private IndexRange range = new IndexRange(0, -1);

    HeldRows(BasePart<T> view) {
        super(view);
        spacer = elements.spacer();
        successor = new FocusSuccessor<>(view);
        press = new PendingPress<>(view);
        Js.Handler noteInput = event -> lastInput = event;
        lifetime.listen(spacer, "input", noteInput);
        lifetime.listen(spacer, "change", noteInput);
        lifetime.listen(spacer, "keydown", noteInput);
        lifetime.listen(spacer, "click", event -> {
            lastInput = event;
            opener = list.containing(Events.target(event));
            boolean setsCaret =
                    !Events.flag(event, "shiftKey") && Events.within(event, Focusables.SELECTOR, spacer) == null;
            clicked = setsCaret ? opener : clicked;
        });
        lifetime.listen(spacer, "dragstart", event -> dragged = list.containing(Events.target(event)));
        lifetime.listen(spacer, "dragend", event -> {
            dragged = null;
            passes.recheckInFrame();
        });
        lifetime.listen(spacer, "focusin", passes.requester());
        // Not a microtask: that would run before the focus arrives at the next row, and take that row away.
        lifetime.listen(spacer, "focusout", event -> passes.recheckInFrame());
        lifetime.add(whileSelected);
    }

    /** Reading the selection forces a layout. So a pass that is sure to render does it {@code now}, before any view writes. */
    void startPass(boolean now, IndexRange rendered) {
        range = rendered;
        selectionIsRead = false;
        if (now) {
            readSelection();
        }
    }

    /** Reads the focus and the selection. Call it before the rows are changed. */
    void update() {
        shownApart = findShownApart(spacer);
        HTMLElement active = Dom.focusedNear(spacer);
        // While Tab moves the focus, it is nowhere for a moment.
        focused = Dom.contains(spacer, active) ? list.containing(active) : press.isTabbing() ? focused : null;

        if (focused != null) {
            opener = focused;
        }
        HTMLElement elsewhere = focused == null && opener != null ? Dom.activeElement(spacer) : null;
        focusIsInPopup = elsewhere != null && isInPopup(elsewhere, spacer);
        if (elsewhere != null && !focusIsInPopup) {
            opener = null;
        }
        readSelection();
    }

    private void readSelection() {
        if (whileSelected.isEmpty() && !selectionIsRead) {
            selectionIsRead = true;
            JSObject selection = Dom.selectedRange(spacer);
            // Text that is selected elsewhere in the page must not keep a removed view alive.
            selection = Dom.selects(selection, spacer) ? selection : null;
            if (selection != null) {
                whileSelected.listen(spacer.getOwnerDocument(), "selectionchange", event -> {
                    whileSelected.run();
                    passes.recheckInFrame();
                });
            }
            for (Row<T> row = list.first(); row != null; row = row.next) {
                // One that is in the page only to be copied does not stay.
                row.hasSelectedText = selection != null
                        && row.element != null
                        && Dom.selects(selection, row.element.node())
                        && (range.contains(row.index)
                                || row.hasSelectedText
                                || row.contains(Js.get(selection, "startContainer"))
                                || row.contains(Js.get(selection, "endContainer")));
            }
            JSObject whole = clicked == null ? null : Dom.selectionNear(spacer);
            caret = whole == null ? null : Js.get(whole, "anchorNode");
        }
    }

    /** -1 if no row has the focus. */
    int focusedIndex() {
        return focused == null ? -1 : focused.index;
    }

    FocusSuccessor<T> successor() {
        return successor;
    }

    boolean hasFocus(Row<T> row) {
        return row == focused;
    }

    boolean isInUse(@Nullable Row<T> row) {
        return row != null && (row == focused || row.hasSelectedText || press.isOn(row));
    }

    /** Whether the row stays in the DOM when it is out of the range. The focused one is kept along with its neighbours. */
    boolean mustStay(Row<T> row) {
        return row.hasSelectedText
                || awaitsPress(row, false)
                || row == dragged
                || (row == opener && focusIsInPopup)
                || (row == clicked && row.contains(caret))
                || row.contains(shownApart);
    }

    /** Whether the row must be neither rendered nor removed until a press of the pointer or of Tab has had its effect. */
    boolean awaitsPress(Row<T> row, boolean forNewIndex) {
        return press.holds(row, forNewIndex);
    }

    /** Whether the user only has text selected in the row, and so is not about to act on it. */
    boolean isBeingRead(Row<T> row) {
        HTMLElement active = row == focused ? Dom.focusedNear(spacer) : null;
        return row.hasSelectedText && !press.isOn(row) && (active == null || active.hasAttribute("data-index"));
    }

    /** What the user's key or click has gone to, while the listeners for that are running. Otherwise null. */
    @Nullable
    HTMLElement targetOfInput() {
        return lastInput != null && Events.isBeingDispatched(lastInput) ? Events.innermostTarget(lastInput) : null;
    }

    /** Call it after each change to the data. */
    void dataChanged() {
        press.followRow();
        if (lastInput != null && targetOfInput() != null && Js.isText(Js.get(lastInput, "type"), "click")) {
            press.end();
        }
    }

    /** Whether moving this element would cost the user their focus or selection. */
    boolean isNodeInUse(HTMLElement element) {
        return isInUse(list.containing(element));
    }

    @JSBody(
            params = {"e", "spacer"},
            script =
                    "var popup = e.closest('dialog,[popover],[role$=dialog],[role=menu],[role=listbox]'); return !!popup && !popup.contains(spacer);")
    private static native boolean isInPopup(HTMLElement e, HTMLElement spacer);

    @JSBody(
            params = "e",
            script =
                    "var root = e.getRootNode(); return root.fullscreenElement || root.pictureInPictureElement || null;")
    private static native @Nullable JSObject findShownApart(HTMLElement e);
}

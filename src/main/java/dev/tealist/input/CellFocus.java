package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Focusables;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The WAI-ARIA grid pattern for a table: a cell has the focus, and is the one tab stop. The titles are a row like the others. */
public final class CellFocus<T> extends FocusMode<T> implements ViewSlots.CellNavigation {
    private final RovingFocus<T> focus;
    private final Cleanup cleanup = new Cleanup();
    private int column;
    private boolean inHead;
    private boolean headWantsFocus;
    private @Nullable HTMLElement stop;

    public CellFocus(ViewParts<T> view, RovingFocus<T> focus) {
        super(view);
        this.focus = focus;
        ViewSlots.CellNavigation before = slots.cellNavigation;
        slots.cellNavigation = this;
        cleanup.add(() -> slots.cellNavigation = before);
        setColumn(0);
        HTMLElement spacer = elements.spacer();
        cleanup.listen(spacer, "focusin", this::focusCame);
        cleanup.listen(spacer, "pointerdown", event -> takeColumnOf(cellAround(Events.target(event))));
        // On the spacer, it hears of a key before the rows' keyboard does on the host.
        cleanup.handle(spacer, "keydown", event -> {
            HTMLElement cell = cellAround(Events.target(event));
            if (cell != null && !Events.flag(event, "defaultPrevented") && keyPressed(event, cell)) {
                Events.cancel(event);
            }
        });
    }

    @Override
    public void focusCell(int row, int toColumn) {
        setColumn(toColumn);
        inHead = row < 0;
        headWantsFocus = inHead;
        passes.request();
        if (row >= 0) {
            focus.goTo(row);
        }
    }

    @Override
    boolean takesKeysFrom(HTMLElement target, HTMLElement row) {
        return target.getParentNode() == row;
    }

    @Override
    void markRows(int stopRow) {}

    @Override
    void moveFocusTo(HTMLElement row) {
        inHead = false;
        focus(cellIn(row));
    }

    @Override
    void afterPass(int stopRow) {
        setColumn(column);
        HTMLElement cell = cellIn(inHead || data.count() == 0 ? elements.titleRow() : rows.elementAt(stopRow));
        if (headWantsFocus) {
            headWantsFocus = false;
            focus(cell);
        } else if (cell != null) {
            setStop(cell, false);
        }
    }

    @Override
    void limitTab(int stopRow, Cleanup undo) {
        HTMLElement cell = stop;
        HTMLElement row = cell == null ? null : Dom.related(cell, "parentElement");
        HTMLElement head = elements.titleRow();
        makeOthersInert(elements.window(), row, undo);
        if (head != null && head != row) {
            makeOthersInert(head, null, undo);
        }
        if (cell != null && row != null) {
            makeOthersInert(row, cell, undo);
            // From one of its controls, Tab goes on to the others.
            if (cell.querySelector(":focus") == null) {
                makeOthersInert(cell, null, undo);
            }
        }
    }

    @Override
    void remove() {
        cleanup.run();
        slots.columns.keepColumn(-1);
        if (stop != null) {
            stop.removeAttribute("tabindex");
        }
    }

    private void focusCame(JSObject event) {
        HTMLElement target = Events.target(event);
        HTMLElement cell = cellAround(target);
        if (cell != null) {
            takeColumnOf(cell);
            inHead = cell.getParentNode() == elements.titleRow();
        } else if (target.getParentNode() == elements.window() && rows.indexOfNode(target) >= 0) {
            focus.focusRow(rows.indexOfNode(target));
        }
    }

    private boolean keyPressed(JSObject event, HTMLElement cell) {
        boolean isF2 = Events.isKey(event, "F2");
        if (Events.target(event) != cell) {
            boolean leaves = (isF2 || Events.isKey(event, "Escape")) && !Events.flag(event, "isComposing");
            if (leaves) {
                focus(cell);
            }
            return leaves;
        }
        int row = rows.indexOfNode(cell);
        if (isF2 || Events.isKey(event, "Enter")) {
            return Focusables.focusFirstIn(cell);
        }
        if (row < 0 && Events.isKey(event, " ")) {
            HTMLElement button = cell.querySelector("[data-part=sort]");
            if (button != null) {
                button.click();
            }
            return true;
        }
        return !Events.flag(event, "altKey") && move(event, row);
    }

    /** False for a key that moves among the rows, which is left to their keyboard. */
    private boolean move(JSObject event, int row) {
        int inline = Events.inlineArrow(event, elements.host());
        boolean home = Events.isKey(event, "Home");
        if (home || Events.isKey(event, "End")) {
            boolean toCorner = Events.command(event);
            setColumn(home ? 0 : Integer.MAX_VALUE);
            if (toCorner && row >= 0 && (!home || Events.flag(event, "shiftKey"))) {
                return false;
            }
            if (toCorner && home && data.count() > 0) {
                scrolling.reveal(0);
            }
            focusCell(!toCorner ? row : home ? -1 : data.count() - 1, column);
        } else if (inline != 0) {
            focusCell(row, column + inline);
        } else if (row < 0 && (Events.isKey(event, "ArrowDown") || Events.isKey(event, "PageDown"))) {
            focusCell(Math.min(0, data.count() - 1), column);
        } else if (row <= 0 && (Events.isKey(event, "ArrowUp") || (row < 0 && Events.isKey(event, "PageUp")))) {
            focusCell(-1, column);
        } else {
            return false;
        }
        return true;
    }

    private void focus(@Nullable HTMLElement cell) {
        if (cell != null) {
            setStop(cell, true);
            if (cell.hasAttribute("aria-colindex")) {
                slots.columns.revealColumn(column);
            }
        }
    }

    /** The old one would lose the focus with its tab index, so the focus moves first. */
    private void setStop(HTMLElement cell, boolean withFocus) {
        HTMLElement old = stop;
        stop = cell;
        Dom.updateAttribute(cell, "tabindex", "0");
        if (withFocus || (old != null && old != cell && old == Dom.focusedNear(old))) {
            Dom.focusInPlace(cell);
        }
        if (old != null && old != cell) {
            old.removeAttribute("tabindex");
        }
    }

    private void takeColumnOf(@Nullable HTMLElement cell) {
        if (cell != null && cell.hasAttribute("aria-colindex")) {
            setColumn((int) Dom.numberAttribute(cell, "aria-colindex") - 1);
        }
    }

    private void setColumn(int wanted) {
        column = Math.max(0, Math.min(wanted, slots.columns.columnCount() - 1));
        slots.columns.keepColumn(column);
    }

    /** Of the head or of a row, and not of the foot, a group's header, a detail panel or a table inside a cell. */
    private @Nullable HTMLElement cellAround(HTMLElement target) {
        for (HTMLElement step = target; step != null; step = Dom.related(step, "parentElement")) {
            HTMLElement row = Dom.related(step, "parentElement");
            if (row != null
                    && (row == elements.titleRow()
                            || (row.getParentNode() == elements.window() && rows.indexOfNode(row) >= 0))) {
                return Events.matches(step, "[data-part=detail]") ? null : step;
            }
        }
        return null;
    }

    private @Nullable HTMLElement cellIn(@Nullable HTMLElement row) {
        return row == null ? null : cellAt(row, column + 1);
    }

    /** A placeholder has one cell for all columns. */
    @JSBody(
            params = {"row", "number"},
            script = "return row.querySelector(':scope>[aria-colindex=\"' + number + '\"],:scope>[data-part=span]');")
    private static native @Nullable HTMLElement cellAt(HTMLElement row, int number);
}

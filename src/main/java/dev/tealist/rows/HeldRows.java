package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowList;
import dev.tealist.spi.Passes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Tracks the rows that the user is using: the one with the focus, and those with selected text. */
final class HeldRows<T> {
    private final HTMLElement spacer;
    private final RowList<T> rows;
    private final Cleanup cleanup = new Cleanup();
    private @Nullable Row<T> focused;

    /**
     * Rows are marked when the selection changes, not as they are rendered. Otherwise, after Select All, every row that
     * is scrolled past would stay for good.
     */
    private boolean selectionMarked;

    /** {@code checkSoon} must run a pass in the next frame. */
    HeldRows(HTMLElement spacer, RowList<T> rows, Passes passes, Runnable checkSoon) {
        this.spacer = spacer;
        this.rows = rows;
        cleanup.listen(spacer, "focusin", event -> passes.request());
        // Not a microtask: that would run before the focus arrives at the next row, and take that row away.
        cleanup.listen(spacer, "focusout", event -> checkSoon.run());
        cleanup.listen(spacer.getOwnerDocument(), "selectionchange", event -> {
            if (selectionMarked) {
                selectionMarked = false;
                checkSoon.run();
            }
        });
    }

    /** Reads the focus and the selection. Call it before the rows are changed. */
    void update() {
        HTMLElement active = Dom.focusedNear(spacer);
        focused = Dom.contains(spacer, active) ? rows.containing(active) : null;

        if (!selectionMarked) {
            JSObject selection = Dom.selectionNear(spacer);
            selectionMarked = Dom.selectsText(selection);
            for (Row<T> row = rows.first(); row != null; row = row.next()) {
                row.setHasSelectedText(selectionMarked
                        && row.element() != null
                        && Dom.selects(selection, row.element().node()));
            }
        }
    }

    /** -1 if no row has the focus. */
    int focusedIndex() {
        return focused == null ? -1 : focused.index();
    }

    boolean hasFocus(Row<T> row) {
        return row == focused;
    }

    boolean isInUse(@Nullable Row<T> row) {
        return row != null && (row == focused || row.hasSelectedText());
    }

    /** Whether moving this element would cost the user their focus or selection. */
    boolean isNodeInUse(HTMLElement element) {
        return isInUse(rows.containing(element));
    }

    /** Which of the row's elements has the focus, counted in document order, or -1. */
    int placeOfFocus(Row<T> row) {
        HTMLElement active = Dom.focusedNear(spacer);
        return row == focused && row.element() != null && active != null
                ? Dom.subtree(row.element().node()).indexOf(active)
                : -1;
    }

    /** In a row that has been rebuilt, focuses the element in the same place. */
    void restoreFocus(HTMLElement element, int place) {
        JSObject successor = Dom.subtree(element).get(place);
        if (!Js.isNil(successor) && !Dom.contains(element, Dom.focusedNear(element))) {
            Dom.focusInPlace(successor);
        }
    }

    void destroy() {
        cleanup.run();
    }
}

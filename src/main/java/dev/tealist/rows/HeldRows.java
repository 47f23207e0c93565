package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The rows that the reader has a hold on, by the focus or a selection, and those that {@code keepMounted} names. */
public final class HeldRows<T> {
    private final View<T> view;
    private final RowList<T> rows;

    @Nullable
    public Row<T> focused;

    /**
     * Rows are marked when the selection changes, not as they come: after Select All, every row scrolled past would
     * otherwise stay for good.
     */
    private boolean selectionMarked;

    public HeldRows(View<T> view, RowList<T> rows, Cleanup undo) {
        this.view = view;
        this.rows = rows;
        HTMLElement spacer = view.skeleton.spacer;
        undo.listen(spacer, "focusin", event -> view.invalidate());
        // Not a microtask: that would run before the focus arrives at the next row, and take that row away.
        undo.listen(spacer, "focusout", event -> lookAgainSoon());
        undo.listen(spacer.getOwnerDocument(), "selectionchange", event -> {
            if (selectionMarked) {
                selectionMarked = false;
                lookAgainSoon();
            }
        });
    }

    /** Looks at the page. Call it before the rows are touched. */
    public void update() {
        HTMLElement spacer = view.skeleton.spacer;
        HTMLElement active = Dom.focusedNear(spacer);
        focused = Dom.contains(spacer, active) ? rows.holding(active) : null;

        if (!selectionMarked) {
            JSObject selection = Dom.selectionNear(spacer);
            selectionMarked = Dom.selectsText(selection);
            for (Row<T> row = rows.first(); row != null; row = row.next) {
                row.selected = selectionMarked && row.cell != null && Dom.selects(selection, row.cell.element);
            }
        }
    }

    public boolean inUse(@Nullable Row<T> row) {
        return row != null && (row == focused || row.selected);
    }

    /** The focused row's neighbours are for Tab to go to. */
    public void keepRows() {
        for (int index : view.settings.keepMounted) {
            view.rows.keep(index);
        }
        for (int step = -1; step <= 1 && focused != null && focused.index >= 0; step++) {
            view.rows.keep(focused.index + step);
        }
    }

    /** Which of the row's elements has the focus, in document order, or -1. */
    public int placeOfFocus(Row<T> row) {
        HTMLElement active = Dom.focusedNear(view.skeleton.spacer);
        return row == focused && row.cell != null && active != null
                ? Dom.subtree(row.cell.element).indexOf(active)
                : -1;
    }

    /** A row that has been built anew gives the focus to the element in the same place. */
    public void restoreFocus(HTMLElement element, int place) {
        JSObject successor = Dom.subtree(element).get(place);
        if (!Js.isNil(successor) && !Dom.contains(element, Dom.focusedNear(element))) {
            Dom.focusInPlace(successor);
        }
    }

    private void lookAgainSoon() {
        view.scheduler.requestFrame();
        view.rows.outdated = true;
    }
}

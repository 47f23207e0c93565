package dev.tealist.plugin.selection;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.FormFields;
import dev.tealist.data.Change;
import dev.tealist.data.SelectionSet;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Callbacks.BooleanListener;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A checkbox at the start of each row, and in a table's head one for all. Each is the last child of the row or of its first cell,
 * out of the flow, and is away while that is rendered. So the application's renderer finds its own elements where it put them.
 */
final class RowCheckboxes<T> extends Part<T> {
    private static final String OF_ROW = ":scope>[data-part=checkbox]";
    private static final String OF_CELLS = ":scope>*>input[data-part=checkbox]";
    private static final String FIRST_CELL = ":scope>[aria-colindex='1']";
    private static final String HOLDER =
            "[data-checkboxes=rows]>[data-index],[data-checkboxes=cells]>*>tr:not([data-part])>[aria-colindex='1']";
    private static final String RULES = ":where(" + HOLDER + "){position:relative}" + HOLDER
            + "{padding-inline-start:var(--tealist-checkbox-room,2.5em)!important;box-sizing:border-box}";

    private final SelectionSet<T> selected;
    private final SelectionSettings<T> settings;
    private final RowWitness<T> selectedRow;
    private final RowWitness<T> unselectedRow;
    private final boolean inTable;
    private final Cleanup cleanup = new Cleanup();
    private final Cleanup marks = new Cleanup();

    RowCheckboxes(ViewParts<T> view, SelectionSet<T> selected, SelectionSettings<T> settings, BooleanListener setAll) {
        super(view);
        this.selected = selected;
        this.settings = settings;
        selectedRow = new RowWitness<>(data, selected, true);
        unselectedRow = new RowWitness<>(data, selected, false);
        inTable = Events.matches(elements.widget(), "table");
        elements.addRules(RULES, cleanup);
        cleanup.handle(elements.spacer(), "click", event -> {
            HTMLElement head = elements.titleRow();
            if (head != null && Events.target(event) == checkboxIn(head)) {
                setAll.accept(!isEveryRowSelected());
            }
            // The browser has ticked it, whatever has become of the selection.
            if (Events.matches(Events.target(event), "[data-part=checkbox]")) {
                passes.request();
            }
        });
    }

    void beforeRender() {
        HTMLElement around = inTable ? elements.widget() : elements.window();
        if (marks.renewFor(around)) {
            marks.setAttribute(around, "data-checkboxes", inTable ? "cells" : "rows");
        }
        for (Row<T> row = list.first(); row != null && !elements.areRendered(); row = row.next) {
            if (row.element != null && row.needsRender) {
                removeFrom(row.element.node());
            }
        }
    }

    void follow(Change change) {
        selectedRow.follow(change);
        unselectedRow.follow(change);
    }

    /** While it is {@code locked}, no box can be ticked. */
    void show(boolean locked) {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            RowElement<T> element = row.element;
            HTMLElement box = element == null || element.isPlaceholder() || row.index < 0
                    ? null
                    : obtainIn(element.node(), false);
            if (box != null) {
                FormFields.setBox(box, selected.hasRow(row.index), false, locked || selected.isDisabled(row.index));
            }
        }
        HTMLElement head = settings.multiple ? elements.titleRow() : null;
        HTMLElement all = head == null ? null : obtainIn(head, true);
        if (all != null) {
            boolean every = isEveryRowSelected();
            FormFields.setBox(all, every, !every && isAnyRowSelected(), locked || data.count() == 0);
        }
    }

    private boolean isAnyRowSelected() {
        return data.items().isComplete() ? selectedRow.exists() : selected.countInScope() > 0;
    }

    private boolean isEveryRowSelected() {
        return isAnyRowSelected() && !unselectedRow.exists() && (data.items().isComplete() || selected.coversScope());
    }

    void remove() {
        cleanup.run();
        marks.run();
        list.forEachElement(row -> removeFrom(row.node()));
        HTMLElement head = elements.titleRow();
        if (head != null) {
            removeFrom(head);
        }
    }

    private @Nullable HTMLElement checkboxIn(HTMLElement row) {
        return row.querySelector(inTable ? OF_CELLS : OF_ROW);
    }

    private void removeFrom(HTMLElement row) {
        HTMLElement box = checkboxIn(row);
        if (box != null) {
            Dom.remove(box);
        }
    }

    /** Null while a table's first column is out of the page. */
    private @Nullable HTMLElement obtainIn(HTMLElement row, boolean forAll) {
        HTMLElement holder = inTable ? row.querySelector(FIRST_CELL) : row;
        HTMLElement box = checkboxIn(row);
        if (box != null && box.getParentNode() == holder) {
            return box;
        }
        removeFrom(row);
        if (holder == null) {
            return null;
        }
        box = elements.createPart(
                holder,
                "input",
                "checkbox",
                "position:absolute;inset-block:0;inset-inline-start:.75em;margin:auto 0;font:inherit;width:1em;height:1em");
        box.setAttribute("type", "checkbox");
        if (forAll) {
            box.setAttribute("aria-label", settings.selectAllLabel);
            return box;
        }
        // The row takes the keys. An option can hold no control, and tells its state itself.
        box.setAttribute("tabindex", "-1");
        box.setAttribute(inTable ? "aria-labelledby" : "aria-hidden", inTable ? Dom.idOf(holder) : "true");
        return box;
    }
}

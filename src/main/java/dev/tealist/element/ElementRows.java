package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Part;
import dev.tealist.spi.RowOwner;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Rows that are the server's own elements, so they keep their attributes and listeners, and other scripts may swap them. */
final class ElementRows extends Part<Value> implements RowOwner<Value> {
    private static final String OWN_ROW = "tealistRow";

    private final ChangedRows changed;
    private final IntConsumer onDeleted;
    private final Cleanup cleanup = new Cleanup();

    /** The rows that are in the page belong to data that has gone, so changes to them no longer count. */
    private boolean dirty;

    private boolean touched;

    /** {@code onDeleted} gets the index of a row that another script has removed. */
    ElementRows(ViewParts<Value> view, ChangedRows changed, IntConsumer onDeleted) {
        super(view);
        this.changed = changed;
        this.onDeleted = onDeleted;
        cleanup.add(new UserFunction(observe(elements.spacer(), Js.function(this::mutated)), Js.undefined()));
        // When htmx settles an element that has an id, it puts back the style that the server sent.
        cleanup.listen(elements.spacer(), "htmx:afterSettle", event -> restyle(list.containing(Events.target(event))));
    }

    /** Call it before the data is replaced. */
    void forgetChanges(boolean keepsOwnKeys) {
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            noteEdits(row);
        }
        changed.forget(keepsOwnKeys);
        dirty = true;
    }

    @Override
    public boolean catchUp() {
        boolean any = touched;
        touched = false;
        HTMLElement previous = null;
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            RowElement<Value> element = row.element;
            if (element != null && element.node().getParentNode() != elements.window()) {
                any = true;
                previous = takeReplacement(row, element, previous);
            } else if (element != null) {
                previous = element.node();
            }
        }
        return any;
    }

    @Override
    public IndexRange provide(IndexRange range, Predicate<Row<Value>> isKept) {
        Row<Value> leaving = list.retain(
                row -> row.index >= 0 && (range.contains(row.index) || isKept.test(row) || awaitsAnswer(row)));
        for (; leaving != null; leaving = leaving.next) {
            retire(leaving);
        }
        for (int index = range.first(); index <= range.last(); index++) {
            list.ensure(index);
        }
        // All that leave go first, as an element may be about to stand for another row.
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            if (!showsItsItem(row)) {
                retire(row);
            }
        }
        dirty = false;
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            prepare(row);
        }
        return range;
    }

    @Override
    public void arrange() {
        HTMLElement window = elements.window();
        HTMLElement cursor = Dom.related(window, "firstElementChild");
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            if (row.header() != null) {
                cursor = place(row.header().node(), cursor);
            }
            if (row.element != null) {
                cursor = place(row.element.node(), cursor);
            }
        }
        for (HTMLElement next; cursor != null; cursor = next) {
            next = Dom.related(cursor, "nextElementSibling");
            Faults.warn("an element among the rows is removed: a row can be swapped only for one element");
            Dom.remove(cursor);
        }
    }

    @Override
    public void clear() {
        for (Row<Value> row = list.retain(any -> false); row != null; row = row.next) {
            retire(row);
        }
        if (passes.isDestroyed()) {
            cleanup.run();
            changed.destroy();
        }
    }

    /** Returns what the next element must come before. */
    private @Nullable HTMLElement place(HTMLElement element, @Nullable HTMLElement cursor) {
        if (element == cursor) {
            return Dom.related(element, "nextElementSibling");
        }
        yieldRadios(element);
        Dom.insertBefore(elements.window(), element, cursor);
        Html.activate(element);
        return cursor;
    }

    /** A row whose page has left the cache goes on showing its item. */
    private boolean showsItsItem(Row<Value> row) {
        RowElement<Value> element = row.element;
        Value item = data.items().get(row.index);
        if (element == null || item == null) {
            return element != null && (element.isPlaceholder() ? element.renderedIndex() == row.index : !dirty);
        }
        return element.node() == changed.elementOf(item.value);
    }

    private void prepare(Row<Value> row) {
        Value item = data.items().get(row.index);
        RowElement<Value> element = row.element;
        if (item == null && element == null) {
            HTMLElement node = elements.createItem(data.settings().itemTag, false);
            slots.placeholders.fill(node, row.index);
            row.element = RowElement.forPlaceholder(node, row.index);
        } else if (item != null && (element == null || row.dirty || !item.equals(element.item()))) {
            show(row, item, element == null ? nodeFor(item) : element.node());
        }
        row.dirty = false;
    }

    /** Two rows may have one key, as when a server's data has shifted between two pages. */
    private HTMLElement nodeFor(Value item) {
        HTMLElement node = changed.elementOf(item.value);
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            if (row.element != null && row.element.node() == node) {
                return node == item.value ? Dom.asElement(node.cloneNode(true)) : Dom.asElement(item.value);
            }
        }
        return node;
    }

    private void show(Row<Value> row, Value item, HTMLElement node) {
        RowElement<Value> known = ownRowOf(node);
        RowElement<Value> element = known == null ? RowElement.forRow(node, this) : known;
        keepOwnRow(node, element);
        if (!node.hasAttribute("role")) {
            elements.giveRole(node, elements.itemRole());
        }
        Dom.setAttribute(node, "data-index", row.index);
        numberCells(node);
        if (row.element != element) {
            row.element = element;
        }
        row.scheduleRender(item);
    }

    private void numberCells(HTMLElement row) {
        NativeArray cells = slots.columns.columnCount() == 0 ? NativeArray.create() : Dom.all(row, ":scope>:is(td,th)");
        for (int i = 0, number = 1; i < cells.getLength(); i++) {
            HTMLElement cell = Dom.asElement(cells.get(i));
            Dom.setAttribute(cell, "aria-colindex", number);
            if (!cell.hasAttribute("role")) {
                cell.setAttribute("role", Events.matches(cell, "th") ? "rowheader" : "cell");
            }
            number += (int) Js.number(cell, "colSpan");
        }
    }

    private void retire(Row<Value> row) {
        RowElement<Value> element = row.element;
        if (element == null) {
            return;
        }
        noteEdits(row);
        Value item = element.item();
        row.element = null;
        rows.stopObserving(element);
        if (item == null) {
            Dom.remove(element.node());
        } else {
            changed.putAway(item.value, element.node());
        }
    }

    private void noteEdits(Row<Value> row) {
        RowElement<Value> element = row.element;
        Value item = element == null ? null : element.item();
        if (element != null && item != null && !dirty) {
            changed.noteIfEdited(item.value, element.node());
        }
    }

    /** Another script has taken the row's element out. What it has put in that place is the row from now on, and is returned. */
    private @Nullable HTMLElement takeReplacement(
            Row<Value> row, RowElement<Value> old, @Nullable HTMLElement previous) {
        Value item = old.item();
        row.element = null;
        rows.stopObserving(old);
        if (item == null || row.index < 0 || dirty) {
            return previous;
        }
        HTMLElement next = previous == null
                ? Dom.related(elements.window(), "firstElementChild")
                : Dom.related(previous, "nextElementSibling");
        HTMLElement node = next != null && list.containing(next) == null ? next : createGap(next);
        changed.note(item.value, node);
        show(row, item, node);
        if (node != next) {
            Js.queueMicrotask(Js.function(unused -> onDeleted.accept(row.index)));
        }
        return node;
    }

    /** It stands for a row that has been deleted, and takes no room. */
    private HTMLElement createGap(@Nullable HTMLElement next) {
        HTMLElement gap = elements.createItem(data.settings().itemTag, false);
        gap.setAttribute("aria-hidden", "true");
        gap.getStyle().setCssText("height:0;min-height:0;margin:0;padding:0;border:0;overflow:hidden");
        Dom.insertBefore(elements.window(), gap, next);
        return gap;
    }

    private void mutated(JSObject argument) {
        NativeArray records = (NativeArray) argument;
        for (int i = 0; i < records.getLength(); i++) {
            JSObject target = Js.get(records.get(i), "target");
            Row<Value> row = list.containing(target);
            RowElement<Value> element = row == null ? null : row.element;
            Value item = element == null ? null : element.item();
            if (element != null && item != null && !dirty) {
                changed.note(item.value, element.node());
                if (target == element.node()) {
                    restyle(row);
                }
            }
        }
        int inPage = 0;
        boolean lacksRow = false;
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            inPage += (row.element == null ? 0 : 1) + (row.header() == null ? 0 : 1);
            lacksRow |= row.element != null && row.element.node().getParentNode() != elements.window();
        }
        if (lacksRow || Js.number(elements.window(), "childElementCount") > inPage) {
            touched = true;
            passes.request();
        }
    }

    /** A table's row may have other cells, or have lost the styles that lay them out. */
    private void restyle(@Nullable Row<Value> row) {
        if (row != null && row.element != null && slots.columns.columnCount() > 0) {
            row.element.setParts(null);
            row.dirty = true;
            touched = true;
            passes.request();
        }
    }

    /** htmx can swap only what is still in the page when its answer comes. */
    private static boolean awaitsAnswer(Row<Value> row) {
        RowElement<Value> element = row.element;
        return element != null
                && (Events.matches(element.node(), ".htmx-request")
                        || element.node().querySelector(".htmx-request") != null);
    }

    /** A radio button that the server has checked must not undo the user's choice in another row as it comes into the page. */
    @JSBody(
            params = "row",
            script =
                    "row.isConnected || row.querySelectorAll('[type=radio][name]:checked').forEach(function (radio) {"
                            + " radio.checked = !Array.from(document.getElementsByName(radio.name)).some(function (other) { return other.checked && !other.defaultChecked; }); });")
    private static native void yieldRadios(HTMLElement row);

    /** Returns the function that ends the observing. */
    @JSBody(
            params = {"e", "f"},
            script =
                    "var observer = new MutationObserver(f); observer.observe(e, { childList: true, characterData: true, subtree: true }); return observer.disconnect.bind(observer);")
    private static native JSObject observe(HTMLElement e, JSObject f);

    /** What the view has written to the element is remembered with that, for when it comes back. */
    @JSBody(
            params = {"node", "element"},
            script = "node." + OWN_ROW + " = element;")
    private static native void keepOwnRow(HTMLElement node, RowElement<Value> element);

    @JSBody(params = "node", script = "return node." + OWN_ROW + " || null;")
    private static native @Nullable RowElement<Value> ownRowOf(HTMLElement node);
}

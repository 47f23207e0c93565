package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Sequence;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.Value;
import dev.tealist.page.ElementPath;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Part;
import dev.tealist.spi.RowOwner;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Puts the server's own elements into the page. Besides the rendered rows, those that the page still needs are there too, <em>parked</em>:
 * hidden in their places, where their form and other scripts find them.
 */
final class ElementRows extends Part<Value> implements RowOwner<Value> {
    private final SelectAll selectAll;

    /** Rendered or parked, in the order of the window's children. */
    private final Sequence<ServerRow> inPage = new Sequence<>();

    private int readings;
    private boolean hasNewData = true;
    private boolean rechecksParked;

    ElementRows(ViewParts<Value> view, SelectAll selectAll) {
        super(view);
        this.selectAll = selectAll;
        Elements.childrenOf(elements.window()).forEach(node -> enter(ServerRow.of(node)));
    }

    Sequence<ServerRow> inPage() {
        return inPage;
    }

    /** Goes through the rows in memory and those in the page, of which some come twice. */
    void forEach(Consumer<ServerRow> action) {
        data.items().forEach(item -> action.accept(ServerRow.of(item.value)));
        inPage.forEach(action);
    }

    @Nullable
    ServerRow containing(JSObject node) {
        return inPage.find(row -> Dom.contains(row.node, node));
    }

    /** Puts into an answer the elements in the page whose rows it has unchanged, so that they keep their state. */
    ItemArray<Value> reuse(Elements answer, int start) {
        JSMap<JSObject, JSObject> byKey = new JSMap<>();
        inPage.forEach(row -> byKey.set(row.key, row.node));
        Elements given = answer.slice(0);
        for (int i = 0; i < given.getLength(); i++) {
            ServerRow fresh = ServerRow.of(given.get(i));
            int index = start + i;
            ServerRow old = byKey.has(fresh.key)
                    ? ServerRow.of(byKey.get(fresh.key))
                    : inPage.find(row -> !fresh.hasOwnKey()
                            && !row.hasOwnKey()
                            && row.hasMarkupOf(fresh)
                            && (row.index == index
                                    || given.filter(other -> row.hasMarkupOf(ServerRow.of(other)))
                                                    .getLength()
                                            == 1));
            if (old != null && old.isFromScript && Entries.wouldLoseText(old.node, fresh.node)) {
                // It has been swapped for a form, which the user has not sent yet.
                answer.set(i, old.node);
            } else if (old != null && old.hasMarkupOf(fresh) && answer.indexOf(old.node) < 0) {
                old.html = fresh.html;
                old.isFromPage = false;
                answer.set(i, old.node);
            }
        }
        return JsItems.copyOf("rows", answer);
    }

    void follow(Change change) {
        hasNewData = true;
        inPage.forEach(row -> row.index = change.replacesAll() ? -1 : row.index);
    }

    /** Has the next pass ask of each parked row whether it is still needed, and show the new data that has waited for the user. */
    void recheck() {
        hasNewData = true;
        passes.requestFrame();
    }

    /** Parks a row that is not in the page. */
    void enter(ServerRow row) {
        if (!row.isInPage) {
            row.isInPage = true;
            row.wasInserted = row.node.getParentNode() == elements.window();
            row.setParked(!row.wasInserted);
            inPage.add(row);
        }
    }

    void leave(ServerRow row) {
        row.isInPage = false;
        inPage.remove(row);
        Dom.remove(row.node);
    }

    /** The new element takes the place of the old one, and what the user has entered in that. */
    void replace(ServerRow old, ServerRow fresh) {
        HTMLElement focused = Dom.focusedNear(old.node);
        ElementPath focus =
                focused != null && Dom.contains(old.node, focused) ? new ElementPath(old.node, focused) : null;
        fresh.key = old.key;
        fresh.index = fresh.index < 0 ? old.index : fresh.index;
        fresh.isUsed = old.isUsed;
        selectAll.applyTo(fresh.node);
        if (Dom.isConnected(old.node) && !Dom.isConnected(fresh.node)) {
            insert(fresh.node, old.node);
        }
        enter(fresh);
        fresh.setParked(old.isParked);
        leave(old);
        Entries.carry(old.node, fresh.node);
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            if (row.element != null && row.element.node() == old.node) {
                show(row, fresh);
            }
        }
        if (focus != null && !fresh.isParked) {
            focus.focusIn(fresh.node);
        }
    }

    @Override
    public boolean catchUp() {
        return hasNewData;
    }

    @Override
    public IndexRange provide(IndexRange range, Predicate<Row<Value>> isKept) {
        takeNewData();
        retireAll(list.cover(range, isKept));
        for (Row<Value> row = list.first(); row != null; row = row.next) {
            prepare(row);
        }
        return range;
    }

    @Override
    public void arrange() {
        takeNewData();
        JSMap<JSObject, JSObject> rendered = new JSMap<>();
        list.forEachElement(element -> rendered.set(element.node(), element.node()));
        inPage.filter(row -> !rendered.has(row.node) && (rechecksParked || !row.isParked))
                .forEach(row -> {
                    if (isNeeded(row)) {
                        row.setParked(true);
                    } else {
                        leave(row);
                    }
                });
        rechecksParked = false;
        inPage.sortBy(row -> row.index);
        HTMLElement cursor = Dom.related(elements.window(), "firstElementChild");
        for (int place = 0; place < inPage.size(); place++) {
            HTMLElement node = inPage.get(place).node;
            // An element with the focus would lose that, so the others are moved around it.
            if (node == cursor || (rendered.has(node) && Events.matches(node, ":focus-within"))) {
                cursor = Dom.related(node, "nextElementSibling");
            } else {
                insert(node, cursor);
            }
        }
    }

    @Override
    public void clear() {
        retireAll(list.retain(any -> false));
    }

    private void retireAll(@Nullable Row<Value> chain) {
        for (Row<Value> row = chain; row != null; row = row.next) {
            retire(row);
        }
    }

    private void takeNewData() {
        if (!hasNewData) {
            return;
        }
        hasNewData = false;
        rechecksParked = true;
        readings++;
        JSMap<JSObject, JSObject> loaded = new JSMap<>();
        Sequence<ServerRow> arrivals = new Sequence<>();
        data.items().forEachChanged(Change.refreshAll(), index -> {
            ServerRow row = rowAt(index);
            if (row != null) {
                if (row.seenIn == 0) {
                    arrivals.add(row);
                }
                row.index = index;
                row.seenIn = readings;
                loaded.set(row.key, row.node);
            }
        });
        inPage.filter(row -> row.seenIn != readings && !row.element.isPlaceholder())
                .forEach(old -> {
                    if (!loaded.has(old.key)) {
                        checkPlace(old);
                    } else if (!isBusy(old, ServerRow.of(loaded.get(old.key)).index)) {
                        replace(old, ServerRow.of(loaded.get(old.key)));
                    } else {
                        arrivals.remove(ServerRow.of(loaded.get(old.key)));
                    }
                });
        arrivals.forEach(row -> selectAll.applyTo(row.node));
        arrivals.filter(row -> !row.isInPage && isTicked(row)).forEach(this::enter);
    }

    /** A row that is not in memory has only left the cache, unless another has its index. With all rows in memory, it is gone then. */
    private void checkPlace(ServerRow row) {
        if (row.index >= 0 && (row.index >= data.count() || rowAt(row.index) != null)) {
            row.index = -1;
            if (data.items().isComplete()) {
                leave(row);
            }
        }
    }

    /** Whether the user is typing, pressing or selecting in the row that is rendered at this index, so that new data must wait. */
    private boolean isBusy(ServerRow row, int index) {
        Row<Value> shown = list.at(index);
        HTMLElement focused = Dom.innermostFocus(row.node);
        return shown != null
                && shown.element == row.element
                && (shown.hasSelectedText
                        || Events.matches(row.node, ":active")
                        || (focused != null
                                && Events.isField(focused)
                                && Dom.holds(row.node, focused)
                                && Entries.areIn(row.node)));
    }

    private boolean isNeeded(ServerRow row) {
        return row.namedUntil > Js.now()
                || (row.index >= 0 && (row.isUsed || row.isGap))
                || ((row.index >= 0 || row.hasOwnKey()) && (Entries.areIn(row.node) || isTicked(row)))
                // htmx can swap only what is still in the page when its answer comes.
                || Events.matches(row.node, ".htmx-request")
                || row.node.querySelector(".htmx-request") != null;
    }

    /** Whether a form around the row would miss a box of it. A tick that has been sent counts only while its row can be scrolled to. */
    private boolean isTicked(ServerRow row) {
        return Elements.in(row.node, "input[name]:checked")
                .any(box -> !Entries.hasFormIn(box, row.node)
                        && !selectAll.covers(box)
                        && (row.index >= 0 || box.hasAttribute("checked")));
    }

    private @Nullable ServerRow rowAt(int index) {
        Value item = data.items().get(index);
        return item == null ? null : ServerRow.of(item.value);
    }

    /** A row whose page has left the cache goes on showing its element. An element that the data has twice shows once. */
    private void prepare(Row<Value> row) {
        ServerRow shown = row.element == null ? null : ServerRow.of(row.element.node());
        ServerRow wanted = rowAt(row.index);
        if (shown != null && shown.isInPage && !row.isPlaceholder() && (wanted == null || isBusy(shown, row.index))) {
            wanted = shown;
        } else if (wanted == null || wanted.index != row.index) {
            wanted = inPage.find(other -> other.index == row.index && !other.element.isPlaceholder());
        }
        if (wanted == null) {
            wanted = shown != null && row.isPlaceholder() && shown.index == row.index
                    ? shown
                    : createPlaceholder(row.index);
        }
        wanted.index = row.index;
        if (row.element != wanted.element) {
            show(row, wanted);
        }
        row.dirty = false;
    }

    private ServerRow createPlaceholder(int index) {
        ServerRow row = ServerRow.of(elements.createItem(data.settings().itemTag, false));
        row.element = RowElement.forPlaceholder(row.node, index);
        slots.placeholders.fill(row.node, index);
        return row;
    }

    private void show(Row<Value> row, ServerRow shown) {
        retire(row);
        enter(shown);
        shown.setParked(false);
        row.element = shown.element;
        if (!shown.node.hasAttribute("role")) {
            elements.giveRole(shown.node, elements.itemRole());
        }
        if (!row.isPlaceholder()) {
            row.scheduleRender(new Value(shown.node));
        }
    }

    /** Its element stays in the page until the rows are arranged. */
    private void retire(Row<Value> row) {
        if (row.element != null) {
            rows.stopObserving(row.element);
            row.element = null;
        }
    }

    private void insert(HTMLElement node, @Nullable HTMLElement next) {
        if (!Dom.isConnected(node)) {
            Entries.prepare(node, elements.window());
        }
        Dom.insertBefore(elements.window(), node, next);
        ServerRow.of(node).wasInserted = true;
    }
}

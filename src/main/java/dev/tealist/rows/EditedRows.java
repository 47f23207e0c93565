package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeKeys;
import dev.tealist.data.Change;
import dev.tealist.data.Ints;
import dev.tealist.data.Items;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import dev.tealist.page.EditedField;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowList;
import dev.tealist.page.StyleRules;
import dev.tealist.spi.BasePart;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.IndexRange;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The rows in which the user has entered something. Such a row keeps its element until its item is removed or its form is
 * reset. Out of sight it is <em>parked</em>: it stays in its place among the rows' elements, hidden, so that its form still has its
 * fields, but it leaves the {@link RowList}, so that a frame does no work for it.
 */
final class EditedRows<T> extends BasePart<T> implements ViewSlots.Edits<T> {

    private final SizeWatcher<T> watcher;
    private final HeldRows<T> held;
    private final Typing<T> typing;
    private final ChosenRadios radios = new ChosenRadios();

    /** In order of index. Those whose index is not known come first. */
    private final Sequence<Row<T>> all = new Sequence<>();
    /** The data has changed since the parked rows were last brought up to date. */
    private boolean dirty;

    /** The row whose update was last put off because the user was typing in it. */
    private @Nullable Row<T> waiting;

    private boolean isListening;
    /** A parked row with an invalid field. It is in the page for a frame, so that the browser can take the user to it. */
    private @Nullable Row<T> invalid;

    EditedRows(BasePart<T> view, SizeWatcher<T> watcher, HeldRows<T> held) {
        super(view);
        this.watcher = watcher;
        this.held = held;
        typing = new Typing<>(view);
        lifetime.listen(elements.spacer(), "input", this::take);
    }

    @Override
    public Sequence<Row<T>> all() {
        return all;
    }

    @Override
    public Sequence<Row<T>> dirty() {
        return dirty ? all : new Sequence<>();
    }

    @Override
    public void itemChanged(Row<T> row, Change change) {
        typing.itemChanged(row, change.cause() == Change.Cause.REFRESH, held.targetOfInput());
    }

    @Override
    public boolean mayRender(Row<T> row, HTMLElement part, boolean forNewIndex) {
        if (row.isEdited()) {
            if (!typing.allowsRendering(part, forNewIndex)) {
                waiting = row;
                return false;
            }
            row.rememberFields(part);
        }
        return true;
    }

    /** Takes in an {@code input} event. */
    private void take(JSObject event) {
        HTMLElement field = Events.innermostTarget(event);
        Row<T> row = list.containing(Events.target(event));
        if (row == null || row.element == null || row.item == null || Events.matches(field, "[data-part=checkbox]")) {
            return;
        }
        if (!row.isEdited()) {
            all.add(row);
            all.sortBy(one -> one.index);
            row.element.markEdited();
            listen();
        }
        row.lastData = data.items();
        EditedField edited = row.addField(field, typing.take(event, field));
        edited.setWinner(null);
        radios.take(edited, row.element.node(), elements.window());
        // A custom field may make its inside anew from a value of its own.
        row.addField(Events.target(event), Js.undefined());
    }

    @Override
    public @Nullable HTMLElement parkedBefore(int index) {
        for (int place = placeOf(index) - 1; place >= 0; place--) {
            RowElement<T> element = all.get(place).element;
            if (all.get(place).parked && element != null && element.node().getParentNode() != null) {
                return element.node();
            }
        }
        return null;
    }

    @Override
    public int countBefore(int index) {
        return placeOf(index) - placeOf(0);
    }

    @Override
    public void follow(Change change) {
        if (all.size() > 0) {
            dirty = true;
            findByKey(change);
            all.forEach(row -> row.parked = row.parked || row.index < 0);
            all.sortBy(one -> one.index);
        }
    }

    @Override
    public void startBatch(IndexRange range, Predicate<Row<T>> stays) {
        if (all.size() == 0) {
            return;
        }
        radios.remember();
        if (invalid != null && invalid.index >= 0) {
            Row<T> kept = list.at(invalid.index);
            (kept == null ? list.add(new Row<>(invalid.index)) : kept).keptFor |= Row.BATCH;
        }
        for (Row<T> row = list.retain(one -> !one.isEdited() || stays.test(one)); row != null; row = row.next) {
            park(row);
            if (row == waiting) {
                waiting = null;
                row.dirty = true;
                dirty = true;
            }
        }
        for (Row<T> row = list.first(); row != null; row = row.next) {
            row.parked = false;
            if (row.index >= 0 && !range.contains(row.index)) {
                unparkWithin(row.index, row.index);
            }
        }
        unparkWithin(range.first(), range.last());
        for (int place = all.size() - 1; dirty && place >= 0; place--) {
            endIfOver(all.get(place));
        }
    }

    @Override
    public void endBatch() {
        for (Row<T> row = all.size() == 0 ? null : list.first(); row != null; row = row.next) {
            row.restoreFields();
        }
        dirty().forEach(row -> {
            if (row.parked && row.index >= 0) {
                row.restoreFields();
            }
            if (row.parked) {
                park(row);
            }
        });
        dirty = false;
        radios.restore();
        typing.afterRendering();
    }

    @Override
    public void replaceElements(Runnable releaseAll) {
        list.retain(row -> !row.isEdited());
        all.forEach(row -> {
            row.rememberFields(null);
            list.add(row);
        });
        releaseAll.run();
        all.forEach(this::park);
        dirty = true;
    }

    private void listen() {
        if (isListening) {
            return;
        }
        isListening = true;
        HTMLElement spacer = elements.spacer();
        typing.listen();
        lifetime.listen(spacer, "invalid", this::revealInvalid);
        elements.links().add(lifetime, undo -> {
            StyleRules.adopt(elements.host(), RowElement.PARKED_RULE, undo);
            // Only once the event is over is it known whether a listener has cancelled it.
            undo.listen(Dom.rootOf(spacer), "reset", event -> undo.startTimer(() -> takeReset(event), 0));
        });
    }

    /** The browser reports a form's first invalid field. A mere {@code checkValidity} must not scroll, so this does not. */
    private void revealInvalid(JSObject event) {
        Row<T> row = invalid == null ? all.find(one -> one.contains(Events.target(event))) : null;
        if (row != null && row.parked) {
            invalid = row;
            Js.requestFrame(Js.function(unused -> invalid = null));
            passes.request();
            passes.flushForInput();
        }
    }

    private void takeReset(JSObject event) {
        HTMLElement form = Events.target(event);
        if (!Events.flag(event, "defaultPrevented")) {
            boolean isAround = Dom.contains(form, elements.host());
            all.forEach(row -> row.fields()
                    .removeIf(field ->
                            isAround || Js.get(field.element(), "form") == form || Dom.holds(form, field.element())));
            dirty = true;
            passes.request();
        }
    }

    private void park(Row<T> row) {
        row.parked = true;
        row.keptFor = 0;
        row.setHeader(null);
        RowElement<T> element = row.element;
        if (element != null) {
            watcher.unobserve(element);
            element.setParked(true);
        }
    }

    private void unparkWithin(int first, int last) {
        for (int place = placeOf(first); place < all.size() && all.get(place).index <= last; place++) {
            if (all.get(place).parked) {
                unpark(all.get(place));
            }
        }
    }

    private void unpark(Row<T> row) {
        Row<T> other = row.index < 0 ? null : list.at(row.index);
        if (other != null) {
            row.keptFor = other.keptFor;
            other.index = Change.GONE;
        }
        row.parked = false;
        row.measureAgain();
        list.add(row);
    }

    /**
     * An item that other items have replaced may only be filtered out. So its row waits for it, but out of the page, where no
     * form has it. A framework has unmounted that row, as it would any other.
     */
    private void endIfOver(Row<T> row) {
        T item = row.item;
        boolean isOtherData = row.lastData != data.items();
        boolean isMissing = row.index < 0
                && item != null
                && !(isOtherData && data.items().isRemote())
                && !data.items().mayHide(data.keyOf(item));
        if (row.fields().size() == 0 || (isMissing && (!isOtherData || elements.areRendered()))) {
            all.remove(row);
            row.endEditing();
            if (row.element != null) {
                row.element.node().removeAttribute("data-edited");
            }
            if (row.parked) {
                unpark(row);
            }
        } else if (row.element != null) {
            row.element.setInForm(!isMissing);
        }
    }

    private void findByKey(Change change) {
        Items<T> items = data.items();
        KeyTable places = new NativeKeys(data.settings().toNative);
        boolean seeks = false;
        for (int place = 0; place < all.size(); place++) {
            Row<T> row = all.get(place);
            T item = row.item;
            // A source's row that is not in memory may have moved.
            if (item != null && (row.index < 0 || items.get(row.index) == null)) {
                places.put(data.identityOf(item), place);
                seeks = true;
            } else {
                row.lastData = items;
            }
        }
        if (seeks && !items.isGenerated()) {
            items.forEachChanged(change, index -> {
                T item = items.get(index);
                int place = item == null ? -1 : places.get(data.identityOf(item));
                if (item != null && place >= 0 && moveTo(all.get(place), index, item)) {
                    places.put(data.identityOf(item), -1);
                }
            });
        }
    }

    /** False if the item is not the row's after all, or has an edited row already, as one with the same key may. */
    private boolean moveTo(Row<T> row, int index, T item) {
        T old = row.item;
        if (old == null
                || !data.identityOf(old).equals(data.identityOf(item))
                || all.find(other -> other.index == index) != null) {
            return false;
        }
        Row<T> other = list.at(index);
        if (other != null) {
            other.index = Change.GONE;
        }
        row.index = index;
        row.item = item;
        row.lastData = data.items();
        return true;
    }

    private int placeOf(int index) {
        return Ints.firstWhere(all.size(), place -> all.get(place).index >= index);
    }
}

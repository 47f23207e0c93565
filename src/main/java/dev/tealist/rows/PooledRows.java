package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.data.Sequence;
import dev.tealist.page.ElementPool;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.BasePart;
import dev.tealist.spi.RowOwner;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.IndexRange;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The view's own elements for its rows, which it recycles. The user's callbacks may change the data, so a row's index is
 * read again after each.
 */
final class PooledRows<T> extends BasePart<T> implements RowOwner<T> {
    private final Object onlyKind = new Object();
    private final HeldRows<T> held;
    private final RowRenderer<T> renderer;
    private final SizeWatcher<T> watcher;
    private final ElementPool<T> pool;

    PooledRows(BasePart<T> view, SizeWatcher<T> watcher, HeldRows<T> held, RowRenderer<T> renderer) {
        super(view);
        this.held = held;
        this.renderer = renderer;
        this.watcher = watcher;
        pool = new ElementPool<>(element -> watcher.unobserve(element));
    }

    @Override
    public IndexRange provide(IndexRange range, Predicate<Row<T>> isKept) {
        retireAll(list.cover(range, isKept));
        for (Row<T> row = list.first(); row != null && !passes.isDestroyed(); row = row.next) {
            if (row.index >= 0) {
                prepare(row);
            }
        }
        slots.edits.dirty().forEach(row -> {
            if (row.parked && row.index >= 0 && !passes.isDestroyed()) {
                prepare(row);
            }
        });
        return range;
    }

    @Override
    public void arrange() {
        pool.endBatch(data.settings().create != null);
        DomOrder order = new DomOrder(elements.window(), held, list);
        Sequence<Row<T>> parked = slots.edits.dirty();
        int next = 0;
        for (Row<T> row = list.first(); row != null || next < parked.size(); ) {
            if (next < parked.size() && (row == null || parked.get(next).index < row.index)) {
                if (parked.get(next).parked) {
                    place(parked.get(next), order);
                }
                next++;
            } else if (row != null) {
                // Unless the data has changed, the parked rows are in order, and need not be gone through.
                order.passOver(parked.size() == 0 ? slots.edits.parkedBefore(row.index) : null);
                place(row, order);
                row = row.next;
            }
        }
    }

    private void place(Row<T> row, DomOrder order) {
        if (row.element != null && row.element.isInForm()) {
            if (row.header() != null) {
                order.next(row.header().node(), false);
            }
            order.next(row.element.node(), row.elementNew);
            row.elementNew = false;
        }
    }

    @Override
    public void clear() {
        retireAll(list.retain(row -> false));
        dropSpares();
    }

    @Override
    public void dropSpares() {
        pool.endBatch(false);
    }

    private void retireAll(@Nullable Row<T> chain) {
        for (Row<T> row = chain; row != null; row = row.next) {
            retire(row);
        }
    }

    /** If the row must be rendered, gives it an element and schedules that. */
    private void prepare(Row<T> row) {
        if (!needsRender(row)) {
            return;
        }
        ViewSettings<T> settings = data.settings();
        T loaded = data.items().get(row.index);
        RowElement<T> element = row.element;
        T item = loaded == null && element == null && row.isEdited() ? row.item : loaded;
        boolean deferred = slots.placeholders.areWanted() && !row.isEdited();
        if (item == null || ((element == null || row.isPlaceholder()) && deferred)) {
            showPlaceholder(row);
            return;
        }
        if (mustWait(row)) {
            return;
        }
        boolean sameItem = element != null && showsItsItem(row, element);
        row.dirty = false;
        Object kind = settings.kind == null ? onlyKind : settings.kind.classify(item, row.index);
        boolean rebuilt = settings.create == null && !(row.isEdited() && slots.layout.fillsInParts());
        renderer.noteFocus(row);
        if (element != null && (rebuilt || !element.isOfKind(kind))) {
            retire(row);
        } else if (element != null && !sameItem) {
            element.releaseItem();
        }
        if (row.element == null) {
            RowElement<T> spare = settings.create == null ? null : pool.take(kind);
            row.element = spare == null ? createElement(kind) : spare;
            row.elementNew = true;
        }
        row.scheduleRender(item);
    }

    /** Takes the row's element from it. */
    private void retire(Row<T> row) {
        RowElement<T> element = row.element;
        if (element != null) {
            row.element = null;
            if (element.isPlaceholder()) {
                Dom.remove(element.node());
            } else if (!slots.departures.adopt(row, element)) {
                element.releaseItem();
                giveBack(element, row);
            }
        }
    }

    /** What the user has entered in an element, or is about to, must not reach another item. */
    private void giveBack(RowElement<T> element, Row<T> row) {
        if (element.isEdited() || (row.index < 0 && Events.matches(element.node(), ":focus-within"))) {
            watcher.unobserve(element);
            Dom.remove(element.node());
        } else {
            pool.giveBack(element);
        }
    }

    /** Rendering waits for what the user is doing, if it could replace the element that they are doing it to. */
    private boolean mustWait(Row<T> row) {
        RowElement<T> element = row.element;
        if (element == null || row.isPlaceholder() || renderer.isFilledByFramework()) {
            return false;
        }
        return held.awaitsPress(row, renderer.hasOldIndex(row, element)) || !renderer.mayRender(row, element);
    }

    private boolean needsRender(Row<T> row) {
        RowElement<T> element = row.element;
        if (element == null || row.dirty || !showsItsItem(row, element)) {
            return true;
        }
        // Without create, rendering rebuilds the row, which would unselect its text.
        return renderer.hasOldIndex(row, element) && (data.settings().create != null || !held.isBeingRead(row));
    }

    private boolean showsItsItem(Row<T> row, RowElement<T> element) {
        T shown = element.item();
        return shown != null && data.items().holds(row.index, shown);
    }

    /** A row whose page has left the cache goes on showing its item. */
    private void showPlaceholder(Row<T> row) {
        RowElement<T> element = row.element;
        if (element == null || (row.isPlaceholder() && (element.renderedIndex() != row.index || row.dirty))) {
            retire(row);
            row.dirty = false;
            int index = row.index;
            HTMLElement node = elements.createItem(data.settings().itemTag, false);
            slots.placeholders.fill(node, index);
            row.element = RowElement.forPlaceholder(node, index);
        }
    }

    private RowElement<T> createElement(Object kind) {
        ViewSettings<T> settings = data.settings();
        HTMLElement node = elements.createItem(settings.itemTag, false);
        if (settings.create != null) {
            settings.create.apply(node, kind);
        }
        return RowElement.forRow(node, kind);
    }
}

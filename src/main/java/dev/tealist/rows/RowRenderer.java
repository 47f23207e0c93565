package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.page.ElementPool;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.RowLayout;
import dev.tealist.spi.ViewSettings;
import dev.tealist.spi.ViewSlots;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Gives rows their elements and fills them. It calls the user's row callbacks, and any of them may change the data, so
 * a row's index is read again after each.
 */
final class RowRenderer<T> {
    private final Object onlyKind = new Object();
    private final Data<T> data;
    private final ViewElements elements;
    private final ViewSlots<T> slots;
    private final SizeWatcher watcher;
    private final HeldRows<T> held;
    private final ElementPool<T> pool;

    /** Where the focus was in a row that is being rendered again. */
    private @Nullable FocusPlace focusPlace;

    RowRenderer(Data<T> data, ViewElements elements, ViewSlots<T> slots, SizeWatcher watcher, HeldRows<T> held) {
        this.data = data;
        this.elements = elements;
        this.slots = slots;
        this.watcher = watcher;
        this.held = held;
        pool = new ElementPool<>(watcher::unobserve);
    }

    ElementPool<T> pool() {
        return pool;
    }

    /** If the row must be rendered, gives it an element and schedules that. */
    void prepare(Row<T> row) {
        if (!needsRender(row) || mustWait(row)) {
            return;
        }
        ViewSettings<T> settings = data.settings();
        T item = data.items().get(row.index());
        RowElement<T> element = row.element();
        boolean deferred = slots.placeholders.areWanted();
        if (item == null || ((element == null || row.isPlaceholder()) && deferred)) {
            showPlaceholder(row);
            return;
        }
        boolean sameItem = element != null && showsItsItem(row, element);
        row.setStale(false);
        Object kind = settings.kind == null ? onlyKind : settings.kind.classify(item, row.index());
        boolean rebuilt = settings.create == null && (element == null || !held.hasTypedText(element.node()));
        noteFocus(row);
        if (element != null && (rebuilt || !element.isOfKind(kind))) {
            retire(row);
        } else if (element != null && !sameItem) {
            element.releaseItem();
        }
        if (row.element() == null) {
            RowElement<T> spare = settings.create == null ? null : pool.take(kind);
            row.setElement(spare == null ? createElement(kind, row.index()) : spare);
            row.setElementNew(true);
        }
        row.scheduleRender(item);
    }

    /** Takes the row's element from it. */
    void retire(Row<T> row) {
        RowElement<T> element = row.element();
        if (element != null) {
            row.setElement(null);
            if (element.isPlaceholder()) {
                Dom.remove(element.node());
            } else if (!slots.departures.adopt(row, element)) {
                element.releaseItem();
                pool.giveBack(element);
            }
        }
    }

    void render(Row<T> row, RowElement<T> element) {
        RowLayout<T> layout = slots.layout;
        // Labelling fills the cells of a table's new columns, and so may replace one too.
        noteFocus(row);
        layout.label(element, row.index());
        T item = row.takeScheduledItem();
        if (item != null) {
            watcher.beforeResize(element);
            element.assign(item, row.index(), data.settings().release);
            layout.fill(element, item, row.index());
        }
        if (row.index() >= 0) {
            element.updateClasses(data.settings().rowClass, row.index());
        }
        FocusPlace place = held.hasFocus(row) ? focusPlace : null;
        if (place != null) {
            focusPlace = null;
            place.restore(element.node());
        }
    }

    /** Forgets the focus of a row that has gone while it was being rendered. */
    void endBatch() {
        if (focusPlace != null) {
            focusPlace.drop();
            focusPlace = null;
        }
    }

    private void noteFocus(Row<T> row) {
        if (focusPlace == null && held.hasFocus(row) && !isRenderedByFramework()) {
            focusPlace = held.placeOfFocus(row);
        }
    }

    /** A framework keeps its own elements and their text when it renders a row again. */
    private boolean isRenderedByFramework() {
        return data.settings().commit != null && data.settings().create != null;
    }

    /** Rendering waits for what the user is doing, if it could replace the element that they are doing it to. */
    private boolean mustWait(Row<T> row) {
        RowElement<T> element = row.element();
        ViewSettings<T> settings = data.settings();
        if (element == null || row.isPlaceholder() || isRenderedByFramework()) {
            return false;
        }
        return held.awaitsPress(row)
                || (settings.create == null && !slots.layout.fillsInParts() && held.hasTypedText(element.node()));
    }

    private boolean needsRender(Row<T> row) {
        RowElement<T> element = row.element();
        if (element == null || row.isStale() || !showsItsItem(row, element)) {
            return true;
        }
        // Without create, rendering rebuilds the row. For a new index alone, that waits until the user has left it.
        return data.settings().renderUsesIndex
                && element.renderedIndex() != row.index()
                && (data.settings().create != null || !held.isInUse(row));
    }

    private boolean showsItsItem(Row<T> row, RowElement<T> element) {
        T shown = element.item();
        return shown != null && data.items().holds(row.index(), shown);
    }

    /** A row whose page has left the cache goes on showing its item. */
    private void showPlaceholder(Row<T> row) {
        RowElement<T> element = row.element();
        if (element == null || (row.isPlaceholder() && (element.renderedIndex() != row.index() || row.isStale()))) {
            retire(row);
            row.setStale(false);
            row.setElement(slots.placeholders.create(row.index()));
        }
    }

    private RowElement<T> createElement(Object kind, int index) {
        ViewSettings<T> settings = data.settings();
        HTMLElement served = slots.servedElements.take(index, null);
        HTMLElement node = served == null ? elements.createItem(settings.itemTag) : elements.giveItemRole(served);
        if (settings.create != null) {
            settings.create.apply(node, kind);
        }
        return RowElement.forRow(node, kind);
    }
}

package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.page.ElementPool;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.RowLayout;
import dev.tealist.spi.ViewSettings;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Gives rows their elements and fills them. It calls the user's row callbacks, and any of them may change the data, so
 * a row's index is read again after each.
 */
final class RowRenderer<T> {
    private final Object onlyKind = new Object();
    private final Data<T> data;
    private final ViewElements elements;
    private final Plugins<T> plugins;
    private final SizeWatcher watcher;
    private final HeldRows<T> held;
    private final ElementPool<T> pool;

    /** Where the focus was in a row whose element is being replaced, or -1. */
    private int focusPlace = -1;

    RowRenderer(Data<T> data, ViewElements elements, Plugins<T> plugins, SizeWatcher watcher, HeldRows<T> held) {
        this.data = data;
        this.elements = elements;
        this.plugins = plugins;
        this.watcher = watcher;
        this.held = held;
        pool = new ElementPool<>(watcher::unobserve);
    }

    ElementPool<T> pool() {
        return pool;
    }

    /** If the row must be rendered, gives it an element and schedules that. */
    void prepare(Row<T> row) {
        if (!needsRender(row)) {
            return;
        }
        ViewSettings<T> settings = data.settings();
        T item = data.items().get(row.index());
        RowElement<T> element = row.element();
        if (item == null
                || ((element == null || row.isPlaceholder()) && plugins.hooks().defersRendering())) {
            showPlaceholder(row);
            return;
        }
        boolean sameItem = element != null && showsItsItem(row, element);
        row.setStale(false);
        Object kind = settings.kind == null ? onlyKind : settings.kind.classify(item, row.index());
        if (element != null && (settings.create == null || !element.isOfKind(kind))) {
            focusPlace = Math.max(focusPlace, held.placeOfFocus(row));
            retire(row);
        } else if (element != null && !sameItem) {
            element.releaseItem();
        }
        if (row.element() == null) {
            RowElement<T> spare = settings.create == null ? null : pool.take(kind, false);
            row.setElement(spare == null ? createElement(kind) : spare);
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
            } else if (!plugins.hooks().adopt(row, element)) {
                element.releaseItem();
                pool.giveBack(element);
            }
        }
    }

    void render(Row<T> row, RowElement<T> element) {
        RowLayout<T> layout = plugins.layout();
        layout.label(element, row.index());
        T item = row.takeScheduledItem();
        if (item == null) {
            return;
        }
        watcher.beforeResize(element);
        element.assign(item, row.index(), data.settings().release);
        layout.fill(element, item, row.index());
        if (held.hasFocus(row) && focusPlace >= 0) {
            held.restoreFocus(element.node(), focusPlace);
            focusPlace = -1;
        }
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
            row.setElement(plugins.hooks().createPlaceholder(row.index()));
        }
    }

    private RowElement<T> createElement(Object kind) {
        ViewSettings<T> settings = data.settings();
        HTMLElement node = elements.createItem(settings.itemTag);
        if (settings.create != null) {
            settings.create.apply(node, kind);
        }
        return RowElement.forRow(node, kind);
    }
}

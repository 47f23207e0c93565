package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.ViewSettings;
import dev.tealist.view.View;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Gives rows their elements and fills them. All of the user's row callbacks are called from here, and any of them may
 * change the data, so a row's index is read afresh after each.
 */
public final class RowRenderer<T> {
    private static final Object ONLY_KIND = new Object();

    private final View<T> view;
    private final HeldRows<T> held;
    private final ElementPool<T> pool;

    /** Where the focus was in a row whose element is being replaced. */
    private int focusPlace = -1;

    public RowRenderer(View<T> view, HeldRows<T> held) {
        this.view = view;
        this.held = held;
        pool = new ElementPool<>(view.watcher);
    }

    /** If the row has to be rendered, finds it a cell and marks it due. */
    public void prepare(Row<T> row) {
        if (!needsRender(row)) {
            return;
        }
        ViewSettings<T> settings = view.settings;
        T item = view.items.get(row.index);
        RowElement<T> cell = row.cell;
        if (item == null || ((cell == null || row.isPlaceholder()) && isTooFast())) {
            // A row whose page has left the cache goes on showing its item.
            if (cell == null || (row.isPlaceholder() && (cell.renderedIndex != row.index || row.stale))) {
                retire(row);
                row.stale = false;
                row.cell = newPlaceholder(row.index);
            }
            return;
        }
        boolean sameItem = cell != null && cell.item != null && view.items.holds(row.index, cell.item);
        row.stale = false;
        Object kind = settings.kind == null ? ONLY_KIND : settings.kind.classify(item, row.index);
        if (cell != null && (settings.create == null || !cell.kind.equals(kind))) {
            focusPlace = Math.max(focusPlace, held.placeOfFocus(row));
            retire(row);
        } else if (cell != null && !sameItem) {
            cell.releaseItem();
        }
        if (row.cell == null) {
            RowElement<T> spare = settings.create == null ? null : pool.take(kind);
            row.cell = spare == null ? newCell(kind) : spare;
        }
        row.item = item;
        row.due = true;
    }

    public void retire(Row<T> row) {
        RowElement<T> cell = row.cell;
        if (cell != null) {
            row.cell = null;
            if (cell.kind == RowElement.PLACEHOLDER) {
                Dom.remove(cell.element);
            } else if (!view.features.adopt(row, cell)) {
                cell.releaseItem();
                pool.giveBack(cell);
            }
        }
    }

    public void endBatch(boolean keepSpares) {
        pool.endBatch(keepSpares && view.settings.create != null);
    }

    public void render(Row<T> row, RowElement<T> cell) {
        view.layout.label(cell, row.index);
        T item = row.item;
        if (!row.due || item == null) {
            return;
        }
        row.due = false;
        row.measured = false;
        view.watcher.beforeRender(cell);
        cell.item = item;
        // Rendering may overwrite the size that the row was set to.
        cell.setSize = -1;
        cell.renderedIndex = row.index;
        cell.release = view.settings.release;
        view.layout.fill(cell, item, row.index);
        if (row == held.focused && focusPlace >= 0) {
            held.restoreFocus(cell.element, focusPlace);
            focusPlace = -1;
        }
    }

    private boolean needsRender(Row<T> row) {
        RowElement<T> cell = row.cell;
        if (cell == null || cell.item == null || row.stale || !view.items.holds(row.index, cell.item)) {
            return true;
        }
        // Without create, rendering builds the row anew. For a new index alone, that waits until the reader lets go.
        return view.settings.renderUsesIndex
                && cell.renderedIndex != row.index
                && (view.settings.create != null || !held.inUse(row));
    }

    /** The rows at the end of an instant scroll are shown, however far it went. */
    private boolean isTooFast() {
        return view.gesture.speed * 1000 > view.settings.placeholderSpeed
                && (view.gesture.byUser || view.travel.isGliding());
    }

    private RowElement<T> newPlaceholder(int index) {
        RowElement<T> cell = new RowElement<>(view.skeleton.createItem(view.settings.itemTag), RowElement.PLACEHOLDER);
        cell.renderedIndex = index;
        cell.element.setAttribute("data-placeholder", "");
        cell.element.getStyle().setCssText("overflow:hidden");
        HTMLElement content = view.layout.contentOf(cell.element, false);
        if (view.settings.placeholder == null) {
            Dom.style(
                    cell.element,
                    "background",
                    "linear-gradient(#8883,#8883) 50%/calc(100% - 2em) min(1em,60%) no-repeat");
        } else {
            view.settings.placeholder.fill(content, index);
        }
        return cell;
    }

    private RowElement<T> newCell(Object kind) {
        HTMLElement element = view.skeleton.createItem(view.settings.itemTag);
        if (view.settings.create != null) {
            view.settings.create.apply(element, kind);
        }
        return new RowElement<>(element, kind);
    }
}

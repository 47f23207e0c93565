package dev.tealist.rows;

import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Data;
import dev.tealist.spi.RowLayout;
import dev.tealist.spi.ViewSlots;
import org.jspecify.annotations.Nullable;

/** Labels rows and fills them. The user's callbacks may change the data, so a row's index is read again after each. */
final class RowRenderer<T> {

    private final Data<T> data;

    private final ViewSlots<T> slots;
    private final SizeWatcher watcher;
    private final HeldRows<T> held;

    /** Where the focus was in a row that is being rendered again. */
    private @Nullable FocusPlace focusPlace;

    RowRenderer(Data<T> data, ViewSlots<T> slots, SizeWatcher watcher, HeldRows<T> held) {
        this.data = data;

        this.slots = slots;
        this.watcher = watcher;
        this.held = held;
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

    /** Call it before anything that may replace what is in the row. */
    void noteFocus(Row<T> row) {
        if (focusPlace == null && held.hasFocus(row) && !isRenderedByFramework()) {
            focusPlace = held.placeOfFocus(row);
        }
    }

    /** A framework keeps its own elements and their text when it renders a row again. */
    boolean isRenderedByFramework() {
        return data.settings().commit != null && data.settings().create != null;
    }
}

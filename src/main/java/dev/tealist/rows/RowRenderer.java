package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.BasePart;
import dev.tealist.spi.RowLayout;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Labels rows and fills them, and keeps the focus and what the user has entered. The user's callbacks may change the data,
 * so a row's index is read again after each.
 */
public final class RowRenderer<T> extends BasePart<T> {
    private final SizeWatcher<T> watcher;
    private final HeldRows<T> held;

    /** The row that the layout is labelling or filling. */
    private @Nullable Row<T> current;

    private @Nullable Row<T> focusedRow;
    private @Nullable FocusPlace focusPlace;

    RowRenderer(BasePart<T> view, SizeWatcher<T> watcher, HeldRows<T> held) {
        super(view);
        this.watcher = watcher;
        this.held = held;
    }

    /** For a layout that fills a row in parts. False if this part must stay as it is, because the user is at work in it. */
    public boolean mayRenderPart(HTMLElement part, boolean forNewIndex, boolean replacesIt) {
        Row<T> row = current;
        return row == null
                || (!(replacesIt && held.awaitsPress(row, forNewIndex)) && mayRender(row, part, forNewIndex));
    }

    /** Whether the row's own element may be rendered now. */
    boolean mayRender(Row<T> row, RowElement<T> element) {
        return slots.layout.fillsInParts() || mayRender(row, element.node(), hasOldIndex(row, element));
    }

    /** Whether the row has been rendered with an index that is no longer its own, and that it may act on. */
    boolean hasOldIndex(Row<T> row, RowElement<T> element) {
        return data.settings().renderUsesIndex && element.renderedIndex() != row.index;
    }

    void render(Row<T> row, RowElement<T> element) {
        RowLayout<T> layout = slots.layout;
        current = row;
        element.setParked(false);
        // Labelling fills the cells of a table's new columns, and so may replace one too.
        noteFocus(row);
        layout.label(element, row.index);
        boolean waits = elements.areRendered() && row.needsRender && !mayRender(row, element);
        T item = waits ? null : row.takeScheduledItem();
        if (item != null) {
            watcher.beforeResize(element);
            element.assign(item, row.index, data.settings().release);
            layout.fill(element, item, row.index);
        }
        if (row.index >= 0) {
            element.updateClasses(data.settings().rowClass, row.index);
        }
        if (row.isEdited()) {
            element.markEdited();
        }
        current = null;
    }

    /** Puts back the focus, what the user has entered and the caret, wherever this batch has replaced them. */
    void endBatch() {
        FocusPlace place = focusPlace;
        RowElement<T> focused = focusedRow == null || focusedRow.index < 0 ? null : focusedRow.element;
        focusPlace = null;
        focusedRow = null;
        if (place != null && focused != null) {
            place.restoreFocus(focused.node());
        }
        slots.edits.endBatch();
        if (place != null && focused != null) {
            place.restoreCaret(focused.node());
        }
    }

    /** Call it before anything that may replace what is in the row. */
    void noteFocus(Row<T> row) {
        RowElement<T> element = focusPlace == null && held.hasFocus(row) ? row.element : null;
        HTMLElement focused = element == null ? null : Dom.innermostFocus(element.node());
        if (element != null && focused != null && Dom.holds(element.node(), focused)) {
            focusPlace = new FocusPlace(element.node(), focused);
            focusedRow = row;
        }
    }

    /** A framework that fills the view's own elements keeps what is in them when it renders a row again. */
    boolean isFilledByFramework() {
        return data.settings().commit != null && data.settings().create != null && !elements.areRendered();
    }

    private boolean mayRender(Row<T> row, HTMLElement part, boolean forNewIndex) {
        return isFilledByFramework() || slots.edits.mayRender(row, part, forNewIndex);
    }
}

package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.engine.Numbers;
import dev.tealist.input.ColumnResizer;
import dev.tealist.input.SortButton;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Align;
import dev.tealist.types.Sort;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A table's head: its titles, the buttons that sort, and whatever the user's {@code renderHeader} adds. */
final class TableHead<T> extends Part<T> {

    private final HTMLElement element;
    private final TableSorting<T> sorting;
    private final TableColumns<T> columns;
    private final ColumnScroller<T> scroller;
    private final Resizer resizer;
    private final RowCells<T> cells;
    private final HTMLElement row;
    private final ColumnHeadings<T> headings;

    private Sort @Nullable [] sortShown;
    private boolean refreshing;

    TableHead(
            ViewParts<T> view,
            HTMLElement table,
            TableColumns<T> columns,
            TableSorting<T> sorting,
            ColumnScroller<T> scroller) {
        super(view);
        this.columns = columns;
        this.sorting = sorting;
        element = elements.obtain("head", "thead", table);
        element.setAttribute("role", "rowgroup");
        element.getStyle()
                .setCssText(
                        "display:block;flex:none;position:sticky;z-index:3;white-space:nowrap;overflow-anchor:none");
        Dom.style(element, "background", ViewElements.BACKGROUND);
        row = elements.obtain("head row", "tr", element);
        row.setAttribute("role", "row");
        row.setAttribute("aria-rowindex", "1");

        cells = new RowCells<>(row, columns, true, elements.areRendered());
        headings = new ColumnHeadings<>(elements, columns, row);
        this.scroller = scroller;
        resizer = new Resizer();
        SortButton.listen(element, lifetime, this::sortBy);
        // A title that could not be rendered while it had the focus can be now.
        lifetime.listen(element, "focusout", event -> passes.requestFrame());
    }

    HTMLElement element() {
        return element;
    }

    /** With {@code refresh}, the user's content is rendered again. True if anything may have changed. */
    boolean update(boolean refresh) {
        Sort[] sort = sorting.isInEffect() ? sorting.sort() : null;
        boolean dirty = refresh || sortShown != sort || !cells.isCurrent();
        if (!cells.isCurrent()) {
            headings.update();
        }
        if (dirty) {
            sortShown = sort;
            refreshing = refresh;
            cells.update(true, this::fill);
        }
        return dirty;
    }

    private boolean fill(Cell<T> cell) {
        HTMLElement title = cell.element;
        ColumnSettings<T> column = cell.column.settings;
        HTMLElement button = title.querySelector(SortButton.SELECTOR);
        HTMLElement handle = title.querySelector(ColumnResizer.SELECTOR);
        boolean dirty = refreshing || cell.builtFor == null || !column.hasHeaderOf(cell.builtFor);
        boolean held = dirty && title.querySelector(":is(:focus,:active):not([data-part],[data-part] *)") != null;
        if (dirty && !held) {
            cell.builtFor = column;
            renderContent(title, column, button, handle);
        }
        if (!cell.pinned) {
            Dom.style(title, "position", "relative");
        }
        title.setAttribute("scope", "col");
        showSort(title, column, button);
        // Or the handle's name and value would be read out with every cell of the column.
        Dom.putAttribute(title, "aria-label", column.resizable ? nameOf(title, column) : null);
        if (column.resizable) {
            handle = handle == null ? resizer.create(title) : handle;
            if (handle != title.getLastChild()) {
                Dom.insertBefore(title, handle, null);
            }
            resizer.update(handle, cell.column);
        } else if (handle != null) {
            Dom.remove(handle);
        }
        return !held;
    }

    /** The controls stay in the page, as one of them may have the focus or the pointer. */
    private void renderContent(
            HTMLElement title, ColumnSettings<T> column, @Nullable HTMLElement button, @Nullable HTMLElement handle) {
        boolean sideBySide = column.sortable && column.renderHeader != null;
        Dom.style(title, "display", sideBySide ? "flex" : "");
        Dom.style(title, "alignItems", sideBySide ? "center" : "");
        boolean sortsOnClick = column.sortable && column.rendersTitle();
        Dom.style(title, "cursor", sortsOnClick ? "pointer" : "");
        Dom.style(
                title,
                "justifyContent",
                !sortsOnClick ? "" : column.align == Align.END ? "end" : column.align == Align.CENTER ? "center" : "");
        if (elements.areRendered()) {
            return;
        }
        NativeArray.from(title.getChildNodes()).forEach(child -> {
            if (child != button && child != handle) {
                Dom.remove(Dom.asElement(child));
            }
        });
        if (column.renderHeader != null) {
            column.renderHeader.build(title);
        } else if (!column.sortable) {
            Dom.insertBefore(title, Dom.asElement(title.getOwnerDocument().createTextNode(column.title)), handle);
        }
    }

    private void showSort(HTMLElement title, ColumnSettings<T> column, @Nullable HTMLElement old) {
        HTMLElement button = !column.sortable ? null : old == null ? SortButton.create(elements, title) : old;
        SortButton.show(title, button, sorting.isInEffect() ? sorting.sort() : new Sort[0], column.field);
        if (button == null) {
            if (old != null) {
                Dom.remove(old);
            }
            return;
        }

        if (button != title.getFirstChild()) {
            Dom.insertBefore(title, button, title.getFirstChild());
        }
        // Beside a title of the user's, the button is only the arrow after it.
        boolean isArrow = column.rendersTitle();
        Dom.setText(Dom.asElement(button.getFirstChild()), isArrow ? "" : column.title);
        Dom.putAttribute(button, "aria-label", isArrow ? nameOf(title, column) : null);
        Dom.style(button, "width", isArrow ? "auto" : "100%");
        Dom.style(button, "minWidth", isArrow ? "1em" : "2em");
        Dom.style(button, "order", isArrow ? "1" : "");
    }

    private String nameOf(HTMLElement title, ColumnSettings<T> column) {
        String text = column.rendersTitle() ? Text.trim(title.getTextContent()) : "";
        return Text.length(text) > 0 ? text : column.title;
    }

    private void sortBy(JSObject event) {
        HTMLElement cell = Events.within(event, "[scope=col]", row);
        int displayIndex = cell == null ? -1 : columns.displayIndexHolding(cell);
        ColumnSettings<T> column = displayIndex < 0 ? null : columns.at(displayIndex).settings;
        if (cell != null
                && column != null
                && column.sortable
                && SortButton.isMeant(event, cell, column.rendersTitle())) {
            sorting.cycle(column.field, Events.flag(event, "shiftKey"));
        }
    }

    private final class Resizer extends ColumnResizer<TableColumn<T>> {
        Resizer() {
            super(TableHead.this.elements, element, lifetime);
        }

        void update(HTMLElement handle, TableColumn<T> column) {
            handle.setAttribute("aria-label", column.settings.title);
            show(handle, growsBackward(column), column.settings.narrowest(), column.settings.widest(), widthOf(column));
        }

        @Override
        protected TableColumn<T> columnOf(JSObject event) {
            return columns.at(columns.displayIndexHolding(Events.target(event)));
        }

        @Override
        protected double widthOf(TableColumn<T> column) {
            return columns.track().widthOf(column.displayIndex);
        }

        @Override
        protected boolean growsBackward(TableColumn<T> column) {
            return columns.track().isPinnedAtEnd(column.displayIndex);
        }

        @Override
        protected void startDrag(TableColumn<T> column, Cleanup untilEnd) {
            column.beingResized = true;
            untilEnd.add(() -> column.beingResized = false);
        }

        @Override
        protected void resizeByKey(TableColumn<T> column, double width) {
            resize(
                    column,
                    width == Double.POSITIVE_INFINITY && Double.isNaN(column.settings.maxWidth)
                            ? Math.floor(scroller.size() + 0.5)
                            : width);
            passes.flushForInput();
            if (column.displayIndex >= 0 && !passes.isDestroyed()) {
                scroller.revealEnd(column.displayIndex);
            }
        }

        @Override
        protected void resize(TableColumn<T> column, double wanted) {
            passes.flushForInput();
            double width = Numbers.clamp(wanted, column.settings.narrowest(), column.settings.widest());
            if (column.displayIndex >= 0 && width != widthOf(column)) {
                columns.resize(column.displayIndex, width);
                passes.request();
                ObjDoubleConsumer<String> listener = ((TableSettings<T>) data.settings()).onColumnResize;
                if (listener != null) {
                    listener.accept(column.settings.field, width);
                }
            }
        }
    }
}

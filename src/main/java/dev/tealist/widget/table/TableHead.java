package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Align;
import dev.tealist.types.Sort;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A table's head: its titles, the buttons that sort, and whatever the user's {@code renderHeader} adds. */
final class TableHead<T> extends Part<T> {
    private static final String BUTTON = "[data-part=sort]";

    private final HTMLElement element;
    private final TableSorting<T> sorting;
    private final TableColumns<T> columns;
    private final ColumnResizer<T> resizer;
    private final RowCells<T> cells;
    private final HTMLElement row;
    private final ColumnHeadings<T> headings;

    private Sort @Nullable [] sortShown;
    private boolean refreshing;
    private boolean stuck;

    TableHead(
            ViewParts<T> view,
            HTMLElement table,
            TableColumns<T> columns,
            TableSorting<T> sorting,
            ColumnScroller<T> scroller,
            Cleanup cleanup) {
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
        resizer = new ColumnResizer<>(view, columns, scroller, element, cleanup);
        cleanup.handle(element, "click", this::clicked);
        cleanup.handle(element, "keydown", this::keyPressed);
        // A title that could not be rendered while it had the focus can be now.
        cleanup.listen(element, "focusout", event -> passes.requestFrame());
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

    void setStuck(boolean now) {
        if (stuck != now) {
            stuck = now;
            Dom.putAttribute(element, "data-stuck", now ? "" : null);
        }
    }

    private boolean fill(Cell<T> cell) {
        HTMLElement title = cell.element;
        ColumnSettings<T> column = cell.column.settings;
        HTMLElement button = title.querySelector(BUTTON);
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
        int rank = sorting.isInEffect() ? sorting.rankOf(column.field) : -1;
        boolean descending = rank >= 0 && sorting.sort()[rank].descending();
        // ARIA allows one sorted column, so it is the one that counts most.
        Dom.putAttribute(title, "aria-sort", rank != 0 ? null : descending ? "descending" : "ascending");
        if (!column.sortable) {
            if (old != null) {
                Dom.remove(old);
            }
            return;
        }
        HTMLElement button = old == null ? createButton(title) : old;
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
        HTMLElement arrow = Dom.asElement(button.getLastChild());
        Dom.style(arrow, "opacity", rank < 0 ? "0" : rank == 0 ? "1" : ".5");
        Dom.style(arrow, "transform", descending ? "rotate(180deg)" : "");
    }

    private String nameOf(HTMLElement title, ColumnSettings<T> column) {
        String text = column.rendersTitle() ? Text.trim(title.getTextContent()) : "";
        return Text.length(text) > 0 ? text : column.title;
    }

    /** A long title is cut short, so that the arrow stays in sight. */
    private HTMLElement createButton(HTMLElement title) {
        HTMLElement button = elements.createPart(
                title,
                "button",
                "sort",
                "padding:0;border:0;background:none;color:inherit;font:inherit;text-align:inherit;cursor:pointer");
        button.setAttribute("type", "button");
        elements.createPart(
                button,
                "span",
                "title",
                "display:inline-block;max-width:calc(100% - 1em);overflow-x:clip;text-overflow:ellipsis");
        elements.createPart(
                button,
                "span",
                "arrow",
                "display:inline-block;margin-inline-start:.4em;vertical-align:.1em;border:.3em solid #0000;border-top:0;border-bottom:.4em solid");
        return button;
    }

    /** The cell's padding counts as its button. The user's own content does if it is the title, but for its controls. */
    private void clicked(JSObject event) {
        HTMLElement target = Events.target(event);
        int displayIndex = Dom.contains(row, target) ? columns.displayIndexHolding(target) : -1;
        ColumnSettings<T> column = displayIndex < 0 ? null : columns.at(displayIndex).settings;
        if (column == null || !column.sortable) {
            return;
        }
        boolean onOwnTitle = column.rendersTitle()
                && !Events.inControl(event, row)
                && !Events.flag(event, "defaultPrevented")
                && Events.within(event, ColumnResizer.SELECTOR, row) == null;
        if (onOwnTitle || Events.within(event, BUTTON, row) != null || Events.matches(target, "th")) {
            sorting.cycle(column.field, Events.flag(event, "shiftKey"));
        }
    }

    /** Not every browser tells of Shift in the click that a key makes. */
    private void keyPressed(JSObject event) {
        if (Events.flag(event, "shiftKey")
                && Events.within(event, BUTTON, element) != null
                && (Events.isKey(event, "Enter") || Events.isKey(event, " "))) {
            Events.cancel(event);
            sorting.cycle(columns.at(columns.displayIndexHolding(Events.target(event))).settings.field, true);
        }
    }
}

package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.engine.Numbers;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Passes;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Callbacks.ColumnListener;
import dev.tealist.types.Sort;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A table's head: its titles, and the controls that sort and resize. */
public final class TableHead<T> {
    private static final double MIN_WIDTH = 24;
    private static final double MAX_WIDTH = 10_000;
    private static final double KEY_STEP = 10;
    private static final String BUTTON = "[data-part=sort]";
    private static final String RESIZER = "[data-part=resizer]";

    private final Passes passes;
    private final HTMLElement element;
    private final Data<T> data;
    private final TableSorting<T> sorting;
    private final ColumnScroller columnScroller;
    private final TableColumns<T> columns;
    private final ViewElements elements;
    private final HTMLElement row;
    private final Cleanup whileDown = new Cleanup();
    private RowCells cells;
    private Sort @Nullable [] sortShown;

    public TableHead(
            ViewParts<T> view,
            TableColumns<T> columns,
            TableSorting<T> sorting,
            ColumnScroller columnScroller,
            Cleanup cleanup) {
        passes = view.passes();
        this.columns = columns;
        this.sorting = sorting;
        this.columnScroller = columnScroller;
        data = view.data();
        elements = view.elements();
        element = elements.create("thead");
        element.setAttribute("role", "rowgroup");
        element.getStyle()
                .setCssText("display:block;position:sticky;z-index:3;white-space:nowrap;overflow-anchor:none");
        Dom.style(element, "background", ViewElements.BACKGROUND);
        row = elements.createItem("tr");
        row.setAttribute("aria-rowindex", "1");
        element.appendChild(row);
        cells = new RowCells(row, true);
        cleanup.handle(element, "click", this::clicked);
        cleanup.handle(element, "keydown", this::keyPressed);
        cleanup.handle(element, "pointerdown", this::pressed);
        cleanup.add(whileDown::run);
    }

    /** The columns are others. */
    public void clear() {
        whileDown.run();
        cells = new RowCells(row, true);
    }

    public void update() {
        if (sortShown != sorting.sort() || !cells.isCurrent(columns)) {
            sortShown = sorting.sort();
            cells.update(columns, true, this::fill);
        }
    }

    HTMLElement element() {
        return element;
    }

    private void fill(HTMLElement cell, int place) {
        ColumnSettings<T> column = columns.at(place);
        if (!cell.hasAttribute("scope")) {
            build(cell, column, place);
        }
        int rank = sorting.rankOf(column.field);
        boolean descending = rank >= 0 && sorting.sort()[rank].descending();
        Dom.putAttribute(cell, "aria-sort", rank < 0 ? null : descending ? "descending" : "ascending");
        HTMLElement arrow = cell.querySelector("[data-part=arrow]");
        if (arrow != null) {
            Dom.style(arrow, "opacity", rank < 0 ? "0" : rank == 0 ? "1" : ".5");
            Dom.style(arrow, "rotate", descending ? "180deg" : "");
        }
        HTMLElement resizer = cell.querySelector(RESIZER);
        if (resizer != null) {
            Dom.setAttribute(
                    resizer, "aria-valuenow", Math.floor(columns.track().widthOf(place) + 0.5));
        }
    }

    private void build(HTMLElement cell, ColumnSettings<T> column, int place) {
        cell.setAttribute("scope", "col");
        if (column.sortable) {
            HTMLElement button = elements.createPart(
                    cell,
                    "button",
                    "sort",
                    "width:100%;padding:0;border:0;background:none;color:inherit;font:inherit;text-align:inherit;cursor:pointer");
            button.setAttribute("type", "button");
            button.setTextContent(column.title);
            elements.createPart(
                    button,
                    "span",
                    "arrow",
                    "display:inline-block;margin-inline-start:.4em;vertical-align:.1em;border:.3em solid #0000;border-top:0;border-bottom:.4em solid");
        } else {
            cell.setTextContent(column.title);
        }
        if (column.resizable) {
            // Or the handle's name and value would be read out with every cell of the column.
            cell.setAttribute("aria-label", column.title);
            HTMLElement resizer = elements.createPart(
                    cell,
                    "div",
                    "resizer",
                    "position:absolute;inset-block:0;width:8px;cursor:col-resize;touch-action:none;outline-offset:-2px");
            Dom.style(resizer, columns.track().isPinnedAtEnd(place) ? "insetInlineStart" : "insetInlineEnd", "0");
            resizer.setAttribute("role", "separator");
            resizer.setAttribute("tabindex", "0");
            resizer.setAttribute("aria-orientation", "vertical");
            resizer.setAttribute("aria-label", column.title);
            Dom.setAttribute(resizer, "aria-valuemin", MIN_WIDTH);
            Dom.setAttribute(resizer, "aria-valuemax", MAX_WIDTH);
        }
    }

    /** The cell's padding counts as its button. */
    private void clicked(JSObject event) {
        int place = columns.placeHolding(Events.target(event));
        if (place >= 0 && columns.at(place).sortable && Events.within(event, RESIZER, element) == null) {
            sorting.cycle(columns.at(place).field, Events.flag(event, "shiftKey"));
        }
    }

    private void keyPressed(JSObject event) {
        int place = columns.placeHolding(Events.target(event));
        int arrow = Events.inlineArrow(event, element);
        boolean shift = Events.flag(event, "shiftKey");
        if (arrow != 0 && Events.within(event, RESIZER, element) != null) {
            Events.cancel(event);
            resize(place, columns.track().widthOf(place) + arrow * outward(place) * KEY_STEP * (shift ? 5 : 1));
        } else if (shift
                && Events.within(event, BUTTON, element) != null
                && (Events.isKey(event, "Enter") || Events.isKey(event, " "))) {
            // Not every browser tells of Shift in the click that a key makes.
            Events.cancel(event);
            sorting.cycle(columns.at(place).field, true);
        }
    }

    private void pressed(JSObject down) {
        HTMLElement resizer = Events.within(down, RESIZER, element);
        if (resizer == null || Js.number(down, "button") != 0) {
            return;
        }
        Events.cancel(down);
        Dom.focusInPlace(resizer);
        whileDown.run();
        int place = columns.placeHolding(resizer);
        double width = columns.track().widthOf(place);
        double growth = outward(place) * (columns.isRightToLeft() ? -1 : 1) / columnScroller.scale();
        JSObject window = Dom.windowOf(element);
        whileDown.listen(
                window,
                "pointermove",
                move -> resize(place, width + growth * (Js.number(move, "clientX") - Js.number(down, "clientX"))));
        whileDown.listen(window, "pointercancel", cancel -> whileDown.run());
        whileDown.listen(window, "pointerup", up -> whileDown.run());
        whileDown.listen(window, "keydown", key -> {
            if (Events.isKey(key, "Escape")) {
                whileDown.run();
                resize(place, width);
            }
        });
        // So that the click that ends the drag does not land on a title, and sort.
        capture(resizer, down);
    }

    /** Which way along the text the column's handle goes to widen it. */
    private int outward(int place) {
        return columns.track().isPinnedAtEnd(place) ? -1 : 1;
    }

    private void resize(int place, double wanted) {
        double width = Numbers.clamp(Math.floor(wanted + 0.5), MIN_WIDTH, MAX_WIDTH);
        if (width != columns.track().widthOf(place)) {
            columns.resize(place, width);
            passes.request();
            ColumnListener listener = ((TableSettings<T>) data.settings()).onColumnResize;
            if (listener != null) {
                listener.onColumnResize(columns.at(place).field, width);
            }
        }
    }

    @JSBody(
            params = {"e", "event"},
            script = "event.isTrusted && e.setPointerCapture(event.pointerId);")
    private static native void capture(HTMLElement e, JSObject event);
}

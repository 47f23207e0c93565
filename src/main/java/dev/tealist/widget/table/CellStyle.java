package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Text;
import dev.tealist.engine.ColumnTrack;
import dev.tealist.page.ViewElements;
import dev.tealist.types.Align;
import org.teavm.jso.dom.html.HTMLElement;

/** Sizes, pins and aligns cells. */
final class CellStyle {
    private static final String CELL = ":where([data-tealist=table] [data-pinned])";
    private static final String FOCUSED_ROW = ":where([data-tealist=table]>tbody>tr:focus-visible)";

    /** A pinned cell takes its row's colour, on an opaque ground that hides the cells that pass beneath it. */
    static final String PINNED_RULES = CELL + "{background-color:inherit}"
            + CELL + "::before," + CELL + "::after{content:'';position:absolute;inset:0;z-index:-1;background:inherit}"
            + CELL + "::before{background:" + ViewElements.BACKGROUND + "}"
            // It would cover its row's focus ring too, so that is drawn again above it.
            + FOCUSED_ROW + "{position:relative}"
            + FOCUSED_ROW
            + "::after{content:'';position:absolute;inset:0;z-index:2;pointer-events:none;outline:inherit;outline-offset:-2px}";

    /** A browser puts tabs only between cells that are laid out as a table's. */
    static final String AS_A_TABLE = "[data-copying]{display:table!important}"
            + "[data-copying]>*{display:table-row-group!important}"
            + "[data-copying]>*>*{display:table-row!important}"
            + "[data-copying]>*>*>*{display:table-cell!important}";

    /** What shows in place of the rows stays in sight when the head is scrolled sideways. A framework puts a wrapper around it. */
    static final String NOTICE_RULES =
            ":where([data-tealist-root]>:has(>[data-tealist=table])+*,[data-tealist-root]>:has(>[data-tealist=table])+[style*=contents]>*){position:sticky;inset-inline-start:0}";

    private CellStyle() {}

    static <T> void size(Cell<T> cell, TableColumns<T> columns) {
        HTMLElement element = cell.element;
        ColumnSettings<T> column = cell.column.settings;
        element.setAttribute("data-field", column.field);
        // Not a plain width: WebKit would lay the cell out by itself, and never tell the scroller of a menu in it.
        Dom.style(element, "flex", Text.join("0 0 ", Text.pixels(columns.track().widthOf(cell.displayIndex()))));
        Dom.style(element, "minWidth", "0");
        Dom.style(element, "boxSizing", "border-box");
        // Not downward, where a menu may hang out of the cell.
        Dom.style(element, "overflowX", "clip");
        if (!columns.areCellsRendered() && Text.length(cell.className) + Text.length(column.className) > 0) {
            Dom.swapClasses(element, cell.className, column.className);
            cell.className = column.className;
        }
        if (cell.aligned || column.align != null) {
            cell.aligned = column.align != null;
            Dom.style(
                    element,
                    "textAlign",
                    column.align == null
                            ? ""
                            : column.align == Align.CENTER ? "center" : column.align == Align.END ? "end" : "start");
        }
        if (cell.pinned || !columns.track().isLoose(cell.displayIndex())) {
            pin(cell, columns);
        }
    }

    /** The room of the columns left out is a loose cell's margin. A pinned cell with a margin could not stick far. */
    static <T> void keepRoom(Cell<T> cell, TableColumns<T> columns, int previous, int next, boolean resized) {
        ColumnTrack all = columns.track();
        int displayIndex = cell.displayIndex();
        double before = all.isLoose(displayIndex) ? all.startOf(displayIndex) - all.startOf(previous + 1) : 0;
        double after =
                all.isLoose(displayIndex) && !all.isLoose(next) ? all.startOf(next) - all.startOf(displayIndex + 1) : 0;
        if (before != cell.before || after != cell.after || (resized && before + after > 0)) {
            cell.before = before;
            cell.after = after;
            writeRoom(cell, columns);
        }
    }

    static <T> void writeRoom(Cell<T> cell, TableColumns<T> columns) {
        Dom.stylePx(cell.element, "marginLeft", columns.isRightToLeft() ? cell.after : cell.before);
        Dom.stylePx(cell.element, "marginRight", columns.isRightToLeft() ? cell.before : cell.after);
    }

    static <T> void pin(Cell<T> cell, TableColumns<T> columns) {
        HTMLElement element = cell.element;
        ColumnTrack all = columns.track();
        int displayIndex = cell.displayIndex();
        boolean atEnd = all.isPinnedAtEnd(displayIndex);
        cell.pinned = !all.isLoose(displayIndex);
        Dom.putAttribute(element, "data-pinned", !cell.pinned ? null : atEnd ? "end" : "start");
        Dom.style(element, "position", cell.pinned ? "sticky" : "");
        Dom.style(element, "zIndex", cell.pinned ? "1" : "");
        Dom.style(element, "inset", "");
        if (cell.pinned) {
            double inset = atEnd
                    ? all.total() - all.startOf(displayIndex + 1) - columns.paddingEnd()
                    : all.startOf(displayIndex) - columns.paddingStart();
            // Not the logical insets: a cell may have a direction of its own.
            Dom.stylePx(element, atEnd != columns.isRightToLeft() ? "right" : "left", inset);
        }
    }
}

package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.data.Sequence;
import dev.tealist.engine.ColumnTrack;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The cells of one of a table's rows, the head's included. It brings them in line with the columns that are shown. */
final class RowCells<T> {
    private final HTMLElement row;
    private final TableColumns<T> columns;
    private final boolean inHead;
    private final boolean external;
    private @Nullable Cell<T> first;

    /** Loose cells that have scrolled out of the row, for those that scroll in. */
    private @Nullable Cell<T> spare;

    // What the columns were when it was last updated.
    private int @Nullable [] shown;
    private @Nullable ColumnTrack track;
    private int version = -1;

    /** Some cell could not be filled, because the user is at work in it. */
    private boolean unfinished;

    private double heldHeight;

    /** The detail panel, which comes after the cells, and the option that it was last made to match. */
    private @Nullable HTMLElement panel;

    private @Nullable Detail<T> detailShown;
    private int panelIndex;

    /** With {@code external}, someone else makes, orders and removes the cells. */
    RowCells(HTMLElement row, TableColumns<T> columns, boolean inHead, boolean external) {
        this.external = external;
        this.row = row;
        this.columns = columns;
        this.inHead = inHead;
        if (!external) {
            row.setTextContent("");
        }
        Dom.style(row, "display", "flex");
    }

    boolean isCurrent() {
        return shown == columns.shown() && track == columns.track() && !unfinished && !hasOtherCells();
    }

    /** Fills the cells that are new or whose column has changed, or with {@code all} every one. The filler gives false for a cell that the user is at work in. */
    void update(boolean all, Predicate<Cell<T>> filler) {
        if (external) {
            takeRendered();
        } else {
            if (version != columns.version()) {
                version = columns.version();
                followColumns();
            }
            if (shown != columns.shown() || track != columns.track()) {
                arrange();
            }
        }
        unfinished = false;
        for (Cell<T> cell = first; cell != null; cell = cell.next) {
            ColumnSettings<T> column = cell.column.settings;
            if (all || cell.filledFor != column) {
                boolean filled = filler.test(cell);
                unfinished |= !filled;
                cell.filledFor = filled ? column : null;
                // Rendering may have overwritten the whole style.
                if (!column.plain && !Js.isTruthy(Js.get(cell.element.getStyle(), "flex"))) {
                    restyle(cell);
                }
            }
        }
    }

    /** Gives the cell a new and empty element. */
    void renew(Cell<T> cell) {
        HTMLElement old = cell.element;
        cell.element = createElement();
        cell.builtFor = null;
        cell.labelledIndex = -1;
        restyle(cell);
        Dom.insertBefore(row, cell.element, old);
        Dom.remove(old);
    }

    @Nullable
    HTMLElement panel() {
        return panel;
    }

    /** The row's index when its panel was last rendered. */
    int panelIndex() {
        return panelIndex;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean showsDetail(@Nullable Detail<T> detail) {
        return detailShown == detail;
    }

    void setPanel(@Nullable HTMLElement element, @Nullable Detail<T> detail, int index) {
        panelIndex = index;
        panel = element;
        detailShown = detail;
    }

    /** Keeps the row at least this tall. 0 lets it go. */
    void holdHeight(double height) {
        if (height != heldHeight) {
            heldHeight = height;
            Dom.style(row, "boxSizing", "border-box");
            Dom.style(row, "minHeight", height > 0 ? Text.pixels(height) : "");
        }
    }

    /** Whether a framework has rendered other cells since they were last taken. */
    private boolean hasOtherCells() {
        if (!external) {
            return false;
        }
        HTMLElement element = renderedFrom(Dom.related(row, "firstElementChild"));
        Cell<T> cell = first;
        for (; cell != null && cell.element == element; cell = cell.next) {
            element = renderedFrom(Dom.related(cell.element, "nextElementSibling"));
        }
        return cell != null || element != null;
    }

    /** Takes the cells that a framework has rendered, which need not be those of the shown columns yet. */
    private void takeRendered() {
        boolean resized = track != columns.track();
        shown = columns.shown();
        track = columns.track();
        Sequence<Cell<T>> cells = new Sequence<>();
        HTMLElement element = renderedFrom(Dom.related(row, "firstElementChild"));
        for (; element != null; element = renderedFrom(Dom.related(element, "nextElementSibling"))) {
            TableColumn<T> column = columns.at((int) Dom.numberAttribute(element, "aria-colindex") - 1);
            Cell<T> known = first;
            while (known != null && known.element != element) {
                known = known.next;
            }
            Cell<T> cell = known == null ? new Cell<>(element, column) : known;
            cell.column = column;
            if (known == null || resized) {
                CellStyle.size(cell, columns);
            }
            cells.add(cell);
        }
        first = null;
        for (int i = cells.size() - 1; i >= 0; i--) {
            Cell<T> cell = cells.get(i);
            CellStyle.keepRoom(
                    cell,
                    columns,
                    i == 0 ? -1 : cells.get(i - 1).displayIndex(),
                    first == null ? columns.track().count() : first.displayIndex(),
                    resized);
            cell.next = first;
            first = cell;
        }
    }

    /** This element or the next that is a column's cell. A row's component may add others. */
    private @Nullable HTMLElement renderedFrom(@Nullable HTMLElement from) {
        for (HTMLElement element = from; element != null; element = Dom.related(element, "nextElementSibling")) {
            double number = Dom.numberAttribute(element, "aria-colindex");
            if (number > 0 && number <= columns.track().count()) {
                return element;
            }
        }
        return null;
    }

    /** Drops the cells of columns that have gone, and puts the others in their new order. */
    private void followColumns() {
        Cell<T> rest = first;
        first = null;
        spare = null;
        boolean reordered = false;
        for (Cell<T> next; rest != null; rest = next) {
            next = rest.next;
            if (rest.displayIndex() < 0) {
                Dom.remove(rest.element);
            } else {
                insertInOrder(rest);
                reordered |= rest.next != null;
            }
        }
        // The others move around a cell that has the focus, which would lose it.
        HTMLElement focused = null;
        for (Cell<T> cell = first; reordered && cell != null; cell = cell.next) {
            focused = Events.matches(cell.element, ":focus-within,:active") ? cell.element : focused;
        }
        for (Cell<T> cell = first; reordered && cell != null; cell = cell.next) {
            if (cell.element == focused) {
                focused = null;
            } else {
                Dom.insertBefore(row, cell.element, focused == null ? panel : focused);
            }
        }
    }

    private void insertInOrder(Cell<T> cell) {
        Cell<T> before = null;
        for (Cell<T> other = first; other != null && other.displayIndex() < cell.displayIndex(); other = other.next) {
            before = other;
        }
        cell.next = before == null ? first : before.next;
        link(before, cell);
    }

    private void link(@Nullable Cell<T> before, Cell<T> cell) {
        if (before == null) {
            first = cell;
        } else {
            before.next = cell;
        }
    }

    private void arrange() {
        boolean resized = track != columns.track();
        int[] displayIndexes = columns.shown();
        shown = displayIndexes;
        track = columns.track();
        Cell<T> old = first;
        Cell<T> last = null;
        for (int i = 0; i < displayIndexes.length; i++) {
            old = dropBefore(old, displayIndexes[i]);
            Cell<T> cell = old != null && old.displayIndex() == displayIndexes[i]
                    ? old
                    : obtain(columns.at(displayIndexes[i]), old);
            if (cell != old || resized) {
                label(cell);
                CellStyle.size(cell, columns);
            }
            old = cell == old ? cell.next : old;
            CellStyle.keepRoom(
                    cell,
                    columns,
                    i == 0 ? -1 : displayIndexes[i - 1],
                    i + 1 < displayIndexes.length
                            ? displayIndexes[i + 1]
                            : columns.track().count(),
                    resized);
            link(last, cell);
            last = cell;
        }
        dropBefore(old, Integer.MAX_VALUE);
        if (last != null) {
            last.next = null;
        }
    }

    private @Nullable Cell<T> dropBefore(@Nullable Cell<T> from, int displayIndex) {
        Cell<T> cell = from;
        for (Cell<T> next; cell != null && cell.displayIndex() < displayIndex; cell = next) {
            next = cell.next;
            Dom.remove(cell.element);
            if (!inHead && cell.builtFor != null && cell.builtFor.reusesCells()) {
                cell.next = spare;
                spare = cell;
            }
        }
        return cell;
    }

    private Cell<T> obtain(TableColumn<T> column, @Nullable Cell<T> next) {
        Cell<T> cell = spare;
        spare = cell == null ? null : cell.next;
        if (cell != null && cell.builtFor != null && column.settings.takesCellsOf(cell.builtFor)) {
            cell.column = column;
            cell.filledFor = null;
        } else {
            cell = new Cell<>(createElement(), column);
        }
        Dom.insertBefore(row, cell.element, next == null ? panel : next.element);
        return cell;
    }

    private HTMLElement createElement() {
        HTMLElement element = row.getOwnerDocument().createElement(inHead ? "th" : "td");
        // With another display, some browsers forget what the elements of a table are.
        element.setAttribute("role", inHead ? "columnheader" : "cell");
        return element;
    }

    private void restyle(Cell<T> cell) {
        label(cell);
        CellStyle.size(cell, columns);
        CellStyle.writeRoom(cell, columns);
    }

    private void label(Cell<T> cell) {
        if (cell.labelledIndex != cell.displayIndex()) {
            cell.labelledIndex = cell.displayIndex();
            Dom.setAttribute(cell.element, "aria-colindex", cell.displayIndex() + 1);
        }
    }
}

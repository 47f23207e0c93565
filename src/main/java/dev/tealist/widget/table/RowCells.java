package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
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
    private Sequence<Cell<T>> cells = new Sequence<>();

    /** Loose cells that have scrolled out of the row, for those that scroll in. */
    private final Sequence<Cell<T>> spares = new Sequence<>();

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
        return shown == columns.shown() && track == columns.track() && !unfinished && !(external && hasOtherCells());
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
        for (int i = 0; i < cells.size(); i++) {
            Cell<T> cell = cells.get(i);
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
        Elements rendered = renderedCells();
        boolean differs = rendered.getLength() != cells.size();
        for (int i = 0; !differs && i < cells.size(); i++) {
            differs = cells.get(i).element != rendered.get(i);
        }
        return differs;
    }

    /** Takes the cells that a framework has rendered, which need not be those of the shown columns yet. */
    private void takeRendered() {
        Sequence<Cell<T>> old = cells;
        cells = new Sequence<>();
        renderedCells().forEach(element -> {
            TableColumn<T> column = columns.at(displayIndexOf(element));
            Cell<T> known = old.find(cell -> cell.element == element);
            Cell<T> cell = known == null ? new Cell<>(element, column) : known;
            cell.column = column;
            if (known == null || track != columns.track()) {
                CellStyle.size(cell, columns);
            }
            cells.add(cell);
        });
        keepRoom();
    }

    /** A row's component may add other elements. */
    private Elements renderedCells() {
        return Elements.childrenOf(row)
                .filter(cell -> displayIndexOf(cell) >= 0
                        && displayIndexOf(cell) < columns.track().count());
    }

    private static int displayIndexOf(HTMLElement cell) {
        return (int) Dom.numberAttribute(cell, "aria-colindex") - 1;
    }

    /** Drops the cells of columns that have gone, and puts the others in their new order. */
    private void followColumns() {
        spares.truncate(0);
        cells.filter(cell -> cell.displayIndex() < 0).forEach(cell -> Dom.remove(cell.element));
        cells.removeIf(cell -> cell.displayIndex() < 0);
        boolean reordered = cells.sortBy(Cell::displayIndex);
        // The others move around a cell that has the focus, which would lose it.
        Cell<T> focused = reordered ? cells.find(cell -> Events.matches(cell.element, ":focus-within,:active")) : null;
        for (int i = 0; reordered && i < cells.size(); i++) {
            if (cells.get(i) == focused) {
                focused = null;
            } else {
                Dom.insertBefore(row, cells.get(i).element, focused == null ? panel : focused.element);
            }
        }
    }

    private void arrange() {
        Sequence<Cell<T>> old = cells;
        cells = new Sequence<>();
        int place = 0;
        for (int displayIndex : columns.shown()) {
            place = dropBefore(old, place, displayIndex);
            Cell<T> next = place < old.size() ? old.get(place) : null;
            Cell<T> cell =
                    next != null && next.displayIndex() == displayIndex ? next : obtain(columns.at(displayIndex), next);
            if (cell != next || track != columns.track()) {
                size(cell);
            }
            place += cell == next ? 1 : 0;
            cells.add(cell);
        }
        dropBefore(old, place, Integer.MAX_VALUE);
        keepRoom();
    }

    /** Has the cells keep the room of the columns between them, which ends an update. */
    private void keepRoom() {
        for (int i = 0; i < cells.size(); i++) {
            int previous = i == 0 ? -1 : cells.get(i - 1).displayIndex();
            int next = i + 1 < cells.size()
                    ? cells.get(i + 1).displayIndex()
                    : columns.track().count();
            CellStyle.keepRoom(cells.get(i), columns, previous, next, track != columns.track());
        }
        shown = columns.shown();
        track = columns.track();
    }

    /** Returns the place of the first cell that is left. */
    private int dropBefore(Sequence<Cell<T>> old, int from, int displayIndex) {
        int place = from;
        for (; place < old.size() && old.get(place).displayIndex() < displayIndex; place++) {
            Cell<T> cell = old.get(place);
            Dom.remove(cell.element);
            if (!inHead && cell.builtFor != null && cell.builtFor.reusesCells()) {
                spares.add(cell);
            }
        }
        return place;
    }

    private Cell<T> obtain(TableColumn<T> column, @Nullable Cell<T> next) {
        Cell<T> cell = spares.size() == 0 ? null : spares.get(spares.size() - 1);
        spares.remove(cell);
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
        size(cell);
        CellStyle.writeRoom(cell, columns);
    }

    private void size(Cell<T> cell) {
        Dom.updateAttribute(cell.element, "aria-colindex", cell.displayIndex() + 1);
        CellStyle.size(cell, columns);
    }
}

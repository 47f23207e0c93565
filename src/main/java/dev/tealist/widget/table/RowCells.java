package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.ColumnTrack;
import dev.tealist.page.ViewElements;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The cells of one of a table's rows, the head's included. It brings them in line with the columns that are shown. */
public final class RowCells {
    private final HTMLElement row;
    private final boolean inHead;
    private @Nullable Slot first;
    /** Loose cells that have scrolled out of the row, for those that scroll in. */
    private @Nullable Slot spare;

    private int @Nullable [] shown;
    private @Nullable ColumnTrack track;

    /** Fills a cell of the column at this place. */
    @FunctionalInterface
    public interface Filler {
        void fill(HTMLElement cell, int place);
    }

    private static final class Slot {
        final HTMLElement element;
        int place;
        boolean filled;
        double before;
        double after;

        @Nullable
        Slot next;

        Slot(HTMLElement element, int place) {
            this.element = element;
            this.place = place;
        }
    }

    public RowCells(HTMLElement row, boolean inHead) {
        this.row = row;
        this.inHead = inHead;
        row.setTextContent("");
        Dom.style(row, "display", "flex");
    }

    public boolean isCurrent(TableColumns<?> columns) {
        return shown == columns.shown() && track == columns.track();
    }

    /** Fills the cells that are new, or with {@code all} every one. */
    public void update(TableColumns<?> columns, boolean all, Filler filler) {
        if (!isCurrent(columns)) {
            arrange(columns);
        }
        for (Slot slot = first; slot != null; slot = slot.next) {
            if (all || !slot.filled) {
                slot.filled = true;
                filler.fill(slot.element, slot.place);
                // Rendering may have overwritten the whole style.
                if (!columns.at(slot.place).plain && !Js.isTruthy(Js.get(slot.element.getStyle(), "flex"))) {
                    size(slot, columns);
                    space(slot, columns, slot.before, slot.after);
                }
            }
        }
    }

    private void arrange(TableColumns<?> columns) {
        boolean resized = track != columns.track();
        int[] places = columns.shown();
        shown = places;
        track = columns.track();
        Slot old = first;
        Slot last = null;
        for (int i = 0; i < places.length; i++) {
            old = dropBefore(old, places[i], columns);
            Slot slot = old != null && old.place == places[i] ? old : obtain(columns, places[i], old);
            if (slot != old || resized) {
                size(slot, columns);
            }
            old = slot == old ? slot.next : old;
            keepRoom(
                    slot,
                    columns,
                    i == 0 ? -1 : places[i - 1],
                    i + 1 < places.length ? places[i + 1] : columns.track().count(),
                    resized);
            if (last == null) {
                first = slot;
            } else {
                last.next = slot;
            }
            last = slot;
        }
        dropBefore(old, Integer.MAX_VALUE, columns);
        if (last != null) {
            last.next = null;
        }
    }

    private @Nullable Slot dropBefore(@Nullable Slot from, int place, TableColumns<?> columns) {
        Slot slot = from;
        for (Slot next; slot != null && slot.place < place; slot = next) {
            next = slot.next;
            Dom.remove(slot.element);
            if (!inHead
                    && columns.track().isLoose(slot.place)
                    && columns.at(slot.place).reusesCells()) {
                slot.next = spare;
                spare = slot;
            }
        }
        return slot;
    }

    private Slot obtain(TableColumns<?> columns, int place, @Nullable Slot next) {
        ColumnSettings<?> column = columns.at(place);
        Slot slot = spare;
        spare = slot == null ? null : slot.next;
        if (slot != null && columns.track().isLoose(place) && column.takesCellsOf(columns.at(slot.place))) {
            slot.place = place;
            slot.filled = false;
        } else {
            slot = new Slot(row.getOwnerDocument().createElement(inHead ? "th" : "td"), place);
            // With another display, some browsers forget what the elements of a table are.
            slot.element.setAttribute("role", inHead ? "columnheader" : "cell");
            if (!inHead && column.create != null) {
                column.create.build(slot.element);
            }
        }
        Dom.setAttribute(slot.element, "aria-colindex", place + 1);
        Dom.place(row, slot.element, next == null ? null : next.element);
        return slot;
    }

    private void size(Slot slot, TableColumns<?> columns) {
        HTMLElement cell = slot.element;
        ColumnTrack all = columns.track();
        int place = slot.place;
        cell.setAttribute("data-field", columns.at(place).field);
        Dom.style(cell, "flex", "none");
        Dom.style(cell, "boxSizing", "border-box");
        // Not downward, where a menu may hang out of the cell.
        Dom.style(cell, "overflowX", "clip");
        Dom.stylePx(cell, "width", all.widthOf(place));
        if (!all.isLoose(place)) {
            boolean atEnd = all.isPinnedAtEnd(place);
            cell.setAttribute("data-pinned", atEnd ? "end" : "start");
            Dom.style(cell, "position", "sticky");
            Dom.style(cell, "zIndex", "1");
            Dom.style(cell, "background", ViewElements.BACKGROUND);
            // Not the logical insets: a cell may have a direction of its own.
            boolean onRight = atEnd != columns.isRightToLeft();
            Dom.style(cell, onRight ? "left" : "right", "");
            Dom.stylePx(
                    cell,
                    onRight ? "right" : "left",
                    atEnd
                            ? all.total() - all.startOf(place + 1) - columns.paddingEnd()
                            : all.startOf(place) - columns.paddingStart());
        } else if (inHead) {
            Dom.style(cell, "position", "relative");
        }
    }

    /** The room of the columns left out is a loose cell's margin. A pinned cell with a margin could not stick far. */
    private static void keepRoom(Slot slot, TableColumns<?> columns, int previous, int next, boolean resized) {
        ColumnTrack all = columns.track();
        if (all.isLoose(slot.place)) {
            double before = all.startOf(slot.place) - all.startOf(previous + 1);
            double after = all.isLoose(next) ? 0 : all.startOf(next) - all.startOf(slot.place + 1);
            if (before != slot.before || after != slot.after || (resized && before + after > 0)) {
                space(slot, columns, before, after);
            }
        }
    }

    private static void space(Slot slot, TableColumns<?> columns, double before, double after) {
        slot.before = before;
        slot.after = after;
        Dom.stylePx(slot.element, "marginLeft", columns.isRightToLeft() ? after : before);
        Dom.stylePx(slot.element, "marginRight", columns.isRightToLeft() ? before : after);
    }
}

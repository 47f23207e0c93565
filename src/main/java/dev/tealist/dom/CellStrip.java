package dev.tealist.dom;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.ColumnTrack;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The cells of one of a table's rows, the head's included. It brings them in line with the columns that are shown. */
final class CellStrip {
    private final HTMLElement row;
    private final boolean inHead;
    private @Nullable Slot first;
    private int @Nullable [] shown;
    private @Nullable ColumnTrack track;

    /** Fills a cell of the column at this place. */
    @FunctionalInterface
    interface Filler {
        void fill(HTMLElement cell, int place);
    }

    private static final class Slot {
        final HTMLElement element;
        final int place;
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

    CellStrip(HTMLElement row, boolean inHead) {
        this.row = row;
        this.inHead = inHead;
        row.setTextContent("");
        Dom.style(row, "display", "flex");
    }

    boolean isCurrent(TableColumns<?> columns) {
        return shown == columns.shown && track == columns.track;
    }

    /** Fills the cells that are new, or with {@code all} every one. */
    void update(TableColumns<?> columns, boolean all, Filler filler) {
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
        boolean resized = track != columns.track;
        int[] places = columns.shown;
        shown = places;
        track = columns.track;
        Slot old = first;
        Slot last = null;
        for (int i = 0; i < places.length; i++) {
            old = dropBefore(old, places[i]);
            Slot slot = old != null && old.place == places[i] ? old : create(places[i], old);
            if (slot != old || resized) {
                size(slot, columns);
            }
            old = slot == old ? slot.next : old;
            keepRoom(
                    slot,
                    columns,
                    i == 0 ? -1 : places[i - 1],
                    i + 1 < places.length ? places[i + 1] : columns.track.count(),
                    resized);
            if (last == null) {
                first = slot;
            } else {
                last.next = slot;
            }
            last = slot;
        }
        dropBefore(old, Integer.MAX_VALUE);
        if (last != null) {
            last.next = null;
        }
    }

    private static @Nullable Slot dropBefore(@Nullable Slot from, int place) {
        Slot slot = from;
        for (; slot != null && slot.place < place; slot = slot.next) {
            Dom.remove(slot.element);
        }
        return slot;
    }

    private Slot create(int place, @Nullable Slot next) {
        HTMLElement cell = row.getOwnerDocument().createElement(inHead ? "th" : "td");
        // With another display, some browsers forget what the elements of a table are.
        cell.setAttribute("role", inHead ? "columnheader" : "cell");
        Dom.setAttribute(cell, "aria-colindex", place + 1);
        Dom.place(row, cell, next == null ? null : next.element);
        return new Slot(cell, place);
    }

    private void size(Slot slot, TableColumns<?> columns) {
        HTMLElement cell = slot.element;
        ColumnTrack all = columns.track;
        int place = slot.place;
        cell.setAttribute("data-field", columns.at(place).field);
        Dom.style(cell, "flex", "none");
        Dom.style(cell, "boxSizing", "border-box");
        Dom.style(cell, "overflow", "hidden");
        Dom.stylePx(cell, "width", all.widthOf(place));
        if (!all.isLoose(place)) {
            boolean atEnd = all.isPinnedAtEnd(place);
            cell.setAttribute("data-pinned", atEnd ? "end" : "start");
            Dom.style(cell, "position", "sticky");
            Dom.style(cell, "zIndex", "1");
            Dom.style(cell, "background", Skeleton.BACKGROUND);
            // Not the logical insets: a cell may have a direction of its own.
            boolean onRight = atEnd != columns.rightToLeft;
            Dom.style(cell, onRight ? "left" : "right", "");
            Dom.stylePx(
                    cell,
                    onRight ? "right" : "left",
                    atEnd
                            ? all.total() - all.startOf(place + 1) - columns.paddingEnd
                            : all.startOf(place) - columns.paddingStart);
        } else if (inHead) {
            Dom.style(cell, "position", "relative");
        }
    }

    /** The room of the columns left out is a loose cell's margin. A pinned cell with a margin could not stick far. */
    private static void keepRoom(Slot slot, TableColumns<?> columns, int previous, int next, boolean resized) {
        ColumnTrack all = columns.track;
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
        Dom.stylePx(slot.element, "marginLeft", columns.rightToLeft ? after : before);
        Dom.stylePx(slot.element, "marginRight", columns.rightToLeft ? before : after);
    }
}

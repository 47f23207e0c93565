package dev.tealist.dom;

import org.jspecify.annotations.Nullable;

/** An item's place in the page. It follows its item through changes of data. */
final class Row<T> {
    /** Change.GONE once the item has been removed. */
    int index;

    @Nullable
    Cell<T> cell;

    /** It must be rendered again, even if its item is the same. */
    boolean stale;

    /** It has a cell that waits to be filled with {@link #item}. */
    boolean due;

    @Nullable
    T item;

    boolean measured;

    /** The size of its border box. */
    double boxSize;

    /** The size of its margin box. */
    double outerSize;

    /** The size of its whole place. */
    double extent;

    /** How much of its place comes before that box; NaN until it has been measured. */
    double lead = Double.NaN;

    /** The part of the lead that is its own margin. */
    double margin;

    /** The header of its group, if that stands before it. */
    @Nullable
    Cell<T> header;

    double headerSize;

    /** The header is there only to stick: the group starts further back, so it is no part of this row's place. */
    boolean continues;

    boolean sticky;
    boolean selected;
    boolean kept;

    /** How far from the viewport's start it was before a change that is being animated. */
    double wasAt = Double.NaN;

    /** While it is parked: how far from the viewport's start. */
    double parkedAt;

    @Nullable
    Row<T> next;

    Row(int index) {
        this.index = index;
    }

    boolean isPlaceholder() {
        return cell != null && cell.kind == Cell.PLACEHOLDER;
    }
}

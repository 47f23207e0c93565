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

    /** The size of its whole place. */
    double extent;

    /** How much of its place comes before that box; NaN until it has been measured. */
    double lead = Double.NaN;

    boolean selected;

    /** While it is parked: how far from the viewport's start. */
    double parkedAt;

    @Nullable
    Row<T> next;

    Row(int index) {
        this.index = index;
    }
}

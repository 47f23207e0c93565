package dev.tealist.page;

import org.jspecify.annotations.Nullable;

/** An item's place in the page. It follows its item through changes of data. */
public final class Row<T> {
    /** Change.GONE once the item has been removed. */
    public int index;

    @Nullable
    public RowElement<T> cell;

    /** It must be rendered again, even if its item is the same. */
    public boolean stale;

    /** It has a cell that waits to be filled with {@link #item}. */
    public boolean due;

    @Nullable
    public T item;

    public boolean measured;

    /** The size of its border box. */
    public double boxSize;

    /** The size of its margin box. */
    public double outerSize;

    /** The size of its whole place. */
    public double extent;

    /** How much of its place comes before that box; NaN until it has been measured. */
    public double lead = Double.NaN;

    /** The part of the lead that is its own margin. */
    public double margin;

    /** The header of its group, if that stands before it. */
    @Nullable
    public RowElement<T> header;

    public double headerSize;

    /** The header is there only to stick: the group starts further back, so it is no part of this row's place. */
    public boolean continues;

    public boolean sticky;
    public boolean selected;
    public boolean kept;

    /** How far from the viewport's start it was before a change that is being animated. */
    public double wasAt = Double.NaN;

    /** While it is parked: how far from the viewport's start. */
    public double parkedAt;

    @Nullable
    public Row<T> next;

    public Row(int index) {
        this.index = index;
    }

    public boolean isPlaceholder() {
        return cell != null && cell.kind == RowElement.PLACEHOLDER;
    }
}

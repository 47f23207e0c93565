package dev.tealist.engine;

/** Where rows are shown and measured. */
public interface RowHost {
    /** Shows these rows and records their sizes. True if that changed anything a layout depends on. */
    boolean show(int first, int last);

    /** How much of the row's place comes before the row itself: its margin, and its group's header. */
    double leadOf(int index);

    /** How much of the viewport's start a sticky header covers while this row is there. */
    double coverAt(int index);
}

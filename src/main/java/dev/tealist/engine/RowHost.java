package dev.tealist.engine;

/** Where rows are shown and measured. The defaults are for a caller that renders the rows later, by itself. */
public interface RowHost {
    /** Shows these rows and records their sizes. True if that changed anything a layout depends on. */
    default boolean show(int first, int last) {
        return false;
    }

    /** Whether showing a row tells its size, which is not known beforehand. */
    default boolean measuresRows() {
        return false;
    }

    /** How much of the row's place comes before the row itself: its margin, and its group's header. */
    default double leadOf(int index) {
        return 0;
    }

    /** How much of the viewport's start a sticky header covers while this row is there. */
    default double coverAt(int index) {
        return 0;
    }
}

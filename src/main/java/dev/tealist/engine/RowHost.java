package dev.tealist.engine;

/** Where rows are shown and measured. The defaults are for a caller that renders the rows later, by itself. */
public interface RowHost {

    /** Whether the rows that were last asked for are still to come. The layout is then done again. */
    default boolean isPending() {
        return false;
    }

    /** Whether showing a row tells its size, which is not known beforehand. */
    default boolean measuresRows() {
        return false;
    }

    /** How much of the row's place comes before the row itself: its margin, and its group's header. */
    default double insetBeforeBoxOf(int index) {
        return 0;
    }

    /** How much of the viewport's start is covered by what sticks while this row is there, or with {@code ofHeader} its header. */
    default double coverAt(int index, boolean ofHeader) {
        return 0;
    }

    /** How many rows may be added now beyond that end of those shown. Few may, while many in a row have no content. */
    default int mostNewRows(boolean atEnd) {
        return Integer.MAX_VALUE;
    }

    /** Whether the row has no size only because its content has not come yet. */
    default boolean awaitsContent(int index) {
        return false;
    }
}

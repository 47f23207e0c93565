package dev.tealist.dom;

import dev.tealist.data.Change;

/** Something that a view does beyond showing rows. The view calls these at fixed moments, and knows no more of it. */
public abstract class Feature<T> {
    final View<T> view;

    Feature(View<T> view) {
        this.view = view;
    }

    /** The data is about to be replaced as a whole. */
    void beforeReplace() {}

    /** Items are about to be replaced, removed or moved. They still stand where they did. */
    void beforeRearranging() {}

    /** The items have changed. The rows and the anchor are about to follow them. */
    void beforeChange(Change change) {}

    /** The reader has moved the anchor. */
    void readerScrolled(boolean forward) {}

    /** May set the navigator's destination, and returns true if it has. It is asked before a layout and after. */
    boolean steer() {
        return false;
    }

    /** Whether rows beyond those there are may yet be loaded, so that it is too early to show the empty notice. */
    boolean expectsRows() {
        return false;
    }

    /** May name rows that must be in the page although they are not in the range, with {@link Rows#keep}. */
    void keepRows() {}

    /** May keep the cell of a row that leaves, and returns true if it has. It must then release and remove it. */
    boolean adopt(Row<T> row, Cell<T> cell) {
        return false;
    }

    /** The rows have their cells, and are about to be put in order and rendered. */
    void decorate() {}

    /** How much of the viewport's start it covers while this row is there. */
    double coverAt(int index) {
        return 0;
    }

    /** The layout is done, and the window is about to be moved. */
    void place(double position) {}

    /** The pass is over, and the user's listeners may be called. */
    void afterPass() {}

    void destroy() {}
}

package dev.tealist.spi;

import dev.tealist.data.Change;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.view.View;

/** Something that a view does beyond showing rows. The view calls these at fixed moments, and knows no more of it. */
public abstract class Plugin<T> {
    public final View<T> view;

    public Plugin(View<T> view) {
        this.view = view;
    }

    /** The data is about to be replaced as a whole. */
    public void beforeReplace() {}

    /** Items are about to be replaced, removed or moved. They still stand where they did. */
    public void beforeRearranging() {}

    /** The items have changed. The rows and the anchor are about to follow them. */
    public void beforeChange(Change change) {}

    /** The reader has moved the anchor. */
    public void readerScrolled(boolean forward) {}

    /** May set the navigator's destination, and returns true if it has. It is asked before a layout and after. */
    public boolean steer() {
        return false;
    }

    /** Whether rows beyond those there are may yet be loaded, so that it is too early to show the empty notice. */
    public boolean expectsRows() {
        return false;
    }

    /** May name rows that must be in the page although they are not in the range, with {@link RenderedRows#keep}. */
    public void keepRows() {}

    /** May keep the cell of a row that leaves, and returns true if it has. It must then release and remove it. */
    public boolean adopt(Row<T> row, RowElement<T> cell) {
        return false;
    }

    /** The rows have their cells, and are about to be put in order and rendered. */
    public void decorate() {}

    /** How much of the viewport's start it covers while this row is there. */
    public double coverAt(int index) {
        return 0;
    }

    /** The layout is done, and the window is about to be moved. */
    public void place(double position) {}

    /** The pass is over, and the user's listeners may be called. */
    public void afterPass() {}

    public void destroy() {}
}

package dev.tealist.widget.table;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** A cell of a table's head, body or foot, and what it was last given. */
final class Cell<T> {
    HTMLElement element;
    TableColumn<T> column;

    /** The column whose content it shows, or null if it is still to be filled. */
    @Nullable
    ColumnSettings<T> filledFor;

    /** The column whose inner structure it has, or null while it is empty. */
    @Nullable
    ColumnSettings<T> builtFor;

    // The room that it keeps for the columns that are left out on either side.
    double before;
    double after;

    /** The index of the row when it was last rendered. */
    int renderedIndex;

    boolean pinned;
    boolean aligned;
    String className = "";

    Cell(HTMLElement element, TableColumn<T> column) {
        this.element = element;
        this.column = column;
    }

    int displayIndex() {
        return column.displayIndex;
    }
}

package dev.tealist.widget.grid;

import dev.tealist.data.Change;
import dev.tealist.page.Row;
import dev.tealist.view.LayoutPart;

/** How a grid's cells are put in their columns and measured. */
abstract class Tiling<T> extends LayoutPart<T> {
    protected final GridLayout<T> grid;

    Tiling(GridLayout<T> grid) {
        super(grid);
        this.grid = grid;
    }

    /** Styles a new window, and gives the navigator its lines. */
    abstract void build();

    /** The columns, their width or the settings may have changed. */
    abstract void estimate();

    /** The data or the page may have changed. */
    abstract void prepare();

    /** Writes the columns and the sizes that cells are set to. */
    abstract void style();

    /** See {@link Layout#completeOffsets}. */
    void completeOffsets() {}

    /** True if any size has changed. */
    abstract boolean measure();

    /** Returns how far from the viewport's start the window must start. */
    abstract double place(double position);

    /** The height to set a row's cell to, or NaN if the settings do not tell. */
    final double fixedHeight(Row<T> row) {
        return grid.settings().heightOf(row.isPlaceholder() ? null : row.item, grid.cellWidth());
    }

    /** The data has been replaced as a whole, and the rows are about to follow this change. */
    void dataReplaced(Change change) {}
}

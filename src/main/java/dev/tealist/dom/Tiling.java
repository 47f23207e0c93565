package dev.tealist.dom;

/** How a grid's cells are put in their columns and measured. */
abstract class Tiling<T> {
    final GridLayout<T> grid;
    final View<T> view;

    Tiling(GridLayout<T> grid) {
        this.grid = grid;
        view = grid.view;
    }

    /** Takes over a new window, and the navigator's lines. */
    abstract void build();

    /** The columns, their width or the settings may be new. */
    abstract void estimate();

    /** The data or the page may have changed. */
    abstract void prepare();

    /** True if any size was news. */
    abstract boolean measure();

    /** Returns how far from the viewport's start the window must start. */
    abstract double place(double position);

    /** The height to set a row's cell to, or NaN if the settings do not tell. */
    final double givenHeight(Row<T> row) {
        return grid.settings().heightOf(row.isPlaceholder() ? null : row.item, grid.cellWidth);
    }
}

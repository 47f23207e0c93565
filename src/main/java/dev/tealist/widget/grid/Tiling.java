package dev.tealist.widget.grid;

import dev.tealist.page.Row;
import dev.tealist.view.View;

/** How a grid's cells are put in their columns and measured. */
public abstract class Tiling<T> {
    public final GridLayout<T> grid;
    public final View<T> view;

    public Tiling(GridLayout<T> grid) {
        this.grid = grid;
        view = grid.view;
    }

    /** Takes over a new window, and the navigator's lines. */
    public abstract void build();

    /** The columns, their width or the settings may be new. */
    public abstract void estimate();

    /** The data or the page may have changed. */
    public abstract void prepare();

    /** True if any size was news. */
    public abstract boolean measure();

    /** Returns how far from the viewport's start the window must start. */
    public abstract double place(double position);

    /** The height to set a row's cell to, or NaN if the settings do not tell. */
    public final double givenHeight(Row<T> row) {
        return grid.settings().heightOf(row.isPlaceholder() ? null : row.item, grid.cellWidth);
    }
}

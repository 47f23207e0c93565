package dev.tealist.plugin.selection;

import dev.tealist.data.Change;
import dev.tealist.data.SelectionSet;
import dev.tealist.spi.Data;

/**
 * Tells whether any row is selected, or whether any is not, by remembering one such row or that there is none. So it goes
 * through the data only when the selection has changed, and after an edit only through what that has changed.
 */
final class RowWitness<T> {
    private static final int NONE = -1;
    private static final int UNKNOWN = -2;

    private final Data<T> data;
    private final SelectionSet<T> selection;
    private final boolean selected;

    private int row = UNKNOWN;
    private int version;

    RowWitness(Data<T> data, SelectionSet<T> selection, boolean selected) {
        this.data = data;
        this.selection = selection;
        this.selected = selected;
    }

    boolean exists() {
        if (row == UNKNOWN || (row == NONE ? version != selection.version() : !selection.is(row, selected))) {
            row = selection.firstRow(selected);
        }
        version = selection.version();
        return row != NONE;
    }

    void follow(Change change) {
        if (change.replacesAll() || change.refreshesAll()) {
            row = UNKNOWN;
        } else if (row >= 0) {
            row = change.newIndex(row) == Change.GONE ? UNKNOWN : change.newIndex(row);
        } else if (row == NONE) {
            data.items().forEachChanged(change, index -> row = row < 0 && selection.is(index, selected) ? index : row);
        }
    }
}

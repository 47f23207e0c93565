package dev.tealist.input;

import org.jspecify.annotations.Nullable;

/** What choosing a row does in a list, a grid or a table. By default nothing, as in a view with no selection. */
public class RowChoice {
    /** Whether Space selects, and so is not free for reordering. */
    public boolean selects() {
        return false;
    }

    public boolean isMultiple() {
        return false;
    }

    public boolean isSelected(int row) {
        return false;
    }

    /** -1 if no row is. */
    public int firstSelected() {
        return -1;
    }

    public boolean isDisabled(int row) {
        return false;
    }

    /** Whether there is type-ahead. */
    public boolean hasText() {
        return false;
    }

    /** Null for a row that type-ahead skips. */
    public @Nullable String textAt(int row) {
        return null;
    }

    /** Selects the rows from {@code start} up to, not including, {@code end}. */
    public void select(int start, int end, boolean adding) {}

    public void toggle(int row) {}

    public void activate(int row) {}
}

package dev.tealist.input;

import org.jspecify.annotations.Nullable;

/** What choosing a row does. By default nothing, as in a view with no selection. */
public class RowChoice {
    /** Whether rows can be chosen. Then Space is not free for reordering, and Tab passes over the controls of other rows. */
    public boolean selects() {
        return false;
    }

    public boolean isMultiple() {
        return false;
    }

    /** Until the user has been in the view, the first such row in sight is its tab stop, or else the first of all. */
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

    /** Whether a click adds a row or takes it out, as with checkboxes. */
    public boolean togglesOnClick() {
        return false;
    }

    /** Selects the rows between these two, both included. The range starts from the first, which may be the later row. */
    public void select(int from, int to, boolean adding) {}

    public void selectAll() {}

    public void toggle(int row) {}

    public void activate(int row) {}
}

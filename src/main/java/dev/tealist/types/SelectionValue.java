package dev.tealist.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What is selected: the items with these keys, or with {@code allExcept} every item but those. */
public record SelectionValue(boolean allExcept, List<Object> keys) {
    /** Copies the keys. */
    public SelectionValue {
        keys = List.copyOf(keys);
    }

    /** The items with these keys. */
    public static SelectionValue of(Collection<?> keys) {
        return new SelectionValue(false, new ArrayList<>(keys));
    }

    /** Every item but those with these keys. */
    public static SelectionValue except(Collection<?> keys) {
        return new SelectionValue(true, new ArrayList<>(keys));
    }
}

package dev.tealist.data;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A view's data. It is an interface so that a JavaScript array is never copied into Java objects. */
public interface Items<T> {
    int size();

    /** Null while the item has not arrived. */
    @Nullable
    T get(int index);

    /** The index of the first item that matches, or -1. */
    default int find(Predicate<T> matches) {
        for (int index = 0; index < size(); index++) {
            T item = get(index);
            if (item != null && matches.test(item)) {
                return index;
            }
        }
        return -1;
    }

    /** Whether this very item, not just one with its key, stands at the index. */
    default boolean holds(int index, T item) {
        return item.equals(get(index));
    }
}

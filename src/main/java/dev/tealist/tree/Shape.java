package dev.tealist.tree;

import dev.tealist.data.KeyTable;
import java.util.function.Consumer;

/** How to read the caller's nodes. None of it throws. */
public interface Shape<T> {
    Object keyOf(T item);

    /** Gives a node's children to {@code each}, in order. False if they are to be loaded instead. */
    boolean listChildren(T item, Consumer<T> each);

    boolean isDisabled(T item);

    default boolean isCheckable(T item) {
        return true;
    }

    /** Whether that one finds the same keys and children. */
    default boolean linksLike(Shape<T> other) {
        return other == this;
    }

    KeyTable newKeyTable();
}

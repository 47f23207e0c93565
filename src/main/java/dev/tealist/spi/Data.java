package dev.tealist.spi;

import dev.tealist.data.Items;

/** A view's items and options, as they are now. */
public interface Data<T> {
    Items<T> items();

    /** The number of items. */
    int count();

    Object keyOf(T item);

    /** Whether the items are their own indexes, and their own keys. */
    boolean isKeyedByIndex();

    /** If {@link #isKeyedByIndex}, the index that this key stands for. It is -1 for a key that is no index. */
    int toIndex(Object key);

    ViewSettings<T> settings();
}

package dev.tealist.data;

/** A view's items as they are now, and what identifies them. */
public interface KeyedItems<T> {
    Items<T> items();

    Object keyOf(T item);

    /** Whether the items are their own indexes, and their own keys. */
    boolean isKeyedByIndex();

    /** The index that this key stands for where items are {@link #isKeyedByIndex keyed by index}. -1 if it is no whole number. */
    int toIndex(Object key);
}

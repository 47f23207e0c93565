package dev.tealist.spi;

import dev.tealist.data.KeyedItems;

/** A view's items and options, as they are now. */
public interface Data<T> extends KeyedItems<T> {

    /** The number of items. */
    int count();

    /** The key. A source makes its items anew in each answer, so with no {@code key} they are told apart by their content. */
    Object identityOf(T item);

    ViewSettings<T> settings();
}

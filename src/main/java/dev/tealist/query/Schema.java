package dev.tealist.query;

import dev.tealist.data.Sequence;

/** How to read the caller's items. */
public interface Schema<T> {
    Object keyOf(T item);

    Datum field(T item, String name);

    /** Adds the texts that a search looks in. */
    void listTexts(T item, Sequence<String> texts);
}

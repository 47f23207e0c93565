package dev.tealist.query;

import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import org.jspecify.annotations.Nullable;

/** How to read the caller's items. */
public interface Schema<T> {
    Object keyOf(T item);

    Datum field(T item, String name);

    /** Adds the texts that a search looks in. */
    void listTexts(T item, Sequence<String> texts);

    /** May warn if no item has a field of this name, or for null, of a name that is searched in. */
    default void checkName(Items<T> items, @Nullable String name) {}

    /** Throws an error that names the field, and says what it should have. */
    void refuse(String name, Refusal why);
}

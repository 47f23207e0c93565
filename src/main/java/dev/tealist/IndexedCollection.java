package dev.tealist;

import dev.tealist.adapter.JavaSchema;
import dev.tealist.adapter.Platform;
import dev.tealist.data.Ints;
import dev.tealist.data.JavaItems;
import dev.tealist.query.Catalog;
import dev.tealist.types.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * Items to search, filter and sort. Its indexes are built when they are first needed, and kept up from then on.
 *
 * <pre>{@code
 * var cities = new IndexedCollection<>(all, new CollectionOptions<City>().searchIn(City::name).field("country", City::country));
 * list.setItems(cities.query(new Query().search("sao paulo").where("country", "BR")));
 * }</pre>
 */
public final class IndexedCollection<T> {
    private final JavaSchema<T> schema;
    private final Catalog<T> catalog;

    /** Copies the items. An index is built when a query first needs it. */
    public IndexedCollection(Collection<? extends T> items, CollectionOptions<T> options) {
        schema = new JavaSchema<>(options.key, options.fields, options.searched);
        catalog = new Catalog<>(new JavaItems<>(items), schema, Platform.language(options.locale));
    }

    /** The number of items. */
    public int count() {
        return catalog.count();
    }

    /** Without a sort, the items are in the order they were added. A field with no name in the options throws. */
    public List<T> query(Query query) {
        return query(query, item -> true);
    }

    /** Like {@link #query(Query)}, with a test of your own. It is given only the items that the query lets through. */
    public List<T> query(Query query, Predicate<? super T> where) {
        query.spec.filters.forEach(filter -> schema.readerOf(filter.field));
        for (Sort by : query.spec.sort) {
            schema.readerOf(by.field());
        }
        query.spec.where = slot -> where.test(catalog.items().get(slot));
        Ints slots = catalog.answer(query.spec);
        query.spec.where = null;
        List<T> found = new ArrayList<>(slots.size());
        for (int i = 0; i < slots.size(); i++) {
            found.add(catalog.items().get(slots.get(i)));
        }
        return found;
    }

    /** Adds items at the end. */
    public void add(Collection<? extends T> items) {
        catalog.add(new JavaItems<>(items));
    }

    /** Replaces the item with the same key, and throws if there is none. */
    public void update(T item) {
        if (!catalog.update(item)) {
            throw new IllegalArgumentException(
                    "tealist: the collection has no item with the key " + schema.keyOf(item));
        }
    }

    /** Passes over keys that it does not have. */
    public void remove(Collection<?> keys) {
        keys.forEach(catalog::remove);
    }
}

package dev.tealist;

import dev.tealist.data.Sequence;
import dev.tealist.query.Datum;
import dev.tealist.query.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Java's items, as a collection reads them. */
final class JavaSchema<T> implements Schema<T> {
    private final Function<? super T, ?> key;
    private final Map<String, Function<T, Datum>> fields;
    private final List<Function<? super T, ? extends @Nullable Object>> searched;

    JavaSchema(CollectionOptions<T> options) {
        key = options.key;
        fields = new HashMap<>(options.fields);
        searched = new ArrayList<>(options.searched);
        if (searched.isEmpty()) {
            searched.add(item -> item);
        }
    }

    @Override
    public Object keyOf(T item) {
        return Guard.<Object>get(() -> key.apply(item), item);
    }

    @Override
    public Datum field(T item, String name) {
        return readerOf(name).apply(item);
    }

    @Override
    public void listTexts(T item, Sequence<String> texts) {
        for (var value : searched) {
            texts.add(Guard.<Object>get(() -> value.apply(item), "").toString());
        }
    }

    Function<T, Datum> readerOf(String name) {
        Function<T, Datum> reader = fields.get(name);
        if (reader == null) {
            throw new IllegalArgumentException("tealist: the collection has no field named " + name);
        }
        return reader;
    }
}

package dev.tealist;

import dev.tealist.adapter.JavaValues;
import dev.tealist.query.Datum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How an {@link IndexedCollection} reads its items. */
public final class CollectionOptions<T> {
    final Map<String, Function<T, Datum>> fields = new HashMap<>();
    final List<Function<? super T, ? extends @Nullable Object>> searched = new ArrayList<>();
    Function<? super T, ?> key = item -> item;

    @Nullable
    String locale;

    /** What {@code update} and {@code remove} go by. By default the item itself. */
    public CollectionOptions<T> key(Function<? super T, ?> key) {
        this.key = key;
        return this;
    }

    /** Names a value for queries to filter and sort by. */
    public CollectionOptions<T> field(String name, Function<? super T, ? extends @Nullable Object> value) {
        fields.put(name, JavaValues.reader(value));
        return this;
    }

    /** Adds a value whose text a search looks in. With none, it looks in the item's own. */
    public CollectionOptions<T> searchIn(Function<? super T, ? extends @Nullable Object> value) {
        searched.add(value);
        return this;
    }

    /** The data's language, for the order of text and for values such as "1,234". By default the page's. */
    public CollectionOptions<T> locale(String tag) {
        locale = tag;
        return this;
    }
}

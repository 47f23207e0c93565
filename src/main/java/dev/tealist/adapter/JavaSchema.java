package dev.tealist.adapter;

import dev.tealist.data.Sequence;
import dev.tealist.query.Datum;
import dev.tealist.query.Refusal;
import dev.tealist.query.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Java's items, as a collection reads them. */
public final class JavaSchema<T> implements Schema<T> {
    private final Function<? super T, ?> key;
    private final Map<String, Function<T, Datum>> fields;
    private final List<Function<? super T, ? extends @Nullable Object>> searched;

    public JavaSchema(
            Function<? super T, ?> key,
            Map<String, Function<T, Datum>> fields,
            List<Function<? super T, ? extends @Nullable Object>> searched) {
        this.key = key;
        this.fields = new HashMap<>(fields);
        this.searched = new ArrayList<>(searched);
        if (searched.isEmpty()) {
            this.searched.add(item -> item);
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
            Object found = Guard.<Object>get(() -> value.apply(item), "");
            if (found instanceof Collection<?> members) {
                members.forEach(member -> texts.add(Objects.toString(member, "")));
            } else {
                texts.add(found.toString());
            }
        }
    }

    @Override
    public void refuse(String name, Refusal why) {
        String value = why.value().isEmpty() ? "" : " such as \"" + why.value() + "\"";
        throw new IllegalArgumentException(
                "tealist: the field \"" + name + "\" must have " + why.expected() + value + ": " + why.cure());
    }

    public Function<T, Datum> readerOf(String name) {
        Function<T, Datum> reader = fields.get(name);
        if (reader == null) {
            throw new IllegalArgumentException("tealist: the collection has no field named " + name);
        }
        return reader;
    }
}

package dev.tealist;

import dev.tealist.adapter.JavaValues;
import dev.tealist.data.Sequence;
import dev.tealist.query.Datum;
import dev.tealist.query.QuerySpec;
import dev.tealist.types.Sort;
import org.jspecify.annotations.Nullable;

/**
 * What to ask an {@link IndexedCollection} for. Fields go by the names that its options gave them.
 *
 * <pre>{@code
 * new Query().search("sao").where("country", "BR", "PT").between("population", 10_000, null).sortBy(Sort.ascending("name"))
 * }</pre>
 */
public final class Query {
    final QuerySpec spec = new QuerySpec();

    /** Every word must occur in some searched text, whatever its case or accents. */
    public Query search(String words) {
        spec.setSearch(words);
        return this;
    }

    /** The field must have one of these values. */
    public Query where(String field, @Nullable Object... values) {
        Sequence<Datum> wanted = new Sequence<>();
        for (Object value : values) {
            wanted.add(JavaValues.datum(value));
        }
        spec.filters.add(QuerySpec.Filter.anyOf(field, wanted));
        return this;
    }

    /** Both bounds are included, and null leaves that side open. */
    public Query between(String field, @Nullable Number min, @Nullable Number max) {
        return range(field, min, max);
    }

    /** Like {@link #between}, for text in the order of the locale. */
    public Query betweenTexts(String field, @Nullable String min, @Nullable String max) {
        return range(field, min, max);
    }

    public Query sortBy(Sort... sort) {
        spec.setSort(sort.clone());
        return this;
    }

    private Query range(String field, @Nullable Object min, @Nullable Object max) {
        spec.filters.add(QuerySpec.Filter.between(field, JavaValues.datum(min), JavaValues.datum(max)));
        return this;
    }
}

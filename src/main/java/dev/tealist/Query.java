package dev.tealist;

import dev.tealist.adapter.JavaValues;
import dev.tealist.data.Sequence;
import dev.tealist.query.Datum;
import dev.tealist.query.QuerySpec;
import dev.tealist.types.Sort;
import java.util.Collection;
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
        spec.search = words;
        return this;
    }

    /** The field must have one of these values. A collection among them means any of its members. */
    public Query where(String field, @Nullable Object... values) {
        Sequence<Datum> wanted = new Sequence<>();
        for (Object value : values) {
            if (value instanceof Collection<?> members) {
                members.forEach(member -> wanted.add(JavaValues.datum(member)));
            } else {
                wanted.add(JavaValues.datum(value));
            }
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

    /** Like {@link #between}, for values with an order of their own, such as dates, durations and enums. */
    public <V extends Comparable<? super V>> Query betweenValues(String field, @Nullable V min, @Nullable V max) {
        return range(field, min, max);
    }

    /** The items are in this order. Ties keep the order of adding. */
    public Query sortBy(Sort... sort) {
        spec.sort = sort.clone();
        return this;
    }

    private Query range(String field, @Nullable Object min, @Nullable Object max) {
        spec.filters.add(QuerySpec.Filter.between(field, JavaValues.datum(min), JavaValues.datum(max)));
        return this;
    }
}

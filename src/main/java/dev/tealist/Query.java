package dev.tealist;

import dev.tealist.data.Sequence;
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
    final QuerySpec question = new QuerySpec();

    /** Every word must occur in some searched text, whatever its case or accents. */
    public Query search(String words) {
        question.search = words;
        return this;
    }

    /** The field must have one of these values. */
    public Query where(String field, @Nullable Object... values) {
        QuerySpec.Filter filter = new QuerySpec.Filter(field);
        filter.values = new Sequence<>();
        for (Object value : values) {
            filter.values.add(JavaValues.datum(value));
        }
        question.filters.add(filter);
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
        question.sort = sort.clone();
        return this;
    }

    private Query range(String field, @Nullable Object min, @Nullable Object max) {
        QuerySpec.Filter filter = new QuerySpec.Filter(field);
        filter.min = JavaValues.datum(min);
        filter.max = JavaValues.datum(max);
        question.filters.add(filter);
        return this;
    }
}

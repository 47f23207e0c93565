package dev.tealist.query;

import dev.tealist.data.Sequence;
import dev.tealist.types.Sort;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A query, as both APIs hand it over. */
public final class QuerySpec {
    public @Nullable String search;
    public final Sequence<Filter> filters = new Sequence<>();
    public Sort[] sort = {};

    /** The user's own test, which takes a slot. It runs last, on the items that the indexes have let through. */
    public @Nullable IntPredicate where;

    /** The field has any of the values, or without them lies between the bounds, of which one may be missing. */
    public static final class Filter {
        public final String field;
        public final @Nullable Sequence<Datum> values;
        public final Datum min;
        public final Datum max;

        private Filter(String field, @Nullable Sequence<Datum> values, Datum min, Datum max) {
            this.field = field;
            this.values = values;
            this.min = min;
            this.max = max;
        }

        public static Filter anyOf(String field, Sequence<Datum> values) {
            return new Filter(field, values, Datum.missing(), Datum.missing());
        }

        public static Filter between(String field, Datum min, Datum max) {
            return new Filter(field, null, min, max);
        }
    }
}

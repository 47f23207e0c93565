package dev.tealist.query;

import dev.tealist.data.Sequence;
import dev.tealist.types.Sort;
import org.jspecify.annotations.Nullable;

/** A query, as both APIs hand it over. */
public final class QuerySpec {
    public @Nullable String search;
    public final Sequence<Filter> filters = new Sequence<>();
    public Sort[] sort = {};

    /** The field has any of the values, or without them lies between the bounds, of which one may be missing. */
    public static final class Filter {
        public final String field;
        public @Nullable Sequence<Datum> values;
        public Datum min = Datum.missing();
        public Datum max = min;

        public Filter(String field) {
            this.field = field;
        }
    }
}

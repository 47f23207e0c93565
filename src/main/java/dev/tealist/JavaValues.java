package dev.tealist;

import dev.tealist.query.Datum;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Java's values as the ones that are sorted and filtered by. */
final class JavaValues {
    private JavaValues() {}

    static <T> Function<T, Datum> reader(Function<? super T, ? extends @Nullable Object> field) {
        return item -> Guard.get(() -> datum(field.apply(item)), Datum.missing());
    }

    static Datum datum(@Nullable Object value) {
        if (value instanceof Number number) {
            return Datum.of(number.doubleValue());
        }
        if (value instanceof Boolean flag) {
            return Datum.of(flag.booleanValue());
        }
        return value == null ? Datum.missing() : Datum.of(value.toString());
    }
}

package dev.tealist.adapter;

import dev.tealist.browser.Js;
import dev.tealist.query.Datum;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Java's values as the ones that are sorted and filtered by. */
public final class JavaValues {
    private JavaValues() {}

    public static <T> Function<T, Datum> reader(Function<? super T, ? extends @Nullable Object> field) {
        return item -> Guard.get(() -> datum(field.apply(item)), Datum.missing());
    }

    /** A key or a loader's error as a JavaScript value. A Long would lose digits as a number, so it becomes text. */
    public static JSObject toNative(Object key) {
        if (key instanceof Throwable error) {
            return Guard.toError(error);
        }
        return key instanceof Integer number ? Js.of(number.intValue()) : Js.of(Guard.get(key::toString, ""));
    }

    public static Datum datum(@Nullable Object value) {
        if (value instanceof Number number) {
            return Datum.of(number.doubleValue());
        }
        if (value instanceof Boolean flag) {
            return Datum.of(flag.booleanValue());
        }
        return value == null ? Datum.missing() : Datum.of(value.toString());
    }
}

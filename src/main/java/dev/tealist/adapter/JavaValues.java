package dev.tealist.adapter;

import dev.tealist.browser.Js;
import dev.tealist.data.JavaKeys;
import dev.tealist.data.Sequence;
import dev.tealist.query.Datum;
import dev.tealist.query.Language;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Java's values as the ones that are sorted and filtered by. */
public final class JavaValues {

    private JavaValues() {}

    public static <T> Function<T, Datum> reader(Function<? super T, ? extends @Nullable Object> field) {
        return item -> Guard.get(() -> datum(field.apply(item)), Datum.missing());
    }

    /** Reads values that the comparator orders. It is not given null, which comes last. */
    public static <T, V> Function<T, Datum> reader(
            Function<? super T, ? extends @Nullable V> field, Comparator<? super V> order) {
        return item -> Guard.get(
                () -> {
                    V value = field.apply(item);
                    return value == null ? Datum.missing() : Datum.of(new Compared<V>(value, order), "");
                },
                Datum.missing());
    }

    /** A key or a loader's error as a JavaScript value. A whole number beyond an int becomes text, so that it loses no digits. */
    public static JSObject toNative(Object key) {
        if (key instanceof Throwable error) {
            return Guard.toError(error);
        }
        return JavaKeys.canonical(key) instanceof Integer number
                ? Js.of(number.intValue())
                : Js.of(Guard.get(key::toString, ""));
    }

    public static Datum datum(@Nullable Object value) {
        if (value == null || value instanceof Optional) {
            return value instanceof Optional<?> optional ? datum(optional.orElse(null)) : Datum.missing();
        }
        if (value instanceof Long || value instanceof BigInteger || value instanceof BigDecimal) {
            return Datum.ofDigits(value.toString(), UsersLanguage.INSTANCE);
        }
        if (value instanceof Number number) {
            return Datum.of(number.doubleValue());
        }
        if (value instanceof Boolean flag) {
            return Datum.of(flag.booleanValue());
        }
        if (value instanceof Collection<?> collection) {
            Sequence<Datum> members = new Sequence<>();
            collection.forEach(member -> members.add(datum(member)));
            return Datum.of(members);
        }
        if (value instanceof Comparable && !(value instanceof CharSequence || value instanceof Character)) {
            return Datum.of(new Compared<>(value, JavaValues::compareNaturally), value.toString());
        }
        return Datum.of(value.toString(), UsersLanguage.INSTANCE);
    }

    /** Whether it is a text, a number, a date or the like. */
    public static boolean isPlain(@Nullable Object value) {
        return value instanceof Comparable && !(value instanceof Boolean || value instanceof Enum);
    }

    @SuppressWarnings("unchecked")
    private static int compareNaturally(Object a, Object b) {
        return ((Comparable<Object>) a).compareTo(b);
    }

    private record Compared<V>(V value, Comparator<? super V> order) implements Datum.Ordered {

        @Override
        @SuppressWarnings("unchecked")
        public int orderAgainst(Datum.Ordered other) {
            return Guard.get(() -> order.compare(value, ((Compared<V>) other).value), 0);
        }
    }

    /** In a class of its own, so that only an application which sorts or filters makes one. */
    private static final class UsersLanguage {
        static final Language INSTANCE = Platform.language(null);
    }
}

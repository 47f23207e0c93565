package dev.tealist.data;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Java's keys are compared with {@code equals}, except that a whole number is the same key in any width. */
public final class JavaKeys {
    private JavaKeys() {}

    /** A value that equals the canonical form of every key which counts as the same. */
    public static Object canonical(Object key) {
        if (key instanceof AnyWidth wanted) {
            return wanted.canonical;
        }

        if (!(key instanceof Long || key instanceof Short || key instanceof Byte || key instanceof BigInteger)) {
            return key;
        }
        Number number = (Number) key;
        return number.doubleValue() == number.intValue()
                ? Integer.valueOf(number.intValue())
                : new Digits(key.toString());
    }

    /** For searching: a value that equals every key which counts as this one. */
    public static Object wanted(Object key) {
        return key instanceof Number ? new AnyWidth(canonical(key)) : key;
    }

    /** The key in the width that {@code sample} has, if both are whole numbers and it fits. */
    public static Object inWidthOf(@Nullable Object sample, Object key) {
        Object fitted = !(canonical(key) instanceof Integer number)
                ? key
                : sample instanceof Long
                        ? (Object) Long.valueOf(number)
                        : sample instanceof Short
                                ? (Object) Short.valueOf(number.shortValue())
                                : sample instanceof Integer ? number : key;
        return wanted(key).equals(fitted) ? fitted : key;
    }

    /** A whole number beyond an int. */
    private record Digits(String text) {
        // A record's own would bring reflection into the bundle.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Digits digits && text.equals(digits.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    private record AnyWidth(Object canonical) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other != null && canonical.equals(JavaKeys.canonical(other));
        }

        @Override
        public int hashCode() {
            return canonical.hashCode();
        }
    }
}

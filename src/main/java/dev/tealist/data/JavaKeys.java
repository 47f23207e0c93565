package dev.tealist.data;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Java's keys are compared with {@code equals}, except that a whole number is the same key in any width. */
public final class JavaKeys {
    private JavaKeys() {}

    /** A value that equals the canonical form of every key which counts as the same. */
    static Object canonical(Object key) {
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

    /** A whole number beyond an int. */
    private static final class Digits {
        private final String text;

        Digits(String text) {
            this.text = text;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Digits digits && text.equals(digits.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    private static final class AnyWidth {
        private final Object canonical;

        AnyWidth(Object canonical) {
            this.canonical = canonical;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other != null && canonical.equals(canonical(other));
        }

        @Override
        public int hashCode() {
            return canonical.hashCode();
        }
    }
}

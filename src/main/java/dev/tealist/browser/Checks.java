package dev.tealist.browser;

import org.teavm.jso.JSBody;

/** The checks on numbers that the Java and the JavaScript API share. Each returns the value or throws. */
public final class Checks {
    public static final String SIZE = "a finite number of 0 or more";

    public static final String EXTENT = "a finite number above 0";

    private Checks() {}

    public static int count(String name, double value) {
        return whole(name, value, Integer.MAX_VALUE);
    }

    /** Returns a copy, which the caller cannot change afterwards. */
    public static int[] counts(String name, int[] values) {
        int[] copy = new int[values.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = count(name, values[i]);
        }
        return copy;
    }

    public static int positive(String name, int value) {
        Faults.expectRange(value > 0, name, "1 or more", value);
        return value;
    }

    public static int integer(String name, double value) {
        Faults.expectRange(value == (int) value, name, "a whole number under 2^31", value);
        return (int) value;
    }

    /** From 0 to {@code max}, which is -1 where there is nothing to point at. */
    public static int whole(String name, double value, int max) {
        if (!(value >= 0 && value <= max && value == Math.floor(value))) {
            Faults.expectRange(false, name, wholeNumberUpTo(max), value);
        }
        return (int) value;
    }

    public static double size(String name, double value) {
        Faults.expectRange(isSize(value), name, SIZE, value);
        return value;
    }

    public static double finite(String name, double value) {
        Faults.expectRange(isSize(Math.abs(value)), name, "a finite number", value);
        return value;
    }

    /** A size that cannot be 0. */
    public static double extent(String name, double value) {
        Faults.expectRange(isExtent(value), name, EXTENT, value);
        return value;
    }

    public static boolean isExtent(double value) {
        return value > 0 && isSize(value);
    }

    public static boolean isSize(double value) {
        return value >= 0 && value <= Double.MAX_VALUE;
    }

    @JSBody(
            params = "max",
            script = "return max < 0 ? 'within the data, which is empty' : 'a whole number from 0 to ' + max;")
    private static native String wholeNumberUpTo(int max);
}

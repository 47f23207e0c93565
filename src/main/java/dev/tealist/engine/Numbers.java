package dev.tealist.engine;

public final class Numbers {
    private Numbers() {}

    /** Where the bounds cross, the lower one holds. */
    public static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }

    /** Whether two lengths are less than a pixel apart, which is all that a scroll position can tell. */
    public static boolean near(double a, double b) {
        return Math.abs(a - b) < 1;
    }

    static double least(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
        }
        return least;
    }

    static double greatest(double[] values) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            greatest = Math.max(greatest, value);
        }
        return greatest;
    }

    /** Like {@code ==}, except that NaN, which stands for a number that was not given, is the same as itself. */
    public static boolean same(double a, double b) {
        return a == b || (Double.isNaN(a) && Double.isNaN(b));
    }
}

package dev.tealist.engine;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** The size that each row is taken to have until it is seen. */
public class Baseline {
    /** Up to this many rows, a size function is asked about each. Past it, a sample gives their mean. */
    public static final int MAX_TABLE_ROWS = 1 << 17;

    private static final int SAMPLES = 1021;

    /** Where each of the first {@code tabled} rows starts. The rest have the uniform size. */
    private double[] starts = new double[1];

    private int tabled;
    private double uniform;
    private double smallest;

    public Baseline(double size) {
        uniform = size;
        smallest = size;
    }

    public static Baseline of(IntToDoubleFunction sizeOf, int count) {
        boolean sampled = count > MAX_TABLE_ROWS;
        int asked = sampled ? SAMPLES : count;
        // An odd stride that is no multiple of 3 or 5 does not fall in step with common patterns of rows.
        int stride = sampled ? (count / SAMPLES - 1) / 30 * 30 + 1 : 1;
        Baseline baseline = new Baseline(Double.MAX_VALUE);
        double[] starts = new double[asked + 1];
        for (int i = 0; i < asked; i++) {
            double size = sizeOf.applyAsDouble(i * stride);
            starts[i + 1] = starts[i] + size;
            baseline.smallest = Math.min(baseline.smallest, size);
        }
        baseline.uniform = starts[asked] / Math.max(1, asked);
        baseline.starts = starts;
        baseline.tabled = sampled ? 0 : count;
        return baseline;
    }

    /** This baseline with {@code size} added to some rows. The function counts those that come before an index. */
    public final Baseline plus(double size, IntUnaryOperator countBefore) {
        Baseline base = this;
        return new Baseline(smallest) {
            @Override
            double sizeOf(int index) {
                return base.sizeOf(index) + size * (countBefore.applyAsInt(index + 1) - countBefore.applyAsInt(index));
            }

            @Override
            double offsetOf(int index) {
                return base.offsetOf(index) + size * countBefore.applyAsInt(index);
            }
        };
    }

    double sizeOf(int index) {
        return index < tabled ? starts[index + 1] - starts[index] : uniform;
    }

    double offsetOf(int index) {
        return index < tabled ? starts[index] : starts[tabled] + (index - tabled) * uniform;
    }

    double smallest() {
        return smallest;
    }

    void setSmallest(double smallest) {
        this.smallest = smallest;
    }
}

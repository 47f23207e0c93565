package dev.tealist.engine;

import java.util.function.IntUnaryOperator;

/** The size that each row is taken to have until it is seen. */
public class Baseline {
    private final double uniform;
    private double smallest;

    public Baseline(double size) {
        uniform = size;
        smallest = size;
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
        return uniform;
    }

    double offsetOf(int index) {
        return index * uniform;
    }

    double smallest() {
        return smallest;
    }

    void setSmallest(double smallest) {
        this.smallest = smallest;
    }
}

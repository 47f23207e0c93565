package dev.tealist.data;

import java.util.function.IntPredicate;

/** A growing array of ints. */
public final class Ints {
    private int[] values = new int[8];
    private int size;

    /** The first number from 0 to {@code count} that passes, where all that follow one that passes do too. */
    public static int firstWhere(int count, IntPredicate passes) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = low + ((high - low) >> 1);
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            reserve(size + 1);
        }
        values[size++] = value;
    }

    /** What it grows by may hold values that were cut off before. */
    public void resize(int length) {
        if (length > values.length) {
            reserve(length);
        }
        size = length;
    }

    public int[] toArray() {
        int[] array = new int[size];
        System.arraycopy(values, 0, array, 0, size);
        return array;
    }

    private void reserve(int length) {
        int[] larger = new int[Math.max(length, 2 * size)];
        System.arraycopy(values, 0, larger, 0, size);
        values = larger;
    }
}

package dev.tealist.data;

/** A growing array of ints. */
public final class Ints {
    private int[] values = new int[8];
    private int size;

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

    private void reserve(int length) {
        int[] old = values;
        int[] larger = new int[Math.max(length, 2 * size)];
        for (int index = 0; index < size; index++) {
            larger[index] = old[index];
        }
        values = larger;
    }
}

package dev.tealist.engine;

/** A run of consecutive items with their exact places in a masonry wall. It grows and is cut at both ends. */
final class Bricks {
    static final double NO_HEADER = -1;

    private static final int TOP = 0;
    private static final int SIZE = 1;
    private static final int COLUMN = 2;
    private static final int HEADER = 3;
    private static final int FIELDS = 4;

    private int from;

    private int to;

    private double[] fields = new double[0];

    /** The index that the array's first slot is for. It may be below 0. */
    private double origin;

    boolean isEmpty() {
        return from == to;
    }

    boolean has(int index) {
        return index >= from && index < to;
    }

    /** Where the item's own box starts, on a scale whose zero means nothing. */
    double top(int index) {
        return fields[slot(index) + TOP];
    }

    double size(int index) {
        return fields[slot(index) + SIZE];
    }

    double bottom(int index) {
        return top(index) + size(index);
    }

    int column(int index) {
        return (int) fields[slot(index) + COLUMN];
    }

    /** The room that the header of the group it opens takes above it, or {@link #NO_HEADER}. */
    double header(int index) {
        return fields[slot(index) + HEADER];
    }

    /** Whether every column starts level with it. */
    boolean opens(int index) {
        return header(index) >= 0;
    }

    /** Where its place starts, header included. */
    double start(int index) {
        return top(index) - Math.max(0, header(index));
    }

    void raise(int index, double distance) {
        fields[slot(index) + TOP] -= distance;
    }

    void setHeader(int index, double header) {
        fields[slot(index) + HEADER] = header;
    }

    /** The index is {@code to}, or the one before {@code from}. */
    void add(int index, double top, double size, int column, double header) {
        if (index < origin || (index - origin + 1) * FIELDS > fields.length) {
            makeRoom();
        }
        from = Math.min(from, index);
        to = Math.max(to, index + 1);
        int slot = slot(index);
        fields[slot + TOP] = top;
        fields[slot + SIZE] = size;
        fields[slot + COLUMN] = column;
        fields[slot + HEADER] = header;
    }

    /** Leaves it empty, to grow from this index. */
    void restartAt(int index) {
        from = index;
        to = index;
    }

    /** Keeps the items from {@code first} up to {@code end}, whose indexes have all moved by {@code shift}. */
    void keep(int first, int end, int shift) {
        from = first + shift;
        to = end + shift;
        origin += shift;
    }

    /** The run is from {@code from} up to, not including, {@code to}. */
    int from() {
        return from;
    }

    int to() {
        return to;
    }

    private int slot(int index) {
        return (int) ((index - origin) * FIELDS);
    }

    private void makeRoom() {
        int length = to - from;
        int spare = length / 2 + 64;
        double[] larger = new double[(length + 2 * spare) * FIELDS];
        System.arraycopy(fields, length == 0 ? 0 : slot(from), larger, spare * FIELDS, length * FIELDS);
        fields = larger;
        origin = from - spare;
    }
}

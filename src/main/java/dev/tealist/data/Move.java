package dev.tealist.data;

/** One item went to another index, and those between closed up. */
public final class Move extends Change {
    private final int from;
    private final int to;

    public Move(int from, int to) {
        super(Math.min(from, to), Math.abs(to - from) + 1, Math.abs(to - from) + 1);
        this.from = from;
        this.to = to;
    }

    @Override
    public Change[] splices() {
        return new Change[] {new Change(from, 1, 0), new Change(to, 0, 1)};
    }

    /** The viewport does not follow the item that is moved. */
    @Override
    public boolean canAnchor(int index) {
        return index != from;
    }

    @Override
    public boolean reorders() {
        return true;
    }

    @Override
    int newIndexWithin(int index) {
        if (index == from) {
            return to;
        }
        return from < to ? index - 1 : index + 1;
    }
}

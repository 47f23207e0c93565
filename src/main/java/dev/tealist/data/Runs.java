package dev.tealist.data;

import java.util.function.IntConsumer;

/** A set of indexes as the stretches it is made of, so that two billion in a row take no more room than one. */
public final class Runs {
    /** In turn, where a stretch starts and the index after its last. */
    private final Ints bounds = new Ints();

    private int size;

    /** From {@code start} up to, not including, {@code end}. */
    public static Runs of(int start, int end) {
        Runs runs = new Runs();
        runs.append(start, end);
        return runs;
    }

    public int size() {
        return size;
    }

    /** The values from one place up to another, in any order. Those below 0 are left out. */
    static Runs ofAll(Ints values, int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) >> 1;
            return ofAll(values, from, middle).with(ofAll(values, middle, to), true);
        }
        return to == from || values.get(from) < 0 ? new Runs() : of(values.get(from), values.get(from) + 1);
    }

    public boolean contains(int index) {
        return (boundAfter(index) & 1) == 1;
    }

    /** The first index from this one on, or -1. */
    public int firstFrom(int from) {
        int bound = boundAfter(from);
        return (bound & 1) == 1 ? from : bound < bounds.size() ? bounds.get(bound) : -1;
    }

    private int boundAfter(int index) {
        return Ints.firstWhere(bounds.size(), bound -> bounds.get(bound) > index);
    }

    public void forEach(IntConsumer action) {
        for (int bound = 0; bound < bounds.size(); bound += 2) {
            for (int index = bounds.get(bound); index < bounds.get(bound + 1); index++) {
                action.accept(index);
            }
        }
    }

    /** The stretch comes after all that it has. */
    public void append(int start, int end) {
        if (start < end) {
            size += end - start;
            if (bounds.size() > 0 && bounds.get(bounds.size() - 1) == start) {
                bounds.resize(bounds.size() - 1);
            } else {
                bounds.add(start);
            }
            bounds.add(end);
        }
    }

    /** Another set, with the other's indexes put in or taken out. */
    public Runs with(Runs other, boolean included) {
        Runs merged = new Runs();
        for (int mine = 0, theirs = 0, from = 0; mine < bounds.size() || theirs < other.bounds.size(); ) {
            boolean mineNext = theirs == other.bounds.size()
                    || (mine < bounds.size() && bounds.get(mine) < other.bounds.get(theirs));
            int to = mineNext ? bounds.get(mine) : other.bounds.get(theirs);
            if ((theirs & 1) == 1 ? included : (mine & 1) == 1) {
                merged.append(from, to);
            }
            from = to;
            mine += mineNext ? 1 : 0;
            theirs += mineNext ? 0 : 1;
        }
        return merged;
    }

    /** Another set, for after a change. It has none of the items that the change removed, moved or added. */
    public Runs after(Change change) {
        Runs moved = new Runs();
        int end = change.start + change.removed;
        int growth = change.added - change.removed;
        for (int bound = 0; bound < bounds.size(); bound += 2) {
            moved.append(bounds.get(bound), Math.min(bounds.get(bound + 1), change.start));
            if (bounds.get(bound + 1) > end) {
                moved.append(Math.max(bounds.get(bound), end) + growth, bounds.get(bound + 1) + growth);
            }
        }
        return moved;
    }
}

package dev.tealist.data;

/** An edit as the indexes see it: {@code removed} items from {@code start} on gave way to {@code added} others. */
public class Change {
    public static final int GONE = -1;

    public int start;
    public int removed;
    public int added;
    private boolean replacesAll;

    public Change(int start, int removed, int added) {
        this.start = start;
        this.removed = removed;
        this.added = added;
    }

    /** The data has grown or shrunk at its end. */
    public static Change atEnd(int oldSize, int newSize) {
        int kept = Math.min(oldSize, newSize);
        return new Change(kept, oldSize - kept, newSize - kept);
    }

    /** Whether the view has been given new data as a whole, even if only a part of it differs. */
    public final boolean replacesAll() {
        return replacesAll;
    }

    public final void markReplacesAll() {
        replacesAll = true;
    }

    /** Where the item that stood at this index stands now, or {@link #GONE}. */
    public final int newIndex(int index) {
        if (index < start) {
            return index;
        }
        return index - start < removed ? newIndexWithin(index) : index - removed + added;
    }

    /** Whether the item is still there and may hold the user's place. */
    public boolean canAnchor(int index) {
        return newIndex(index) != GONE;
    }

    /** Whether some items that are still there have changed their order. */
    public boolean reorders() {
        return false;
    }

    /** Works {@link #reorders} out, by asking about these items of the stretch. */
    final boolean findsReordering(int from, int to) {
        int previous = GONE;
        for (int index = from; index < to; index++) {
            int next = newIndexWithin(index);
            if (next != GONE && next < previous) {
                return true;
            }
            previous = Math.max(previous, next);
        }
        return false;
    }

    int newIndexWithin(int index) {
        return GONE;
    }
}

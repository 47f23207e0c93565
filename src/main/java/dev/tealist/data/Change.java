package dev.tealist.data;

/** An edit as the indexes see it: {@code removed} items from {@code start} on gave way to {@code added} others. */
public class Change {
    public static final int GONE = -1;

    /** Why the data has changed. */
    public enum Cause {
        /** The application, the user or a source has added, removed or moved items. */
        EDIT,
        /** The view has been given new data as a whole, even if only a part of it differs. */
        REPLACEMENT,
        /** A loader has fetched what came before the items all along, as opposed to live rows. */
        LOAD_BEFORE,
        LOAD_AFTER,
        /** The view has come by new content for some indexes, as when a page arrives. */
        CONTENT,
        /** The application has given one index a new item. */
        UPDATE,
        /** The application has changed items in place, and asks for them to be rendered again. */
        REFRESH
    }

    public int start;
    public int removed;
    public int added;

    /** How many items from {@code start} on have new content. */
    public int refreshed;

    private Cause cause = Cause.EDIT;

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

    /** A count of {@link Integer#MAX_VALUE} stands for everything that the view renders. */
    public static Change refresh(int start, int count) {
        Change change = new Change(start, 0, 0).because(Cause.CONTENT);
        change.refreshed = count;
        return change;
    }

    public static Change refreshAll() {
        return refresh(0, Integer.MAX_VALUE);
    }

    public final Cause cause() {
        return cause;
    }

    /** Only whoever makes the change calls it. */
    public final Change because(Cause why) {
        cause = why;
        return this;
    }

    /** Whether every index stays as it was. */
    public final boolean isInPlace() {
        return cause == Cause.CONTENT || cause == Cause.UPDATE || cause == Cause.REFRESH;
    }

    public final boolean refreshes(int index) {
        return index >= start && index - start < refreshed;
    }

    public final boolean replacesAll() {
        return cause == Cause.REPLACEMENT;
    }

    /** How many of the {@code count} items that there are now come after the one that was last. */
    public final int countAppended(int count) {
        int oldLast = count - added + removed - 1;
        int now = oldLast < 0 ? -1 : newIndex(oldLast);
        boolean movesOnly = added == removed && newIndex(start) != GONE;
        return (oldLast >= 0 && now == GONE) || movesOnly ? 0 : count - 1 - now;
    }

    public final boolean refreshesAll() {
        return refreshed == Integer.MAX_VALUE;
    }

    /** Where the item that stood at this index stands now, or {@link #GONE}. */
    public final int newIndex(int index) {
        if (index < start) {
            return index;
        }
        return index - start < removed ? newIndexWithin(index) : index - removed + added;
    }

    /** The same edit as the fewest removals and insertions, one after the other. The last inserts all that is new. */
    public Change[] splices() {
        return new Change[] {new Change(start, removed, added)};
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

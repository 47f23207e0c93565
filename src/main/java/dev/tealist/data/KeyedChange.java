package dev.tealist.data;

import java.util.function.Function;

/**
 * A stretch of items replaced by others, some of which have the same keys.
 *
 * <p>A view cares about few of the old items: those it shows or has measured. It names them with {@link #track} and
 * then calls {@link #match}, so a million items cost a scan and never a table of a million keys. An item that was
 * not tracked may count as gone.
 */
public final class KeyedChange<T> extends Change {
    private static final int UNTRACKED = 0;
    private static final int UNMATCHED = -1;

    private final ItemArray<T> old;
    private final ItemArray<T> fresh;
    private final Function<T, Object> key;

    /** The index that the first of the fresh items gets. */
    private final int origin;

    /** For each old item in the stretch: one of the constants above, or its new index plus one. */
    private final int[] matches;

    /** The tracked slots lie from here up to {@code trackedEnd}. */
    private int trackedStart = Integer.MAX_VALUE;

    private int trackedEnd;

    public KeyedChange(ItemArray<T> old, int origin, int deleteCount, ItemArray<T> fresh, Function<T, Object> key) {
        super(origin, deleteCount, fresh.size());
        this.old = old;
        this.fresh = fresh;
        this.key = key;
        this.origin = origin;
        start += trim(start, start, 1);
        trim(start + removed - 1, start + added - 1, -1);
        matches = new int[added > 0 ? removed : 0];
    }

    public void track(int index) {
        if (index >= start && index - start < matches.length) {
            matches[index - start] = UNMATCHED;
            trackedStart = Math.min(trackedStart, index - start);
            trackedEnd = Math.max(trackedEnd, index - start + 1);
        }
    }

    /** Finds the tracked items among the fresh ones. Items with equal keys pair up in order. */
    public void match() {
        KeyTable firstWithKey = old.newKeyTable();
        int[] nextWithKey = new int[trackedEnd];
        int unmatched = 0;
        for (int slot = trackedEnd - 1; slot >= trackedStart; slot--) {
            if (matches[slot] == UNTRACKED) {
                continue;
            }
            int index = start + slot;
            if (slot < added && sameKey(index, index)) {
                matches[slot] = index + 1;
            } else {
                Object itemKey = key.apply(old.get(index));
                nextWithKey[slot] = firstWithKey.get(itemKey);
                firstWithKey.put(itemKey, slot);
                unmatched++;
            }
        }
        for (int place = 0; place < added && unmatched > 0; place++) {
            int index = start + place;
            if (place < matches.length && matches[place] == index + 1) {
                continue;
            }
            Object itemKey = key.apply(fresh.get(index - origin));
            int slot = firstWithKey.get(itemKey);
            if (slot >= 0) {
                matches[slot] = index + 1;
                firstWithKey.put(itemKey, nextWithKey[slot]);
                unmatched--;
            }
        }
    }

    @Override
    public boolean reorders() {
        return trackedEnd > 0 && findsReordering(start + trackedStart, start + trackedEnd);
    }

    @Override
    int newIndexWithin(int index) {
        return added > 0 && matches[index - start] > 0 ? matches[index - start] - 1 : GONE;
    }

    /** Takes the items that have the same keys, from these on, out of the stretch. Returns how many they are. */
    private int trim(int oldIndex, int newIndex, int step) {
        int limit = Math.min(removed, added);
        int run = 0;
        while (run < limit && sameKey(oldIndex + run * step, newIndex + run * step)) {
            run++;
            run += old.sharedRun(oldIndex + run * step, fresh, newIndex - origin + run * step, step, limit - run);
        }
        removed -= run;
        added -= run;
        return run;
    }

    private boolean sameKey(int oldIndex, int newIndex) {
        T item = fresh.get(newIndex - origin);
        return old.holds(oldIndex, item) || key.apply(old.get(oldIndex)).equals(key.apply(item));
    }
}

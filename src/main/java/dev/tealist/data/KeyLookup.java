package dev.tealist.data;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds items by their keys. It scans, which takes no memory, until the scans have cost enough to be worth a table of
 * the keys. The table outlives edits: an index in it is brought up to date through the edits made since it was stored.
 */
public final class KeyLookup<T> {
    /** Adding a key to a table takes about as long as passing this many in a scan. */
    private static final int COST_OF_ADDING = 40;

    /** Up to this many keys a table takes a few milliseconds, and so a few scans are reason enough to build one. */
    private static final int SMALL = 1 << 17;

    private static final int SCANS_OF_SMALL = 4;

    /** After an edit that adds more, the table is dropped instead. */
    private static final int MAX_ADDED = 1000;

    private @Nullable KeyTable table;
    private boolean hasRepeats;

    /** What has been passed in scans, or once there is a table, in its log. */
    private double effort;

    /**
     * The edits since the table was built. The table has the index of each key that was there then. For a key that came
     * later it has a number beyond those, which tells the place in the log of the edit that inserted just that item.
     */
    private final Sequence<Change> log = new Sequence<>();

    private int sizeWhenBuilt;

    public void forget() {
        table = null;
        effort = 0;
        log.truncate(0);
    }

    /** Call it when the items have changed. */
    public void follow(Change change, Items<T> items, Function<T, Object> keyOf) {
        for (Change splice : change.splices()) {
            KeyTable keys = table;
            if (keys == null || splice.removed + splice.added == 0) {
                continue;
            }
            log.add(new Change(splice.start, splice.removed, 0));
            boolean holds = !hasRepeats && splice.added <= MAX_ADDED && log.size() < MAX_ADDED * COST_OF_ADDING;
            for (int index = splice.start; holds && index < splice.start + splice.added; index++) {
                T item = items.get(index);
                Object key = item == null ? this : keyOf.apply(item);
                holds = indexIn(keys, key) < 0;
                keys.put(key, sizeWhenBuilt + log.size());
                log.add(new Change(index, 0, 1));
            }
            if (!holds) {
                forget();
            }
        }
    }

    /** The first index whose item has this key, or -1. {@code original} is the user's key function, if there is one. */
    public int indexOf(Object key, Items<T> items, Function<T, Object> keyOf, @Nullable Function<T, Object> original) {
        if (items instanceof ItemArray<T> array) {
            int cost = table == null && array.size() <= SMALL ? SCANS_OF_SMALL : COST_OF_ADDING;
            if (effort > (double) cost * array.size()) {
                build(array, keyOf);
            }
            // An item may have been given another key in place.
            int known = table == null ? -1 : indexIn(table, key);
            if (known >= 0 && known < array.size() && key.equals(keyOf.apply(array.get(known)))) {
                return known;
            }
        }
        int index = items.indexOfKey(original, key);
        effort += index < 0 ? items.size() : index;
        return index;
    }

    private void build(ItemArray<T> array, Function<T, Object> keyOf) {
        forget();
        KeyTable keys = array.newKeyTable();
        hasRepeats = false;
        sizeWhenBuilt = array.size();
        for (int index = array.size() - 1; index >= 0; index--) {
            Object key = keyOf.apply(array.get(index));
            hasRepeats |= keys.get(key) >= 0;
            keys.put(key, index);
        }
        table = keys;
    }

    private int indexIn(KeyTable keys, Object key) {
        int index = keys.get(key);
        int next = Math.max(0, index - sizeWhenBuilt + 1);
        index = next > 0 ? log.get(next - 1).start : index;
        for (; index >= 0 && next < log.size(); next++, effort++) {
            index = log.get(next).newIndex(index);
        }
        return index;
    }
}

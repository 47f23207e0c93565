package dev.tealist.data;

import java.util.function.Function;

/** A source's pages replaced by newer ones. An item in memory follows its key, and any other counts as gone. */
final class ReloadChange<T> extends Change {
    private final Items<T> old;
    private final Function<T, Object> keyOf;
    private final KeyTable oldIndexes;
    private final KeyTable newIndexes;

    /** {@code sample} is any array of such items. */
    ReloadChange(Items<T> old, Items<T> fresh, Function<T, Object> keyOf, ItemArray<T> sample) {
        super(0, old.size(), fresh.size());
        this.old = old;
        this.keyOf = keyOf;
        oldIndexes = indexesByKey(old, sample.newKeyTable());
        newIndexes = indexesByKey(fresh, sample.newKeyTable());
    }

    boolean movesKeys() {
        return old.find(index -> newIndexWithin(index) != GONE && newIndexWithin(index) != index) >= 0;
    }

    /** Of items that share a key, one follows it. */
    @Override
    int newIndexWithin(int index) {
        T item = old.get(index);
        Object key = item == null ? null : keyOf.apply(item);
        return key != null && oldIndexes.get(key) == index ? newIndexes.get(key) : GONE;
    }

    private KeyTable indexesByKey(Items<T> items, KeyTable indexes) {
        items.find(index -> {
            T item = items.get(index);
            if (item != null) {
                indexes.put(keyOf.apply(item), index);
            }
            return false;
        });
        return indexes;
    }
}

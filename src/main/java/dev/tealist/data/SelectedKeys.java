package dev.tealist.data;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A set of keys. Where items are their own indexes, it stores a range of them as a run, so that billions take no room. */
final class SelectedKeys<T> {
    private final KeyedItems<T> data;
    /** Has none of the keys that are in the runs. */
    private final KeySet singles;

    private Runs runs = new Runs();
    /** Gives the key for an index of the runs, whatever data the view has by now. */
    private @Nullable Items<T> counted;

    SelectedKeys(KeyedItems<T> data, KeyTable empty) {
        this.data = data;
        singles = new KeySet(empty);
    }

    int size() {
        return singles.size() + runs.size();
    }

    boolean has(Object key) {
        return singles.has(key) || isInRuns(key);
    }

    void add(Object key) {
        if (!isInRuns(key)) {
            singles.add(key);
        }
    }

    void remove(Object key) {
        singles.remove(key);
        if (isInRuns(key)) {
            runs = runs.with(Runs.of(data.toIndex(key), data.toIndex(key) + 1), false);
        }
    }

    /** Adds these indexes or takes them out, for items that are keyed by index. */
    void setIndexes(Runs indexes, boolean included) {
        counted = data.items();
        runs = runs.with(indexes, included);
        singles.forEach(key -> {
            if (indexes.contains(data.toIndex(key))) {
                singles.remove(key);
            }
        });
    }

    /** The keys that are whole numbers. */
    Runs indexes() {
        Ints found = new Ints();
        singles.forEach(key -> found.add(data.toIndex(key)));
        return runs.with(Runs.ofAll(found, 0, found.size()), true);
    }

    void forEach(Consumer<Object> action) {
        singles.forEach(action);
        runs.forEach(index -> {
            T item = counted == null ? null : counted.get(index);
            if (item != null) {
                action.accept(item);
            }
        });
    }

    boolean isSameAs(SelectedKeys<T> other) {
        return size() == other.size()
                && singles.all(other::has)
                && (runs.size() == 0 || runs.with(other.indexes(), false).size() == 0);
    }

    private boolean isInRuns(Object key) {
        return runs.size() > 0 && runs.contains(data.toIndex(key));
    }
}

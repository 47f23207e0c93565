package dev.tealist.data;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Keys in the order they were added. */
public final class KeySet {
    private final KeyTable places;
    /** A key that has been removed leaves its entry behind. */
    private final Sequence<Object> entries = new Sequence<>();

    private int size;

    public KeySet(KeyTable empty) {
        places = empty;
    }

    public int size() {
        return size;
    }

    public boolean has(Object key) {
        return places.get(key) >= 0;
    }

    public void add(Object key) {
        if (!has(key)) {
            places.put(key, entries.size());
            entries.add(key);
            size++;
        }
    }

    public void remove(Object key) {
        if (has(key)) {
            places.put(key, -1);
            size--;
        }
    }

    public void forEach(Consumer<Object> action) {
        all(key -> {
            action.accept(key);
            return true;
        });
    }

    /** Whether every key passes. It stops at the first that does not. */
    public boolean all(Predicate<Object> passes) {
        for (int place = 0; place < entries.size(); place++) {
            if (places.get(entries.get(place)) == place && !passes.test(entries.get(place))) {
                return false;
            }
        }
        return true;
    }
}

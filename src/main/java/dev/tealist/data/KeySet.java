package dev.tealist.data;

import java.util.function.Consumer;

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
        for (int place = 0; place < entries.size(); place++) {
            if (places.get(entries.get(place)) == place) {
                action.accept(entries.get(place));
            }
        }
    }
}

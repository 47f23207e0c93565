package dev.tealist.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The items of a view that is used from Java. */
public final class JavaItems<T> extends ItemArray<T> {
    private final List<T> items;

    public JavaItems(Collection<? extends T> items) {
        this.items = new ArrayList<>(items);
        if (this.items.contains(null)) {
            throw new IllegalArgumentException("tealist: items must not hold null");
        }
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public T get(int index) {
        return items.get(index);
    }

    @Override
    public boolean holds(int index, T item) {
        return items.get(index) == item;
    }

    @Override
    public void set(int index, T item) {
        items.set(index, item);
    }

    @Override
    public ItemArray<T> slice(int start, int end) {
        return new JavaItems<>(items.subList(start, end));
    }

    @Override
    public void splice(int start, int deleteCount, ItemArray<T> added) {
        // One pass over the tail: TeaVM's ArrayList shifts it once for each item added or removed.
        List<T> tail = new ArrayList<>(items.subList(start + deleteCount, items.size()));
        for (int index = items.size() - 1; index >= start; index--) {
            items.remove(index);
        }
        items.addAll(((JavaItems<T>) added).items);
        items.addAll(tail);
    }

    @Override
    public KeyTable newKeyTable() {
        Map<Object, Integer> indexes = new HashMap<>();
        return new KeyTable() {
            @Override
            public int get(Object key) {
                return indexes.getOrDefault(JavaKeys.canonical(key), -1);
            }

            @Override
            public void put(Object key, int index) {
                indexes.put(JavaKeys.canonical(key), index);
            }
        };
    }
}

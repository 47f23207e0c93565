package dev.tealist.data;

import java.util.function.IntFunction;

/** Items that are made from their index on demand, so that any count takes no memory. */
public final class Counted<T> implements Items<T> {
    private final int size;
    private final IntFunction<T> itemAt;

    public Counted(int size, IntFunction<T> itemAt) {
        this.size = size;
        this.itemAt = itemAt;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public T get(int index) {
        return itemAt.apply(index);
    }

    @Override
    public boolean isGenerated() {
        return true;
    }
}

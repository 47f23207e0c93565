package dev.tealist.data;

import java.util.function.IntFunction;

/** Items that are made from their index on demand, so that any count takes no memory. */
public record Counted<T>(int size, IntFunction<T> itemAt) implements Items<T> {

    @Override
    public T get(int index) {
        return itemAt.apply(index);
    }

    @Override
    public boolean isGenerated() {
        return true;
    }
}

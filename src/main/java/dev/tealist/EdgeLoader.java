package dev.tealist;

import org.jspecify.annotations.Nullable;

/** Fetches the items beyond one edge of the data. */
@FunctionalInterface
public interface EdgeLoader<T> {
    /** {@code outermost} is the item at that edge, or null while there is none. */
    void load(@Nullable T outermost, Reply<T> reply);
}

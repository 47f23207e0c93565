package dev.tealist;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fetches the items beyond one edge of the data. */
@FunctionalInterface
public interface EdgeLoader<T> {
    /** {@code outermost} is the item at that edge, or null while there is none. */
    void load(@Nullable T outermost, Reply<T> reply);

    /** Returns the items beyond one edge. It runs in a thread of its own, so it may call {@code @Async} methods. */
    @FunctionalInterface
    interface Blocking<T> {
        /** {@code outermost} is null while there is no item. An empty list ends the edge, and an exception fails the load. */
        List<? extends T> load(@Nullable T outermost) throws Exception;
    }
}

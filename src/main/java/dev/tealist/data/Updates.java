package dev.tealist.data;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The items that the application has put into a source's rows. An answer that was asked for earlier must not undo them. */
final class Updates<T> {
    /** Counts the requests and the updates of all sources, to tell which came first. */
    private static int clock;

    private static final class Update<T> {
        final int time = tick();
        final int index;
        final T old;
        final T item;

        Update(int index, T old, T item) {
            this.index = index;
            this.old = old;
            this.item = item;
        }
    }

    private final Sequence<Update<T>> all = new Sequence<>();

    static int tick() {
        return ++clock;
    }

    void add(int index, T old, T item) {
        all.add(new Update<>(index, old, item));
    }

    void clear() {
        all.truncate(0);
    }

    /** Finds each item's place by its key, or with no {@code keyOf} by its index. */
    void applyTo(ItemArray<T> page, int start, int askedAt, @Nullable Function<T, Object> keyOf) {
        all.forEach(update -> {
            Object key = keyOf == null ? null : keyOf.apply(update.old);
            int place = update.time < askedAt ? -1 : key == null ? update.index - start : page.indexOfKey(keyOf, key);
            if (place >= 0 && place < page.size()) {
                page.set(place, update.item);
            }
        });
    }
}

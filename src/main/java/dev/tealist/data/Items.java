package dev.tealist.data;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A view's data. It is an interface so that a JavaScript array is never copied into Java objects. */
public interface Items<T> {
    int size();

    /** Null while the item has not arrived. */
    @Nullable
    T get(int index);

    /** Replaces an item that is in memory. Items that are made from their index cannot be replaced. */
    default void set(int index, T item) {}

    /** Whether they are all in memory and may be added to, removed and moved. Then this is an {@link ItemArray}. */
    default boolean isEditable() {
        return false;
    }

    /** Whether each is made from its index on demand, so that there may be billions. */
    default boolean isGenerated() {
        return false;
    }

    /** Whether the items come from a source, page by page. */
    default boolean isRemote() {
        return false;
    }

    /** False until a source has told its total. */
    default boolean knowsSize() {
        return true;
    }

    /** Whether every item is in memory. */
    default boolean isComplete() {
        return true;
    }

    /** Whether this item has been asked for and has not come, nor will without another try. */
    default boolean isUnavailable(int index) {
        return false;
    }

    /** For a source, a value that equals the scope of any source that stands for the same rows. Otherwise null. */
    default @Nullable Object scope() {
        return null;
    }

    /** Has these items fetched in this pass, if they are remote. */
    default void want(int first, int last) {}

    /** The same data for another view to own. */
    default Items<T> copy() {
        return this;
    }

    /** The first index that matches, or -1. */
    default int find(IntPredicate matches) {
        for (int index = 0; index < size(); index++) {
            if (matches.test(index)) {
                return index;
            }
        }
        return -1;
    }

    /** The first index whose item has this key, or -1. With no function, an item is its own key. */
    default int indexOfKey(@Nullable Function<T, Object> keyOf, Object key) {
        return find(index -> {
            T item = get(index);
            return item != null && key.equals(keyOf == null ? item : keyOf.apply(item));
        });
    }

    /** Goes through the items that are in memory, in order. */
    default void forEach(Consumer<T> action) {
        find(index -> {
            T item = get(index);
            if (item != null) {
                action.accept(item);
            }
            return false;
        });
    }

    /** Goes through the indexes at which a change may have brought other items. Of a source, they are those in memory. */
    default void forEachChanged(Change change, IntConsumer action) {
        int end = (int) Math.min(size(), (double) change.start + Math.max(change.added, change.refreshed));
        for (int index = change.start; index < end; index++) {
            action.accept(index);
        }
    }

    /** Whether the data may have an item with this key although no index in memory does. */
    default boolean mayHide(Object key) {
        return false;
    }

    /** Whether this very item, not just one with its key, stands at the index. */
    default boolean holds(int index, T item) {
        return item.equals(get(index));
    }
}

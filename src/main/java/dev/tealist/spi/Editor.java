package dev.tealist.spi;

import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import org.jspecify.annotations.Nullable;

/** Changes a view's data, and has the anchor, the sizes and the rows follow their items. Arguments must be valid. */
public interface Editor<T> {
    void replaceAll(Items<T> items);

    void splice(ItemArray<T> items, int start, int deleteCount, ItemArray<T> added);

    void move(ItemArray<T> items, int from, int to);

    void update(int index, T item);

    /** Renders one row again, or every row for an index of -1. */
    void refresh(int index);

    /** Tells the view of a change that the caller has made to the items. */
    void apply(Change change);

    boolean mayMove();

    /** The first index whose item has this key, or -1. Of a source, only the items in memory are looked at. */
    int indexOfKey(Object key);

    /** The first or the last item, which a loader continues from. The data must not be empty. */
    @Nullable
    T outermost(boolean atEnd);
}

package dev.tealist.spi;

import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Changes a view's data, and has the anchor, the sizes and the rows follow their items. Arguments must be valid. */
public interface Editor<T> {
    /**
     * The one way in which data changes. It takes in a scroll whose event is still to come, runs the mutation, has every
     * part follow the change that it returns, and asks for a pass. For a destroyed view it does nothing.
     *
     * @param old gives the items that the mutation replaces or removes, by their old indexes; null if it only moves some
     */
    void edit(@Nullable Items<T> old, Supplier<Change> mutation);

    void replaceAll(Items<T> items);

    void splice(ItemArray<T> items, int start, int deleteCount, ItemArray<T> added, Change.Cause cause);

    void move(ItemArray<T> items, int from, int to);

    void update(int index, T item);

    /** Renders one row again, or every row for an index of -1. */
    void refresh(int index);

    /** Runs the edits. If the view was at its very start, it then shows whichever items have come to be first. */
    void stayAtStartThrough(Runnable edits);

    boolean mayMove();

    /** The first index whose item has this key, or -1. Of a source, only the items in memory are looked at. */
    int indexOfKey(Object key);

    /** The first or the last item, which a loader continues from. The data must not be empty. */
    @Nullable
    T outermost(boolean atEnd);
}

package dev.tealist;

import dev.tealist.data.JavaKeys;
import dev.tealist.data.Sequence;
import dev.tealist.plugin.selection.SelectionPlugin;
import dev.tealist.types.SelectionValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The selected items of a view, by their keys. A key stays selected while its item is out of the data. */
public final class RowSelection implements AddOn {
    private final SelectionPlugin<?> plugin;

    RowSelection(SelectionPlugin<?> plugin) {
        this.plugin = plugin;
    }

    /** How many items are selected. */
    public int count() {
        return plugin.count();
    }

    /** It throws while all of a source is selected: act on {@link #value} then. */
    public List<Object> keys() {
        List<Object> keys = new ArrayList<>();
        plugin.forEachKey(keys::add);
        return inWidthOfItems(keys);
    }

    /** Whether the item with this key is selected. */
    public boolean has(Object key) {
        return plugin.has(key);
    }

    /** With single selection, it takes the last. */
    public void set(Collection<?> keys) {
        set(SelectionValue.of(new ArrayList<>(keys)));
    }

    /** Like {@link #set(Collection)}, for what {@link #value} gave. */
    public void set(SelectionValue value) {
        Sequence<Object> wanted = new Sequence<>();
        value.keys().forEach(wanted::add);
        plugin.set(wanted, value.allExcept());
    }

    /** The keys that are selected, or once all of a source is, the keys that are not. */
    public SelectionValue value() {
        List<Object> keys = new ArrayList<>();
        plugin.forEachKeyOfValue(keys::add);
        return new SelectionValue(plugin.isAllExcept(), inWidthOfItems(keys));
    }

    /** Whether a range that the user has chosen is still being fetched. It is selected once all of it has come. */
    public boolean isPending() {
        return plugin.isPending();
    }

    /** Adds every row that is not disabled. With single selection it does nothing. */
    public void selectAll() {
        plugin.selectAll();
    }

    @Override
    public void close() {
        plugin.close();
    }

    /** {@code set} may have been given an Integer for a Long. */
    private List<Object> inWidthOfItems(List<Object> keys) {
        Object sample = plugin.sampleKey();
        keys.replaceAll(key -> JavaKeys.inWidthOf(sample, key));
        return keys;
    }
}

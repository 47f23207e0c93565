package dev.tealist;

import dev.tealist.data.Sequence;
import dev.tealist.plugin.selection.SelectionPlugin;
import java.util.ArrayList;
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

    /** Of a source's rows, only those that have been loaded have keys. */
    public List<Object> keys() {
        List<Object> keys = new ArrayList<>();
        plugin.forEachKey(keys::add);
        return keys;
    }

    /** Whether the item with this key is selected. */
    public boolean has(Object key) {
        return plugin.has(key);
    }

    /** With single selection, it takes the last. */
    public void set(List<?> keys) {
        Sequence<Object> wanted = new Sequence<>();
        keys.forEach(wanted::add);
        plugin.set(wanted);
    }

    /** Adds every row that is not disabled. With single selection it does nothing. */
    public void selectAll() {
        plugin.selectAll();
    }

    @Override
    public void close() {
        plugin.close();
    }
}

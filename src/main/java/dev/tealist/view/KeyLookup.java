package dev.tealist.view;

import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeyTable;
import dev.tealist.spi.Data;
import org.jspecify.annotations.Nullable;

/**
 * Finds items by their keys. It scans, which takes no memory. Only when the scans since the last change have cost as
 * much as a table of the keys would, it builds one, so that many lookups cost in proportion to their number.
 */
final class KeyLookup<T> {
    /** Adding a key to a table takes about as long as passing this many in a scan. */
    private static final int COST_OF_ADDING = 40;

    private @Nullable KeyTable table;
    private double scanned;

    /** Call it when items have come, gone or moved. */
    void forget() {
        table = null;
        scanned = 0;
    }

    int indexOf(Data<T> data, Object key) {
        Items<T> items = data.items();
        if (items instanceof ItemArray<T> array) {
            if (table == null && scanned > (double) COST_OF_ADDING * array.size()) {
                table = array.newKeyTable();
                for (int index = array.size() - 1; index >= 0; index--) {
                    table.put(data.keyOf(array.get(index)), index);
                }
            }
            // An item may have been given another key since.
            int known = table == null ? -1 : table.get(key);
            if (known >= 0 && key.equals(data.keyOf(array.get(known)))) {
                return known;
            }
        }
        int index = items.indexOfKey(data.settings().key, key);
        scanned += index < 0 ? items.size() : index;
        return index;
    }
}

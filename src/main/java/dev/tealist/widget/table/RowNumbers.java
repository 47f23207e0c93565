package dev.tealist.widget.table;

import dev.tealist.data.Grouping;
import dev.tealist.data.Ints;
import dev.tealist.data.ItemArray;
import dev.tealist.plugin.groups.Groups;
import dev.tealist.query.Orders;
import dev.tealist.spi.Data;
import org.jspecify.annotations.Nullable;

/** The numbers that assistive technology knows a table's rows by. The head is row 1, and group headers count too. */
final class RowNumbers<T> {
    /** Where groups start can be told only by asking about each item. With more, a header shares its first row's number. */
    private static final int MAX_ITEMS_ASKED = 20_000;

    private final Data<T> data;
    private final Ints starts = new Ints();
    private @Nullable Grouping<T> grouping;

    RowNumbers(Data<T> data) {
        this.data = data;
    }

    /** Call it when the data or the settings have changed. */
    void update() {
        grouping = Groups.of(data.settings());
        starts.resize(0);
        Grouping<T> groups = grouping;
        if (groups != null
                && groups.countBefore(0) < 0
                && data.items() instanceof ItemArray
                && data.count() <= MAX_ITEMS_ASKED) {
            Object previous = null;
            for (int index = 0; index < data.count(); index++) {
                Object group = groups.groupOf(data.items(), index);
                if (group != null && !group.equals(previous)) {
                    starts.add(index);
                }
                previous = group;
            }
        }
    }

    double ofRow(int index) {
        return index + 2.0 + headersBefore(index + 1);
    }

    /** For the header that stands before this row. */
    double ofHeader(int index) {
        return ofRow(index) - Math.min(1, headersBefore(index + 1));
    }

    /** The last row's. */
    double last() {
        return data.count() + 1.0 + headersBefore(data.count());
    }

    private int headersBefore(int index) {
        int known = grouping == null ? 0 : grouping.countBefore(index);
        return known >= 0 ? known : Orders.firstWhere(starts.size(), place -> starts.get(place) >= index);
    }
}

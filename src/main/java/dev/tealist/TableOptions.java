package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.adapter.JavaValues;
import dev.tealist.browser.Checks;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.data.Sequence;
import dev.tealist.plugin.groups.GroupSettings;
import dev.tealist.types.Callbacks.ColumnListener;
import dev.tealist.types.Callbacks.RowClass;
import dev.tealist.types.Sort;
import dev.tealist.widget.table.ColumnSettings;
import dev.tealist.widget.table.TableSettings;
import java.util.List;
import java.util.function.Consumer;

/** The options of a {@link VirtualTable}. It needs {@link #columns}. */
public final class TableOptions<T> extends ViewOptions<T, TableOptions<T>> {
    private final TableSettings<T> table;

    TableOptions(TableSettings<T> settings, Items<T> items) {
        super(settings, items);
        table = settings;
    }

    /** A table of these items. They are copied, and must not be null. */
    public static <T> TableOptions<T> of(List<? extends T> items) {
        return with(new JavaItems<>(items));
    }

    public static <T> TableOptions<T> of(Source<T> source) {
        return TableOptions.<T>with(source.open()).loadsPages();
    }

    /** A table whose items are their own indexes. */
    public static TableOptions<Integer> ofCount(int count) {
        return with(indexes(count));
    }

    public TableOptions<T> columns(List<Column<T>> columns) {
        Sequence<ColumnSettings<T>> all = new Sequence<>();

        for (Column<T> column : columns) {
            all.add(column.settings());
        }
        table.setColumns(all);

        return this;
    }

    /** A known height: rows are set to it and not measured. */
    public TableOptions<T> rowHeight(double height) {
        table.setItemSize(Checks.extent("rowHeight", height), null);
        return this;
    }

    /** Has rows measured, which is the default. */
    public TableOptions<T> measured() {
        table.setItemSize(Double.NaN, null);
        return this;
    }

    /** The first rows stay stacked below the head, up to 1,000 of them. */
    public TableOptions<T> pinnedCount(int count) {
        GroupSettings.edit(settings).setPinnedCount(count);
        return this;
    }

    /** Gives each row the classes that this returns. */
    @Override
    public TableOptions<T> rowClass(RowClass<T> rowClass) {
        return super.rowClass(rowClass);
    }

    /** The first has the most weight. */
    public TableOptions<T> sort(List<Sort> sort) {
        table.setSort(sort.toArray(new Sort[0]));
        return this;
    }

    /** With a listener the caller sorts. With none, the table sorts its own items. */
    public TableOptions<T> onSort(Consumer<List<Sort>> listener) {
        table.setOnSort(sort -> Guard.run(() -> listener.accept(List.of(sort))));
        return this;
    }

    public TableOptions<T> onColumnResize(ColumnListener listener) {
        table.setOnColumnResize((field, width) -> Guard.run(() -> listener.onColumnResize(field, width)));
        return this;
    }

    private static <T> TableOptions<T> with(Items<T> items) {
        return new TableOptions<>(new TableSettings<T>(JavaValues::toNative), items);
    }
}

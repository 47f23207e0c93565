package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.adapter.JavaValues;
import dev.tealist.browser.Checks;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.data.Sequence;
import dev.tealist.plugin.groups.GroupSettings;
import dev.tealist.spi.RowFeatures;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Sort;
import dev.tealist.widget.table.ColumnSettings;
import dev.tealist.widget.table.Detail;
import dev.tealist.widget.table.TableSettings;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options of a {@link VirtualTable}. It needs {@link #column(String, Function) column} or {@link #columns(List) columns}. */
public final class TableOptions<T> extends ViewOptions<T, TableOptions<T>> {
    private final TableSettings<T> table;

    /** Those that were added one by one, which {@code columns} does not replace. */
    private final Sequence<ColumnSettings<T>> added = new Sequence<>();

    TableOptions(TableSettings<T> settings, Items<T> items) {
        super(settings, items);
        table = settings;
        RowFeatures.keepEdits(settings);
    }

    /** A table of these items. They are copied, and must not be null. */
    public static <T> TableOptions<T> of(Collection<? extends T> items) {
        return with(new JavaItems<>(items));
    }

    /** A table of remote items, fetched a page at a time. */
    public static <T> TableOptions<T> of(Source<T> source) {
        return TableOptions.<T>with(source.open()).loadsPages();
    }

    /** A table whose items are their own indexes. */
    public static TableOptions<Integer> ofCount(int count) {
        return with(indexes(count));
    }

    /**
     * Replaces the columns, but for those that {@link #column(String, Function) column} has added to these options, which come first. Each
     * needs a field of its own.
     */
    @SuppressWarnings("unchecked")
    public TableOptions<T> columns(List<? extends Column<? super T>> columns) {
        Sequence<ColumnSettings<T>> all = new Sequence<>();
        all.splice(0, 0, added);
        // A column only takes items, so one for a supertype does as well.
        columns.forEach(column -> all.add((ColumnSettings<T>) column.settings()));
        table.setColumns(all);
        return this;
    }

    /** Like {@link #columns(List)}. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final TableOptions<T> columns(Column<? super T>... columns) {
        return columns(List.of(columns));
    }

    /** Adds a column after the others. It shows the value as text. */
    public TableOptions<T> column(String field, Function<? super T, ? extends @Nullable Object> value) {
        return column(field, value, column -> {});
    }

    /** Like {@link #column(String, Function)}, and has {@code edit} give the column its options. */
    public TableOptions<T> column(
            String field, Function<? super T, ? extends @Nullable Object> value, Consumer<Column<T>> edit) {
        Column<T> column = Column.of(field, value);
        edit.accept(column);
        ColumnSettings<T> made = column.settings();
        table.addColumn(made);
        added.add(made);
        return this;
    }

    /** A known height: rows are set to it and not measured. */
    public TableOptions<T> rowHeight(double height) {
        table.setRowHeight(Checks.extent("rowHeight", height));
        return this;
    }

    /** Has rows measured, which is the default. */
    public TableOptions<T> measured() {
        table.setRowHeight(Double.NaN);
        return this;
    }

    /** Gives the rows that pass the test a panel of the table's width. Call {@code refresh} when the answer for a row has changed. */
    public TableOptions<T> detail(Predicate<? super T> when, ElementAction<? super T> render) {
        table.setDetail(new Detail<>(
                item -> Guard.get(() -> when.test(item), false),
                (panel, item, index) -> Guard.run(() -> render.apply(panel, item)),
                false));
        return this;
    }

    /** The first rows stay stacked below the head, up to 1,000 of them. */
    public TableOptions<T> pinnedCount(int count) {
        GroupSettings.edit(settings).setPinnedCount(count);
        return this;
    }

    /** The first has the most weight. */
    public TableOptions<T> sort(List<Sort> sort) {
        table.sort = sort.toArray(new Sort[0]);
        return this;
    }

    /** Like {@link #sort(List)}. */
    public TableOptions<T> sort(Sort... sort) {
        return sort(List.of(sort));
    }

    /** The data's language, for the order of text and for values such as "1,234". By default the page's. */
    public TableOptions<T> locale(String tag) {
        table.locale = tag;
        return this;
    }

    /** With a listener the caller sorts. With none, the table sorts its own items. */
    public TableOptions<T> onSort(Consumer<List<Sort>> listener) {
        table.onSort = sort -> Guard.run(() -> listener.accept(List.of(sort)));
        return this;
    }

    /** Gets the field and the width in pixels of a column that the user has resized. */
    public TableOptions<T> onColumnResize(ObjDoubleConsumer<String> listener) {
        table.onColumnResize = (field, width) -> Guard.run(() -> listener.accept(field, width));
        return this;
    }

    private static <T> TableOptions<T> with(Items<T> items) {
        return new TableOptions<>(new TableSettings<T>(JavaValues::toNative), items);
    }
}

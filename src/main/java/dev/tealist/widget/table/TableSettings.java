package dev.tealist.widget.table;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeLanguage;
import dev.tealist.browser.ToNative;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.engine.ColumnTrack;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.query.Datum;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Edge;
import dev.tealist.types.Sort;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** A table's options. */
public final class TableSettings<T> extends SortSettings<T> {
    public static final int MAX_COLUMNS = 50_000;

    /** Null stands for the user's. */
    public @Nullable String locale;

    @Nullable
    Detail<T> detail;

    double rowHeight = Double.NaN;
    private boolean columnsUseIndex;

    /** How many of the columns are not hidden. */
    int shownCount;

    /** How to read a field that no column has. Null for one that cannot be read. */
    Function<String, @Nullable Function<T, Datum>> fields = field -> null;

    /** In the order they were given. */
    Sequence<ColumnSettings<T>> columns = new Sequence<>();

    public TableSettings(ToNative toNative) {
        super(toNative);
    }

    /** NaN has rows measured. */
    public void setRowHeight(double height) {
        rowHeight = height;
        setDetail(detail);
    }

    /** Rows that may have a panel are measured, and the row height is then that of their cells. */
    public void setDetail(@Nullable Detail<T> next) {
        detail = next;
        renderUsesIndex = columnsUseIndex || (next != null && next.usesIndex());
        setItemSize(next == null ? rowHeight : Double.NaN, null);
        setEstimateSize(next == null ? Double.NaN : rowHeight, null);
    }

    public void setColumns(Sequence<ColumnSettings<T>> given) {
        boolean recycles = true;
        double total = 0;
        boolean usesIndex = false;
        int shown = 0;
        for (int i = 0; i < given.size(); i++) {
            ColumnSettings<T> column = given.get(i);
            recycles &= column.reusesCells();
            Faults.expectRange(!(column.maxWidth < column.minWidth), "maxWidth", "at least minWidth", column.maxWidth);
            usesIndex |= column.renderUsesIndex;
            shown += column.hidden ? 0 : 1;
            total += Double.isNaN(column.width) ? ColumnTrack.MIN_SHARE : column.width;
        }
        Faults.expectRange(given.size() <= MAX_COLUMNS, "the number of columns", "at most 50000", given.size());
        Faults.expectRange(total <= ScrollMapping.MAX_LENGTH, "the width of all columns", "at most 7000000", total);
        columns = given;
        shownCount = shown;
        columnsUseIndex = usesIndex;
        renderUsesIndex = usesIndex || (detail != null && detail.usesIndex());
        create = !recycles ? null : create == null ? (element, kind) -> {} : create;
    }

    @Override
    public void check(HTMLElement host, Items<T> data) {
        super.check(host, data);
        NativeLanguage.check(locale);
        Faults.expectRange(columns.size() > 0, "the number of columns", "1 or more", 0);
        for (Sort by : sort) {
            Faults.expectType(
                    onSort != null || readerOf(by.field()) != null, "sort", "by a column's field", Js.of(by.field()));
        }
    }

    /** Sorts items as a new table would. */
    public void arrange(Items<T> items) {
        if (items instanceof ItemArray<T> array) {
            SortingEditor.sortOnce(array, this);
        }
    }

    @Override
    protected ViewSettings<T> blank() {
        return new TableSettings<>(toNative);
    }

    @Nullable
    ColumnSettings<T> columnOf(String field) {
        return columns.find(column -> Js.sameText(column.field, field));
    }

    @Nullable
    Function<T, Datum> readerOf(String field) {
        ColumnSettings<T> column = columnOf(field);
        return column == null ? fields.apply(field) : column.reader;
    }

    /** Adds a column after the others. */
    public void addColumn(ColumnSettings<T> column) {
        Sequence<ColumnSettings<T>> longer = new Sequence<>();
        longer.splice(0, 0, columns);
        longer.add(column);
        setColumns(longer);
    }

    /** A column's place among those shown, where the pinned ones come first and last. For a hidden one, it is the next place. */
    int displayIndexOf(int column) {
        int place = 0;
        for (int other = 0; other < columns.size(); other++) {
            int order = sideOf(other) - sideOf(column);
            place += !columns.get(other).hidden && (order < 0 || (order == 0 && other < column)) ? 1 : 0;
        }
        return place;
    }

    private int sideOf(int column) {
        Edge pinned = columns.get(column).pinned;
        return pinned == null ? 0 : pinned == Edge.START ? -1 : 1;
    }
}

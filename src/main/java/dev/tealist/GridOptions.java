package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.adapter.JavaValues;
import dev.tealist.browser.Checks;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.widget.grid.GridSettings;
import java.util.Collection;
import java.util.function.DoubleToIntFunction;
import java.util.function.ToDoubleFunction;

/** The options of a {@link VirtualGrid}. It needs {@link #columns} or {@link #minColumnWidth}; the later one holds. */
public final class GridOptions<T> extends RenderOptions<T, GridOptions<T>> {
    private final GridSettings<T> grid;

    GridOptions(GridSettings<T> settings, Items<T> items) {
        super(settings, items);
        grid = settings;
    }

    /** A grid of these items. They are copied, and must not be null. */
    public static <T> GridOptions<T> of(Collection<? extends T> items) {
        return with(new JavaItems<>(items));
    }

    /** A grid of remote items, fetched a page at a time. */
    public static <T> GridOptions<T> of(Source<T> source) {
        return GridOptions.<T>with(source.open()).loadsPages();
    }

    /** A grid whose items are their own indexes. */
    public static GridOptions<Integer> ofCount(int count) {
        return with(indexes(count));
    }

    /** A fixed number of columns. */
    public GridOptions<T> columns(int count) {
        GridSettings.checkColumns("columns", count);
        return columns(width -> count);
    }

    /** The number of columns for a width. */
    public GridOptions<T> columns(DoubleToIntFunction countFor) {
        grid.columns = width -> Guard.get(() -> countFor.applyAsInt(width), 1);
        return this;
    }

    /** As many columns as fit with at least this width. */
    public GridOptions<T> minColumnWidth(double width) {
        grid.setMinColumnWidth(Checks.extent("minColumnWidth", width));
        return this;
    }

    /** The space between rows and between columns, in pixels. */
    public GridOptions<T> gap(double betweenRows, double betweenColumns) {
        grid.gap = Checks.size("gap", betweenRows);
        grid.columnGap = Checks.size("gap", betweenColumns);
        return this;
    }

    /** A cell's width over its height. */
    public GridOptions<T> aspectRatio(double ratio) {
        grid.setCellHeight(Double.NaN, Checks.extent("aspectRatio", ratio), null);
        return this;
    }

    /** Each item's width over its height, so that cells need not be measured. */
    public GridOptions<T> aspectRatio(ToDoubleFunction<? super T> ratioOf) {
        grid.setCellHeight(Double.NaN, Double.NaN, item -> Guard.get(() -> ratioOf.applyAsDouble(item), 1.0));
        return this;
    }

    /** A known height in pixels: cells are set to it and not measured. */
    public GridOptions<T> rowHeight(double height) {
        grid.setCellHeight(Checks.extent("rowHeight", height), Double.NaN, null);
        return this;
    }

    /** Has cells measured, which is the default. */
    public GridOptions<T> measured() {
        grid.setCellHeight(Double.NaN, Double.NaN, null);
        return this;
    }

    /** Puts each item into the shortest column. */
    public GridOptions<T> masonry(boolean masonry) {
        grid.masonry = masonry;
        return this;
    }

    private static <T> GridOptions<T> with(Items<T> items) {
        return new GridOptions<>(new GridSettings<T>(asText(), JavaValues::toNative), items);
    }
}

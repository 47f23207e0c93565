package dev.tealist;

import dev.tealist.browser.Checks;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.widget.grid.GridSettings;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.ToDoubleFunction;

/** The options of a {@link VirtualGrid}. It needs {@link #columns} or {@link #minColumnWidth}; the later one holds. */
public final class GridOptions<T> extends RenderOptions<T, GridOptions<T>> {
    private final GridSettings<T> grid;

    GridOptions(GridSettings<T> settings) {
        super(settings);
        grid = settings;
    }

    /** A grid of these items. They are copied, and must not be null. */
    public static <T> GridOptions<T> of(List<? extends T> items) {
        return with(new JavaItems<>(items));
    }

    public static <T> GridOptions<T> of(Source<T> source) {
        return with(source.open());
    }

    /** A grid whose items are their own indexes. */
    public static GridOptions<Integer> ofCount(int count) {
        return with(indexes(count));
    }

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
        grid.minColumnWidth = Checks.extent("minColumnWidth", width);
        grid.columns = null;
        return this;
    }

    public GridOptions<T> gap(double betweenRows, double betweenColumns) {
        grid.gap = Checks.size("gap", betweenRows);
        grid.columnGap = Checks.size("gap", betweenColumns);
        return this;
    }

    /** A cell's width over its height. */
    public GridOptions<T> aspectRatio(double ratio) {
        measured().grid.aspectRatio = Checks.extent("aspectRatio", ratio);
        return this;
    }

    public GridOptions<T> aspectRatio(ToDoubleFunction<? super T> ratioOf) {
        measured().grid.aspectRatioOf = item -> Guard.get(() -> ratioOf.applyAsDouble(item), 1.0);
        return this;
    }

    public GridOptions<T> rowHeight(double height) {
        measured().grid.itemSize = Checks.extent("rowHeight", height);
        return this;
    }

    /** Has cells measured, which is the default. */
    public GridOptions<T> measured() {
        grid.itemSize = Double.NaN;
        grid.aspectRatio = Double.NaN;
        grid.aspectRatioOf = null;
        return this;
    }

    /** Puts each item into the shortest column. */
    public GridOptions<T> masonry(boolean masonry) {
        grid.masonry = masonry;
        return this;
    }

    private static <T> GridOptions<T> with(Items<T> items) {
        GridOptions<T> options = new GridOptions<>(new GridSettings<T>(asText(), ViewOptions::toNative));
        options.settings.items = items;
        return options;
    }
}

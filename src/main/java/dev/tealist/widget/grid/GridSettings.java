package dev.tealist.widget.grid;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.ToNative;
import dev.tealist.data.Items;
import dev.tealist.engine.Numbers;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.Renderer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** A grid's options. {@code gap} is the one between rows. */
public final class GridSettings<T> extends ViewSettings<T> {
    public static final int MAX_COLUMNS = 1000;

    private static final String COLUMN_COUNT = "a whole number from 1 to " + MAX_COLUMNS;

    /** Of the grid's width. Its answer has not been checked. */
    public @Nullable DoubleUnaryOperator columns;

    double minColumnWidth = Double.NaN;
    public double columnGap;
    double aspectRatio = Double.NaN;

    @Nullable
    ToDoubleFunction<T> aspectRatioOf;

    public boolean masonry;

    public GridSettings(Renderer<T> render, ToNative toNative) {
        super(render, toNative);
    }

    public static int checkColumns(String name, double count) {
        Faults.expectRange(isColumnCount(count), name, COLUMN_COUNT, count);
        return (int) count;
    }

    public void setMinColumnWidth(double width) {
        minColumnWidth = width;
        columns = null;
    }

    /** At most one of the three is given. With none, cells are measured. */
    public void setCellHeight(double height, double ratio, @Nullable ToDoubleFunction<T> ratioOf) {
        setItemSize(height, null);
        aspectRatio = ratio;
        aspectRatioOf = ratioOf;
    }

    @Override
    public void check(HTMLElement host, Items<T> data) {
        super.check(host, data);
        Faults.expectType(
                columns != null || minColumnWidth > 0, "columns", "given unless minColumnWidth is", Js.undefined());
        if (columns != null && host.getClientWidth() > 0) {
            checkColumns("columns' result", columns.applyAsDouble(host.getClientWidth()));
        }
    }

    int columnsFor(double width) {
        if (columns == null) {
            return (int) Numbers.clamp(Math.floor((width + columnGap) / (minColumnWidth + columnGap)), 1, MAX_COLUMNS);
        }
        double count = columns.applyAsDouble(width);
        if (!isColumnCount(count) && width > 0) {
            Faults.report(Faults.rangeError("columns' result", COLUMN_COUNT, count));
        }
        return isColumnCount(count) ? (int) count : 1;
    }

    /** The height that a cell of this width is set to, or NaN if it is measured or its item must first arrive. */
    double heightOf(@Nullable T item, double width) {
        if (aspectRatioOf == null) {
            return Double.isNaN(aspectRatio) ? itemSize : width / aspectRatio;
        }
        if (item == null) {
            return Double.NaN;
        }
        double ratio = aspectRatioOf.applyAsDouble(item);
        if (Checks.isExtent(ratio)) {
            return width / ratio;
        }
        Faults.report(Faults.rangeError("aspectRatio's result", Checks.EXTENT, ratio));
        return width;
    }

    @Override
    protected ViewSettings<T> blank() {
        return new GridSettings<>(render, toNative);
    }

    @Override
    public boolean needsNewWindow(ViewSettings<T> old) {
        return super.needsNewWindow(old) || masonry != ((GridSettings<T>) old).masonry;
    }

    @Override
    public boolean hasSizesOf(ViewSettings<T> other) {
        GridSettings<T> old = (GridSettings<T>) other;
        return super.hasSizesOf(old)
                && columns == old.columns
                && Numbers.same(minColumnWidth, old.minColumnWidth)
                && columnGap == old.columnGap
                && Numbers.same(aspectRatio, old.aspectRatio)
                && aspectRatioOf == old.aspectRatioOf
                && masonry == old.masonry;
    }

    @Override
    public boolean hasFixedSizes() {
        return super.hasFixedSizes() || aspectRatioOf != null || !Double.isNaN(aspectRatio);
    }

    private static boolean isColumnCount(double count) {
        return count >= 1 && count <= MAX_COLUMNS && count == Math.floor(count);
    }
}

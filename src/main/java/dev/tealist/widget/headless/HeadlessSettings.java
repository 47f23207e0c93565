package dev.tealist.widget.headless;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Copyable;
import dev.tealist.engine.Baseline;
import dev.tealist.engine.Destination;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.SizeTable;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.RangeListener;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A virtualizer's options, as both APIs hand them over. Its callbacks never throw. */
public final class HeadlessSettings extends Copyable {
    /** An element or a window. Null where there is no page. */
    public @Nullable JSObject scroller;

    public double initialViewport = 800;
    public int count;

    public @Nullable IntFunction<Object> key;

    public double estimateSize = SizeIndex.DEFAULT_SIZE;

    public @Nullable IntToDoubleFunction estimateSizeAt;

    /** The estimate is the items' size, so they are not measured. */
    public boolean hasFixedSizes;

    public double overscan = ViewSettings.DEFAULT_OVERSCAN;
    public double gap;
    double paddingStart;
    double paddingEnd;

    public @Nullable Destination initial;

    public boolean horizontal;
    public int[] keepMounted = {};
    public boolean keepFocused = true;
    public @Nullable RangeListener onRangeChange;
    public Runnable onChange = () -> {};

    HeadlessSettings copy() {
        return (HeadlessSettings) copyInto(new HeadlessSettings());
    }

    /** With a size function it is the table, filled in. Throws if the function gives a bad answer. */
    Baseline baseline(SizeTable table, int rows) {
        IntToDoubleFunction sizeAt = estimateSizeAt;
        return sizeAt == null
                ? new Baseline(estimateSize)
                : table.fill(index -> Checks.size("estimateSize's result", sizeAt.applyAsDouble(index)), rows);
    }

    /** Throws if the size function gives a bad answer for the rows that a larger count adds. */
    void checkSizes(int oldCount, int newCount) {
        IntToDoubleFunction sizeAt = estimateSizeAt;
        if (sizeAt != null && newCount > oldCount) {
            new SizeTable()
                    .fill(
                            i -> Checks.size("estimateSize's result", sizeAt.applyAsDouble(oldCount + i)),
                            newCount - oldCount);
        }
    }

    boolean hasEstimateOf(HeadlessSettings other) {
        return estimateSize == other.estimateSize && estimateSizeAt == other.estimateSizeAt;
    }

    public void setScrollPadding(double start, double end) {
        paddingStart = start;
        paddingEnd = end;
    }
}

package dev.tealist.widget.headless;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Copyable;
import dev.tealist.engine.Baseline;
import dev.tealist.engine.Destination;
import dev.tealist.engine.SizeIndex;
import dev.tealist.spi.ViewSettings;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A virtualizer's options, as both APIs hand them over. Its callbacks never throw. */
public final class HeadlessSettings extends Copyable {
    /** An element or a window. Null where there is no page. */
    @Nullable
    JSObject scroller;

    double initialViewport = 800;
    int count;

    @Nullable
    IntFunction<Object> key;

    double estimateSize = SizeIndex.DEFAULT_SIZE;

    @Nullable
    IntToDoubleFunction estimateSizeAt;

    double overscan = ViewSettings.DEFAULT_OVERSCAN;
    double gap;
    double paddingStart;
    double paddingEnd;

    @Nullable
    Destination initial;

    boolean horizontal;
    int[] keepMounted = {};
    Runnable onChange = () -> {};

    HeadlessSettings copy() {
        return (HeadlessSettings) copyInto(new HeadlessSettings());
    }

    /** Throws if the size function gives a bad answer. */
    public Baseline baseline(int rows) {
        IntToDoubleFunction sizeAt = estimateSizeAt;
        return sizeAt == null
                ? new Baseline(estimateSize)
                : Baseline.of(index -> Checks.size("estimateSize's result", sizeAt.applyAsDouble(index)), rows);
    }

    public void setScroller(JSObject scroller) {
        this.scroller = scroller;
    }

    public void setInitialViewport(double initialViewport) {
        this.initialViewport = initialViewport;
    }

    public void setCount(int count) {
        this.count = count;
    }

    public void setKey(IntFunction<Object> key) {
        this.key = key;
    }

    public void setEstimateSize(double estimateSize) {
        this.estimateSize = estimateSize;
        estimateSizeAt = null;
    }

    public void setEstimateSizeAt(IntToDoubleFunction estimateSizeAt) {
        this.estimateSizeAt = estimateSizeAt;
    }

    public void setOverscan(double overscan) {
        this.overscan = overscan;
    }

    public void setScrollPadding(double start, double end) {
        paddingStart = start;
        paddingEnd = end;
    }

    public void setInitial(Destination initial) {
        this.initial = initial;
    }

    public void setGap(double gap) {
        this.gap = gap;
    }

    public void setHorizontal(boolean horizontal) {
        this.horizontal = horizontal;
    }

    public void setKeepMounted(int[] keepMounted) {
        this.keepMounted = keepMounted;
    }

    public void setOnChange(Runnable onChange) {
        this.onChange = onChange;
    }
}

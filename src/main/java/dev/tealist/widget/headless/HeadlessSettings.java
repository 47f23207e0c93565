package dev.tealist.widget.headless;

import dev.tealist.browser.Checks;
import dev.tealist.engine.Baseline;
import dev.tealist.engine.SizeIndex;
import dev.tealist.spi.ViewSettings;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A virtualizer's options, as both APIs hand them over. Its callbacks never throw. */
public final class HeadlessSettings {
    /** An element or a window. Null where there is no page. */
    public @Nullable JSObject scroller;

    public double initialViewport = 800;
    public int count;
    public @Nullable IntFunction<Object> key;
    public double estimateSize = SizeIndex.DEFAULT_SIZE;
    public @Nullable IntToDoubleFunction estimateSizeAt;
    public double overscan = ViewSettings.DEFAULT_OVERSCAN;
    public double gap;
    public boolean horizontal;
    public int[] keepMounted = {};
    public Runnable onChange = () -> {};

    /** Throws if the size function gives a bad answer. */
    public Baseline baseline(int rows) {
        IntToDoubleFunction sizeAt = estimateSizeAt;
        return sizeAt == null
                ? new Baseline(estimateSize)
                : Baseline.of(index -> Checks.size("estimateSize's result", sizeAt.applyAsDouble(index)), rows);
    }
}

package dev.tealist.rows;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.engine.Baseline;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.Viewport;
import dev.tealist.page.RowList;
import dev.tealist.spi.Data;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.SizeFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Turns {@code itemSize} and {@code estimateSize} into the size index's baseline, and keeps that up to date. */
public final class SizeEstimates<T> {
    private final SizeIndex sizes;
    private final Viewport viewport;
    private final RowList<T> rows;
    private final Data<T> data;
    private final Plugins<T> plugins;
    private boolean stale = true;

    public SizeEstimates(Navigator navigator, RowList<T> rows, Data<T> data, Plugins<T> plugins) {
        this.rows = rows;
        this.data = data;
        this.plugins = plugins;
        sizes = navigator.sizes();
        viewport = navigator.viewport();
    }

    /** Throws if a size function gives a bad answer for any row that the baseline would ask about. */
    public static void check(ViewSettings<?> settings, HTMLElement host, int count) {
        SizeFunction function = function(settings);
        if (function != null) {
            // A hidden host has no size yet, and the function need not cope with 0.
            double crossSize = Js.number(host, settings.horizontal ? "clientHeight" : "clientWidth");
            double room = crossSize > 0
                    ? crossSize
                    : Js.number(host.getOwnerDocument().getDocumentElement(), "clientWidth");
            Baseline.of(index -> Checks.size(name(settings), function.sizeOf(index, room)), count);
        }
    }

    public void settingsChanged(ViewSettings<T> old) {
        ViewSettings<T> settings = data.settings();
        stale = true;
        if (old.horizontal != settings.horizontal || old.givesSizes() || settings.givesSizes()) {
            forget();
        }
    }

    /** A size function takes an index, so its earlier answers no longer hold. */
    public void dataChanged() {
        stale |= function(data.settings()) != null;
        if (data.settings().itemSizeAt != null) {
            forget();
        }
    }

    /** For when every row may have a different size. */
    public void forget() {
        stale = true;
        sizes.forget();
        rows.measureAllAgain();
    }

    public void update() {
        if (stale) {
            stale = false;
            plugins.layout().estimate();
        }
    }

    public Baseline baseline() {
        ViewSettings<T> settings = data.settings();
        SizeFunction function = function(settings);
        double size = settings.givesSizes() ? settings.itemSize : settings.estimateSize;
        Baseline plain = function == null
                ? new Baseline(Double.isNaN(size) ? SizeIndex.DEFAULT_SIZE : size)
                : Baseline.of(index -> ask(function, index), sizes.count());
        return plugins.hooks().adjustEstimates(plain);
    }

    void invalidate() {
        stale = true;
    }

    void forgetBefore(int index) {
        sizes.forgetBefore(index);
    }

    /** The size to set this row to, or NaN if it is measured. */
    double givenSize(int index) {
        SizeFunction function = data.settings().itemSizeAt;
        return function == null ? data.settings().itemSize : ask(function, index);
    }

    private double ask(SizeFunction function, int index) {
        double crossSize = viewport.crossSize;
        double size = function.sizeOf(index, crossSize);
        if (Checks.isSize(size)) {
            return size;
        }
        if (crossSize > 0) {
            Faults.report(Faults.rangeError(name(data.settings()), Checks.SIZE, size));
        }
        return SizeIndex.DEFAULT_SIZE;
    }

    private static @Nullable SizeFunction function(ViewSettings<?> settings) {
        return settings.givesSizes() ? settings.itemSizeAt : settings.estimateSizeAt;
    }

    private static String name(ViewSettings<?> settings) {
        return settings.givesSizes() ? "itemSize's result" : "estimateSize's result";
    }
}

package dev.tealist.rows;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.engine.Baseline;
import dev.tealist.engine.SizeIndex;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.SizeFunction;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Turns {@code itemSize} and {@code estimateSize} into the size index's baseline, and keeps that current. */
public final class SizeEstimates {
    private final View<?> view;
    private boolean stale = true;

    public SizeEstimates(View<?> view) {
        this.view = view;
    }

    /** Throws if a size function gives a bad answer for any row that the baseline would ask about. */
    public static void check(ViewSettings<?> settings, HTMLElement host, int count) {
        SizeFunction function = function(settings);
        if (function != null) {
            // A hidden host has no size yet, and a function of it need not cope with 0.
            double crossSize = Js.number(host, settings.horizontal ? "clientHeight" : "clientWidth");
            double room = crossSize > 0
                    ? crossSize
                    : Js.number(host.getOwnerDocument().getDocumentElement(), "clientWidth");
            Baseline.of(index -> Checks.size(name(settings), function.sizeOf(index, room)), count);
        }
    }

    public void configure(ViewSettings<?> old) {
        ViewSettings<?> settings = view.settings;
        stale = true;
        if (old.horizontal != settings.horizontal || old.givesSizes() || settings.givesSizes()) {
            forget();
        }
    }

    /** A size function speaks of indexes, so what it said no longer holds. */
    public void dataChanged() {
        if (function(view.settings) != null) {
            stale = true;
        }
        if (view.settings.itemSizeAt != null) {
            forget();
        }
    }

    /** For when every row may have another size. */
    public void forget() {
        stale = true;
        view.sizes.forget();
        view.rows.measureAllAgain();
    }

    public void refresh() {
        if (stale) {
            stale = false;
            view.layout.estimate();
        }
    }

    public Baseline baseline() {
        ViewSettings<?> settings = view.settings;
        SizeFunction function = function(settings);
        double size = settings.givesSizes() ? settings.itemSize : settings.estimateSize;
        return function == null
                ? new Baseline(Double.isNaN(size) ? SizeIndex.DEFAULT_SIZE : size)
                : Baseline.of(index -> ask(function, index), view.sizes.count());
    }

    /** The size to set this row to, or NaN if it is to be measured. */
    public double givenSize(int index) {
        SizeFunction function = view.settings.itemSizeAt;
        return function == null ? view.settings.itemSize : ask(function, index);
    }

    private double ask(SizeFunction function, int index) {
        double crossSize = view.viewport.crossSize;
        double size = function.sizeOf(index, crossSize);
        if (Checks.isSize(size)) {
            return size;
        }
        if (crossSize > 0) {
            Faults.report(Faults.rangeError(name(view.settings), Checks.SIZE, size));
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

package dev.tealist.rows;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Baseline;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.SizeTable;
import dev.tealist.spi.BasePart;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.SizeFunction;
import org.teavm.jso.dom.html.HTMLElement;

/** Turns {@code itemSize} and {@code estimateSize} into the size index's baseline, and keeps that up to date. */
public final class SizeEstimates<T> extends BasePart<T> {
    private final SizeTable table = new SizeTable();
    private boolean dirty = true;

    public SizeEstimates(BasePart<T> view) {
        super(view);
    }

    /** Throws if a size function gives a bad answer for any row that the baseline would ask about. */
    public static void check(ViewSettings<?> settings, HTMLElement host, int count) {
        SizeFunction function = settings.sizeFunction();
        if (function != null) {
            // A hidden host has no size yet, and the function need not cope with 0.
            double crossSize = Js.number(host, settings.horizontal ? "clientHeight" : "clientWidth");
            double room = crossSize > 0
                    ? crossSize
                    : Js.number(host.getOwnerDocument().getDocumentElement(), "clientWidth");
            new SizeTable().fill(index -> Checks.size(name(settings), function.sizeOf(index, room)), count);
        }
    }

    /** Call it when an option that sizes depend on has changed. */
    public void settingsChanged(ViewSettings<T> old) {
        table.forget(0, Integer.MAX_VALUE);
        invalidate();
        if (old.horizontal != data.settings().horizontal || old.hasFixedSizes()) {
            forget();
        }
    }

    /**
     * An estimate stays with its item. A fixed size must be exact, so the function is asked again about every row whose
     * index has changed, and of new data about all.
     */
    public void apply(Change change) {
        if (data.settings().sizeFunction() != null) {
            table.apply(change);
            if (data.settings().hasFixedSizes()
                    && (change.added != change.removed || change.reorders() || change.replacesAll())) {
                table.forget(change.replacesAll() ? 0 : change.start, Integer.MAX_VALUE);
            }
            invalidate();
        }
    }

    /** For when every row may have a different size. */
    public void forget() {
        table.forget(0, Integer.MAX_VALUE);
        forgetMeasured();
    }

    private void forgetMeasured() {
        dirty = true;
        sizes.forget();
        list.measureAllAgain();
    }

    public void update() {
        if (dirty) {
            dirty = false;
            slots.layout.estimate();
        }
    }

    public Baseline baseline() {
        ViewSettings<T> settings = data.settings();
        SizeFunction function = settings.sizeFunction();
        double size = settings.hasFixedSizes() ? settings.itemSize : settings.estimateSize;
        Baseline plain = function == null
                ? new Baseline(Double.isNaN(size) ? SizeIndex.DEFAULT_SIZE : size)
                : table.fill(index -> ask(function, index), sizes.count());
        return slots.headers.addTo(plain);
    }

    /** Sizes that were given are dropped too, as nothing would correct them until their rows are rendered. */
    void invalidate() {
        dirty = true;
        if (data.settings().hasFixedSizes()) {
            forgetMeasured();
        }
    }

    /** The size to set this row to, or NaN if it is measured. */
    double fixedSize(int index) {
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

    private static String name(ViewSettings<?> settings) {
        return settings.hasFixedSizes() ? "itemSize's result" : "estimateSize's result";
    }
}

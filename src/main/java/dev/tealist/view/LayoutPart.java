package dev.tealist.view;

import dev.tealist.rows.OffscreenRows;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.RowMeasurer;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.spi.BasePart;

/** A layout, or another part of the view that works on all of its rows. */
public class LayoutPart<T> extends BasePart<T> {
    protected final RenderedRows<T> rows;
    protected final RowMeasurer<T> measurer;
    protected final SizeEstimates<T> estimates;
    protected final OffscreenRows<T> offscreen;

    LayoutPart(BasePart<T> view, RenderedRows<T> rows, RowMeasurer<T> measurer, SizeEstimates<T> estimates) {
        super(view);
        this.rows = rows;
        this.measurer = measurer;
        this.estimates = estimates;
        offscreen = rows.offscreen();
    }

    protected LayoutPart(LayoutPart<T> view) {
        this(view, view.rows, view.measurer, view.estimates);
    }
}

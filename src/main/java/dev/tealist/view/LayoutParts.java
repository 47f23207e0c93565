package dev.tealist.view;

import dev.tealist.engine.Navigator;
import dev.tealist.rows.OffscreenRows;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.RowMeasurer;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.spi.ViewParts;

/** What a layout's constructor may choose from. Unlike a plugin, a layout also writes to the engine. */
public record LayoutParts<T>(
        ViewParts<T> view,
        Navigator navigator,
        RenderedRows<T> rows,
        RowMeasurer<T> measurer,
        SizeEstimates<T> estimates,
        OffscreenRows<T> offscreen) {}

package dev.tealist.rows;

import dev.tealist.engine.Navigator;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.Viewport;
import dev.tealist.page.RowList;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Passes;
import dev.tealist.spi.ViewSlots;

/** Whatever works on a view's rows from the inside. Unlike a plugin, it also writes to the engine. */
public class RowPart<T> {
    protected final RowList<T> list;
    protected final Data<T> data;
    protected final ViewElements elements;
    protected final Passes passes;
    protected final ViewSlots<T> slots;
    protected final Navigator navigator;
    protected final SizeIndex sizes;
    protected final Viewport viewport;

    public RowPart(
            RowList<T> list,
            Data<T> data,
            ViewElements elements,
            Passes passes,
            ViewSlots<T> slots,
            Navigator navigator) {
        this.list = list;
        this.data = data;
        this.elements = elements;
        this.passes = passes;
        this.slots = slots;
        this.navigator = navigator;
        sizes = navigator.sizes();
        viewport = navigator.viewport();
    }

    protected RowPart(RowPart<T> view) {
        this(view.list, view.data, view.elements, view.passes, view.slots, view.navigator);
    }
}

package dev.tealist.spi;

import dev.tealist.engine.Navigator;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Cleanup;
import dev.tealist.page.RowList;
import dev.tealist.page.ViewElements;

/** Whatever works on one view. {@link Navigator} defines position and anchor. Only the scroll code and the layout write to the viewport. */
public class BasePart<T> {
    protected final RowList<T> list;
    protected final Data<T> data;
    protected final ViewElements elements;
    protected final Passes passes;
    protected final Plugins<T> plugins;
    protected final ViewSlots<T> slots;
    protected final Navigator navigator;
    protected final SizeIndex sizes;
    protected final Viewport viewport;
    protected final ScrollMapping mapping;
    protected final Clock clock;

    /** Runs when the view is destroyed. */
    protected final Cleanup lifetime;

    public BasePart(
            RowList<T> list,
            Data<T> data,
            ViewElements elements,
            Plugins<T> plugins,
            ViewSlots<T> slots,
            Navigator navigator) {
        this.list = list;
        this.data = data;
        this.elements = elements;
        this.plugins = plugins;
        this.slots = slots;
        this.navigator = navigator;
        passes = plugins.passes();
        sizes = navigator.sizes();
        viewport = navigator.viewport();
        mapping = navigator.mapping();
        clock = passes.clock();
        lifetime = passes.lifetime();
    }

    protected BasePart(BasePart<T> view) {
        this(view.list, view.data, view.elements, view.plugins, view.slots, view.navigator);
    }
}

package dev.tealist.spi;

import dev.tealist.page.RowList;
import dev.tealist.page.ViewElements;

/** Whatever works on one view: a plugin, or a helper of a plugin or of a layout. */
public abstract class Part<T> {
    protected final Data<T> data;
    protected final Editor<T> editor;
    protected final Geometry geometry;
    protected final ViewElements elements;
    protected final RowAccess<T> rows;
    protected final RowList<T> list;
    protected final Scrolling scrolling;
    protected final Passes passes;
    protected final Plugins<T> plugins;
    protected final ViewSlots<T> slots;
    protected final Clock clock;

    protected Part(ViewParts<T> view) {
        data = view.data();
        editor = view.editor();
        geometry = view.geometry();
        elements = view.elements();
        rows = view.rows();
        list = rows.list();
        scrolling = view.scrolling();
        passes = view.passes();
        plugins = view.plugins();
        slots = view.slots();
        clock = view.clock();
    }
}

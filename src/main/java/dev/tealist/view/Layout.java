package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.plugin.groups.GroupHeaderPlugin;
import dev.tealist.plugin.groups.StickyPlugin;
import dev.tealist.rows.RowMeasurer;
import dev.tealist.spi.Plugin;
import org.teavm.jso.dom.html.HTMLElement;

/** What kind of view it is: its elements, their roles, and how they are measured. By itself it is a plain list. */
public class Layout<T> extends Plugin<T> {
    public final RowMeasurer<T> measurer;

    public Layout(View<T> view) {
        super(view);
        measurer = new RowMeasurer<>(view);
    }

    /** Itself, and the features that go with it. */
    public PluginList<T> features() {
        return new PluginList<>(this, new GroupHeaderPlugin<>(view)).and(new StickyPlugin<>(view));
    }

    /** The skeleton has a new, empty window. */
    public void build() {}

    /** The settings are new. The page is not to be touched yet. */
    public void takeSettings() {}

    /** The page is being fitted to new settings. */
    public void configure() {}

    /** A pass is about to lay the rows out. Unless it is {@code thorough}, nothing has happened but scrolling. */
    public void beforeLayout(boolean thorough) {}

    /** Whether the scroller has moved across the axis in a way that needs a pass. */
    public boolean scrolledAcross() {
        return false;
    }

    /** Tells the size index what to assume of the rows that have not been seen. */
    public void estimate() {
        view.sizes.setGap(view.settings.gap);
        view.sizes.setBaseline(view.sizing.baseline());
    }

    /** Where the content of a group's header, or else of a placeholder, goes in its new element. */
    public HTMLElement contentOf(HTMLElement element, boolean header) {
        return element;
    }

    public void fill(RowElement<T> cell, T item, int index) {
        view.settings.render.render(cell.element, item, index);
    }

    /** Tells assistive technology where the row is. It is called for every row whenever any has changed. */
    public void label(RowElement<T> cell, int index) {
        int count = view.sizes.count();
        if (cell.setIndex(index)) {
            Dom.setAttribute(cell.element, "aria-posinset", index + 1);
            if (view.skeleton.windowIs("ol")) {
                Dom.setAttribute(cell.element, "value", index + 1);
            }
        }
        if (cell.labelledCount != count) {
            cell.labelledCount = count;
            Dom.setAttribute(cell.element, "aria-setsize", count);
        }
    }

    /** Records the sizes of the rows that are due. True if any was news. */
    public boolean measure() {
        return measurer.measure(view.rows.list);
    }

    /** How far the row moves the window's flow on. */
    public double roomOf(Row<T> row) {
        return row.extent + view.settings.gap;
    }

    /** Returns how far from the viewport's start the window must start. */
    public double placeRows(double position) {
        return view.parking.place(position);
    }
}

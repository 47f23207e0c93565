package dev.tealist.dom;

import dev.tealist.browser.Dom;
import org.teavm.jso.dom.html.HTMLElement;

/** What kind of view it is: its elements, their roles, and how they are measured. By itself it is a plain list. */
public class Layout<T> extends Feature<T> {
    final RowMeasurer<T> measurer;

    Layout(View<T> view) {
        super(view);
        measurer = new RowMeasurer<>(view);
    }

    /** Itself, and the features that go with it. */
    public Features<T> features() {
        return new Features<>(this, new Groups<>(view)).and(new Sticking<>(view));
    }

    /** The skeleton has a new, empty window. */
    void build() {}

    /** The settings are new. The page is not to be touched yet. */
    void takeSettings() {}

    /** The page is being fitted to new settings. */
    void configure() {}

    /** A pass is about to lay the rows out. Unless it is {@code thorough}, nothing has happened but scrolling. */
    void beforeLayout(boolean thorough) {}

    /** Whether the scroller has moved across the axis in a way that needs a pass. */
    boolean scrolledAcross() {
        return false;
    }

    /** Tells the size index what to assume of the rows that have not been seen. */
    void estimate() {
        view.sizes.setGap(view.settings.gap);
        view.sizes.setBaseline(view.sizing.baseline());
    }

    /** Where the content of a group's header, or else of a placeholder, goes in its new element. */
    HTMLElement contentOf(HTMLElement element, boolean header) {
        return element;
    }

    void fill(Cell<T> cell, T item, int index) {
        view.settings.render.render(cell.element, item, index);
    }

    /** Tells assistive technology where the row is. It is called for every row whenever any has changed. */
    void label(Cell<T> cell, int index) {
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
    boolean measure() {
        return measurer.measure(view.rows.list);
    }

    /** How far the row moves the window's flow on. */
    double roomOf(Row<T> row) {
        return row.extent + view.settings.gap;
    }

    /** Returns how far from the viewport's start the window must start. */
    double placeRows(double position) {
        return view.parking.place(position);
    }
}

package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.engine.Navigator;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ViewElements;
import dev.tealist.rows.OffscreenRows;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.RowMeasurer;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.spi.Data;
import dev.tealist.spi.Editor;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.RowLayout;
import org.teavm.jso.dom.html.HTMLElement;

/** Decides what kind of view it is: its elements, their roles, and how they are measured. The default is a list. */
public abstract class Layout<T> extends RowLayout<T> {
    protected final Data<T> data;
    protected final ViewElements elements;
    protected final Navigator navigator;
    protected final RenderedRows<T> rows;
    protected final SizeEstimates<T> estimates;

    private final RowMeasurer<T> measurer;
    private final OffscreenRows<T> offscreen;
    private final Plugin<T> hooks;
    private boolean lengthIsKnown;

    protected Layout(LayoutParts<T> parts) {
        data = parts.view().data();
        elements = parts.view().elements();
        navigator = parts.navigator();
        rows = parts.rows();
        estimates = parts.estimates();
        measurer = parts.measurer();
        offscreen = parts.offscreen();
        hooks = parts.view().plugins().hooks();
    }

    /** The editor that the API and the plugins change the data with. A layout may wrap the plain one. */
    public Editor<T> editor(Editor<T> plain) {
        return plain;
    }

    /** The view has a new, empty window. */
    public abstract void build();

    /** The settings have changed. The DOM must not be touched until {@link #updateElements}. */
    public void settingsChanged() {}

    /**
     * The rows are about to be laid out. Unless the pass is {@code thorough}, nothing has happened but scrolling.
     * Returns true if it has changed something that the viewport must be measured again for.
     */
    public boolean beforeLayout(boolean thorough) {
        return false;
    }

    /** Whether the scroller has moved across the axis in a way that needs a pass. */
    public boolean hasScrolledAcross() {
        return false;
    }

    /** Returns how far from the viewport's start the window must start. */
    public double placeRows(double position) {
        return offscreen.place(position, this);
    }

    @Override
    public void decorate() {
        lengthIsKnown = !hooks.hasMoreToLoad();
    }

    protected final boolean lengthIsKnown() {
        return lengthIsKnown;
    }

    @Override
    public void estimate() {
        navigator.sizes().setGap(data.settings().gap);
        navigator.sizes().setBaseline(estimates.baseline());
    }

    @Override
    public HTMLElement contentOf(HTMLElement element, boolean isHeader) {
        return element;
    }

    @Override
    public void fill(RowElement<T> element, T item, int index) {
        data.settings().render.render(element.node(), item, index);
    }

    @Override
    public void label(RowElement<T> element, int index) {
        if (element.setIndex(index)) {
            Dom.setAttribute(element.node(), "aria-posinset", index + 1);
            if (elements.windowIs("ol")) {
                Dom.setAttribute(element.node(), "value", index + 1);
            }
        }
        element.setSetSize(lengthIsKnown ? data.count() : -1);
    }

    @Override
    public boolean measure() {
        return measurer.measure(rows.first());
    }

    @Override
    public double roomOf(Row<T> row) {
        return row.extent() + data.settings().gap;
    }
}

package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.types.Callbacks.ElementAction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** An element that is in the page, or waiting to be reused, and what it shows. */
public final class RowElement<T> {
    /** The kind of a cell that stands in for an item. */
    public static final Object PLACEHOLDER = new Object();

    public final HTMLElement element;
    public final Object kind;

    /** The item it was last rendered with, the index that had then, and whom to tell when it stops showing it. */
    @Nullable
    public T item;

    public int renderedIndex;

    @Nullable
    public ElementAction<? super T> release;

    // What its attributes and styles say, so that nothing is written twice.
    public int labelledIndex = -1;
    public int labelledCount;
    public double setSize = -1;
    public boolean observed;
    private boolean stuck;
    public double shift;

    @Nullable
    public JSObject animation;

    /** The tabindex that a cursor has given it, or 1. */
    public int tabIndex = 1;

    /** What a layout keeps of the element's inner structure. */
    @Nullable
    public Object parts;

    /** The next in the pool. */
    @Nullable
    public RowElement<T> next;

    public RowElement(HTMLElement element, Object kind) {
        this.element = element;
        this.kind = kind;
    }

    /** True if that is news. */
    public boolean setIndex(int index) {
        boolean news = labelledIndex != index;
        if (news) {
            labelledIndex = index;
            Dom.setAttribute(element, "data-index", index);
        }
        return news;
    }

    public void releaseItem() {
        T shown = item;
        item = null;
        if (shown != null && release != null) {
            release.apply(element, shown);
        }
    }

    /** Sticks it at this distance from the scroller's start, or shifts it this far from its place in the flow. */
    public void position(Axis axis, boolean sticky, double distance) {
        if (sticky != stuck || Math.abs(distance - shift) > 0.01) {
            if (sticky != stuck) {
                Dom.style(element, "zIndex", sticky ? "1" : "");
            }
            stuck = sticky;
            shift = distance;
            Dom.style(element, "position", sticky ? "sticky" : distance == 0 ? "" : "relative");
            // Not the logical inset: a row may have a direction of its own.
            Dom.stylePx(element, axis.start(), distance);
        }
    }
}

package dev.tealist.dom;

import dev.tealist.browser.Dom;
import dev.tealist.types.Callbacks.ElementAction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** An element that is in the page, or waiting to be reused, and what it shows. */
final class Cell<T> {
    /** The kind of a cell that stands in for an item. */
    static final Object PLACEHOLDER = new Object();

    final HTMLElement element;
    final Object kind;

    /** The item it was last rendered with, the index that had then, and whom to tell when it stops showing it. */
    @Nullable
    T item;

    int renderedIndex;

    @Nullable
    ElementAction<? super T> release;

    // What its attributes and styles say, so that nothing is written twice.
    int labelledIndex = -1;
    int labelledCount;
    double setSize = -1;
    boolean observed;
    private boolean stuck;
    double shift;

    @Nullable
    JSObject animation;

    /** The tabindex that a cursor has given it, or 1. */
    int tabIndex = 1;

    /** What a layout keeps of the element's inner structure. */
    @Nullable
    Object parts;

    /** The next in the pool. */
    @Nullable
    Cell<T> next;

    Cell(HTMLElement element, Object kind) {
        this.element = element;
        this.kind = kind;
    }

    /** True if that is news. */
    boolean setIndex(int index) {
        boolean news = labelledIndex != index;
        if (news) {
            labelledIndex = index;
            Dom.setAttribute(element, "data-index", index);
        }
        return news;
    }

    void releaseItem() {
        T shown = item;
        item = null;
        if (shown != null && release != null) {
            release.apply(element, shown);
        }
    }

    /** Sticks it at this distance from the scroller's start, or shifts it this far from its place in the flow. */
    void position(Axis axis, boolean sticky, double distance) {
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

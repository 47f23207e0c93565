package dev.tealist.dom;

import dev.tealist.types.Callbacks.ElementAction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** An element that is in the page, or waiting to be reused, and what it shows. */
final class Cell<T> {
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
    double shift;
    boolean observed;

    /** The next in the pool. */
    @Nullable
    Cell<T> next;

    Cell(HTMLElement element, Object kind) {
        this.element = element;
        this.kind = kind;
    }

    void releaseItem() {
        T shown = item;
        item = null;
        if (shown != null && release != null) {
            release.apply(element, shown);
        }
    }
}

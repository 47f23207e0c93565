package dev.tealist.page;

import dev.tealist.browser.Dom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Elements of rows that are free to be reused. One that is given back stays in the DOM until the end
 * of the batch, and they are handed out in the order they came. So when a jump replaces every row, no element moves.
 */
public final class ElementPool<T> {
    /** More than a jump frees on a large screen. It bounds the memory where kinds never repeat. */
    private static final int MAX_SPARE = 128;

    private final Consumer<RowElement<T>> onRemove;
    private @Nullable RowElement<T> first;

    /** The last of those given back in this batch, which come before the older ones. */
    private @Nullable RowElement<T> lastReturned;

    public ElementPool(Consumer<RowElement<T>> onRemove) {
        this.onRemove = onRemove;
    }

    public void giveBack(RowElement<T> element) {
        element.setNextInPool(lastReturned == null ? first : lastReturned.nextInPool());
        link(lastReturned, element);
        lastReturned = element;
    }

    public @Nullable RowElement<T> take(Object kind) {
        RowElement<T> before = null;
        for (RowElement<T> element = first; element != null; before = element, element = element.nextInPool()) {
            if (element.isOfKind(kind)) {
                link(before, element.nextInPool());
                lastReturned = element == lastReturned ? before : lastReturned;
                return element;
            }
        }
        return null;
    }

    /** Removes what was not reused from the DOM. With {@code keepSpares}, they wait for a later batch. */
    public void endBatch(boolean keepSpares) {
        RowElement<T> lastSpare = null;
        int spares = 0;
        for (RowElement<T> element = first; element != null; element = element.nextInPool()) {
            if (lastReturned != null) {
                onRemove.accept(element);
                Dom.remove(element.node());
                lastReturned = element == lastReturned ? null : lastReturned;
            }
            if (keepSpares && spares++ < MAX_SPARE) {
                link(lastSpare, element);
                lastSpare = element;
            }
        }
        link(lastSpare, null);
    }

    private void link(@Nullable RowElement<T> before, @Nullable RowElement<T> element) {
        if (before == null) {
            first = element;
        } else {
            before.setNextInPool(element);
        }
    }
}

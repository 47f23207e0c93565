package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.data.Sequence;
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
    private final Sequence<RowElement<T>> free = new Sequence<>();

    /** How many were given back in this batch. They come before the older ones. */
    private int returned;

    public ElementPool(Consumer<RowElement<T>> onRemove) {
        this.onRemove = onRemove;
    }

    public void giveBack(RowElement<T> element) {
        free.add(element);
        free.move(free.size() - 1, returned++);
    }

    public @Nullable RowElement<T> take(Object kind) {
        for (int place = 0; place < free.size(); place++) {
            RowElement<T> element = free.get(place);
            if (element.isOfKind(kind)) {
                free.removeAt(place);
                returned -= place < returned ? 1 : 0;
                return element;
            }
        }
        return null;
    }

    /** Removes what was not reused from the DOM. With {@code keepSpares}, they wait for a later batch. */
    public void endBatch(boolean keepSpares) {
        for (int place = 0; place < returned; place++) {
            onRemove.accept(free.get(place));
            Dom.remove(free.get(place).node());
        }
        returned = 0;
        free.truncate(keepSpares ? MAX_SPARE : 0);
    }
}

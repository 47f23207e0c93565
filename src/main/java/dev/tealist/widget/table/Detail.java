package dev.tealist.widget.table;

import dev.tealist.types.Callbacks.Renderer;
import java.util.function.Predicate;
import org.teavm.jso.dom.html.HTMLElement;

/** Which of a table's rows have a panel under their cells, and what fills that. Its callbacks never throw. */
public final class Detail<T> {
    private final Predicate<T> when;
    private final Renderer<T> render;
    private final boolean usesIndex;

    public Detail(Predicate<T> when, Renderer<T> render, boolean usesIndex) {
        this.usesIndex = usesIndex;
        this.when = when;
        this.render = render;
    }

    boolean usesIndex() {
        return usesIndex;
    }

    boolean isFor(T item) {
        return when.test(item);
    }

    void fill(HTMLElement panel, T item, int index) {
        render.render(panel, item, index);
    }
}

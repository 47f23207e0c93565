package example;

import dev.tealist.ListOptions;
import dev.tealist.Reply;
import dev.tealist.VirtualList;
import dev.tealist.types.Edge;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** A search field over a grouped list that loads more as it is scrolled. It knows nothing of its items. */
public final class SearchableList<T> implements AutoCloseable {
    /** Answers with the matches that follow {@code last}, and with none at the end. */
    @FunctionalInterface
    public interface Finder<T> {
        void find(String search, @Nullable T last, Reply<T> reply);
    }

    private final HTMLElement root;
    private final VirtualList<T> list;

    public SearchableList(HTMLElement parent, Finder<T> finder, Function<T, String> group, Function<T, String> text) {
        root = child(parent, "div");
        root.getStyle().setCssText("display: grid; grid-template-rows: auto minmax(0, 1fr); gap: 0.7rem; height: 100%");
        var search = (HTMLInputElement) child(root, "input");
        search.setAttribute("type", "search");
        search.setAttribute("placeholder", "Search");
        search.setAttribute("aria-label", "Search");
        list = new VirtualList<>(
                child(root, "div"),
                ListOptions.<T>of(List.of())
                        .label("Results")
                        .emptyText("Nothing matches.")
                        .groupBy((item, index) -> group.apply(item), true)
                        .loadAfter((last, reply) -> finder.find(search.getValue(), last, reply))
                        .render((row, item) -> row.setTextContent(text.apply(item))));
        // New items abort the load that is in flight, and loading starts over.
        search.addEventListener("input", event -> list.setItems(List.of(), Edge.START));
    }

    @Override
    public void close() {
        list.close();
        root.delete();
    }

    private static HTMLElement child(HTMLElement parent, String tag) {
        HTMLElement element = parent.getOwnerDocument().createElement(tag);
        parent.appendChild(element);
        return element;
    }
}

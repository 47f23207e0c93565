package dev.tealist;

import dev.tealist.types.IndexRange;
import dev.tealist.view.ViewHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Node;

/** What a tree can do as well as the other views. */
public abstract class AnyView<T> implements AutoCloseable {
    AnyView() {}

    /** The element that the view is in. */
    public HTMLElement host() {
        return handle().host();
    }

    /** The number of items. Of a tree's nodes, it counts those that show. */
    public int count() {
        return handle().count();
    }

    /** The items that are at least partly in the viewport. */
    public IndexRange visibleRange() {
        return handle().visibleRange();
    }

    /** Whether a scroll is going on, by the user or by a call. */
    public boolean isScrolling() {
        return handle().isScrolling();
    }

    /** Null if the row is not in the page. */
    public @Nullable HTMLElement elementAt(int index) {
        return handle().elementAt(index);
    }

    /** The index of the row that holds this node, or -1: for delegated events. */
    public int indexOfNode(Node node) {
        return handle().indexOfNode(node);
    }

    /** A copy of the items, in the order they are shown. Of a source, they are those in memory. */
    public List<T> items() {
        List<T> items = new ArrayList<>();
        handle().forEachItem(items::add);
        return items;
    }

    /** Releases every row and leaves the host as it was found. It is safe to call twice. */
    @Override
    public void close() {
        handle().destroy();
    }

    abstract ViewHandle<T> handle();
}

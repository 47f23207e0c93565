package dev.tealist.widget.tree;

import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import org.jspecify.annotations.Nullable;

/** A tree's nodes, its options, and the way to change which nodes are rows. All the other parts build on it. */
final class TreeNodes<T> extends Part<T> {
    private final Outline<T> outline;

    TreeNodes(ViewParts<T> view, Outline<T> outline) {
        super(view);
        this.outline = outline;
    }

    Outline<T> outline() {
        return outline;
    }

    TreeSettings<T> settings() {
        return (TreeSettings<T>) data.settings();
    }

    boolean isDestroyed() {
        return passes.isDestroyed();
    }

    /** Has the rows show what is selected and checked now. */
    void repaint() {
        passes.request();
    }

    /** Null for an unknown key, and for any once the tree is destroyed. */
    @Nullable
    Node<T> find(Object key) {
        return passes.isDestroyed() ? null : outline.forest().find(key);
    }

    /** Lists the rows under a node anew. */
    void update(Node<T> node) {
        editor.edit(null, () -> outline.update(node));
    }

    /** Lists all the rows anew. The viewport does not follow {@code moved}. */
    void rebuild(@Nullable Node<T> moved) {
        editor.edit(null, () -> outline.rebuild(moved));
    }
}

package dev.tealist.widget.tree;

import dev.tealist.data.Sequence;
import dev.tealist.spi.Passes;
import dev.tealist.spi.ViewParts;
import dev.tealist.tree.Node;
import org.jspecify.annotations.Nullable;

/** A tree's selected nodes, in the order they were selected. */
public final class TreeSelection<T> {
    private final Passes passes;
    private final TreeController<T> tree;
    private Sequence<Node<T>> nodes = new Sequence<>();

    TreeSelection(ViewParts<T> view, TreeController<T> tree) {
        passes = view.passes();
        this.tree = tree;
    }

    public Sequence<Node<T>> nodes() {
        return nodes;
    }

    /** Unknown keys are left out. A tree with single selection takes the last. */
    public void setKeys(Sequence<Object> keys) {
        Sequence<Node<T>> found = new Sequence<>();
        for (int i = 0; i < keys.size(); i++) {
            Node<T> node = tree.find(keys.get(i));
            if (node != null) {
                found.truncate(tree.settings().multiple ? found.size() : 0);
                found.add(node);
            }
        }
        if (!passes.isDestroyed()) {
            set(found);
        }
    }

    /** The rows between these two, but for those that are disabled. */
    public void setRows(int from, int to, boolean adding) {
        Sequence<Node<T>> next = adding ? without(null) : new Sequence<>();
        for (int row = Math.min(from, to); row <= Math.max(from, to); row++) {
            if (!tree.outline().nodeAt(row).is(Node.DISABLED)) {
                next.add(tree.outline().nodeAt(row));
            }
        }
        set(next);
    }

    public void toggle(Node<T> node) {
        Sequence<Node<T>> next = without(node);
        if (!node.is(Node.SELECTED)) {
            next.add(node);
        }
        set(next);
    }

    /** The forest is another, and has inherited the marks. */
    public void findAgain() {
        nodes = tree.outline().forest().flagged(Node.SELECTED);
    }

    private Sequence<Node<T>> without(@Nullable Node<T> node) {
        Sequence<Node<T>> rest = new Sequence<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) != node) {
                rest.add(nodes.get(i));
            }
        }
        return rest;
    }

    /** A node may be named twice. */
    private void set(Sequence<Node<T>> next) {
        boolean changed = false;
        for (int i = 0; i < next.size(); i++) {
            changed |= !next.get(i).is(Node.SELECTED);
        }
        Sequence<Node<T>> old = nodes;
        for (int i = 0; i < old.size(); i++) {
            old.get(i).set(Node.SELECTED, false);
        }
        nodes = new Sequence<>();
        for (int i = 0; i < next.size(); i++) {
            if (!next.get(i).is(Node.SELECTED)) {
                next.get(i).set(Node.SELECTED, true);
                nodes.add(next.get(i));
            }
        }
        if (changed || nodes.size() != old.size()) {
            passes.request();
            if (tree.settings().onSelect != null) {
                tree.settings().onSelect.accept(nodes);
            }
        }
    }
}

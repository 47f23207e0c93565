package dev.tealist.widget.tree;

import dev.tealist.data.Sequence;
import dev.tealist.tree.Node;
import org.jspecify.annotations.Nullable;

/** A tree's selected nodes, in the order they were selected. */
public final class TreeSelection<T> {
    private final TreeController<T> tree;
    private final AwaitedKeys awaited;
    private Sequence<Node<T>> nodes = new Sequence<>();

    /** Nodes have come or gone, and the listener has not been told yet. */
    private boolean changedSinceNotified;

    TreeSelection(TreeController<T> tree) {
        this.tree = tree;
        awaited = new AwaitedKeys(tree.settings());
    }

    /** Those of a saved state whose nodes are still to be loaded come last. */
    public Sequence<Object> keys() {
        return awaited.after(nodes);
    }

    /** For a saved state. The listener is not told. */
    void restore(Sequence<Object> keys) {
        mark(awaited.resolve(keys, tree.outline().forest()));
    }

    /** Single selection holds one node. */
    void settingsChanged() {
        if (!tree.settings().multiple && nodes.size() > 1) {
            setKeys(AwaitedKeys.keysOf(nodes));
        }
    }

    /** Unknown keys are left out. A tree with single selection takes the last. */
    public void setKeys(Sequence<Object> keys) {
        Sequence<Node<T>> found = keys.map(tree::find);
        found.splice(0, tree.settings().multiple ? 0 : Math.max(0, found.size() - 1), new Sequence<>());
        if (!tree.isDestroyed()) {
            awaited.clear();
            set(found);
        }
    }

    /** The rows between these two, but for those that are disabled. */
    void setRows(int from, int to, boolean adding) {
        if (!adding) {
            awaited.clear();
        }
        Sequence<Node<T>> next = adding ? nodes.map(node -> node) : new Sequence<>();
        for (int row = Math.min(from, to); row <= Math.max(from, to); row++) {
            if (!tree.outline().nodeAt(row).is(Node.DISABLED)) {
                next.add(tree.outline().nodeAt(row));
            }
        }
        set(next);
    }

    public void toggle(Node<T> node) {
        Sequence<Node<T>> next = nodes.filter(other -> other != node);
        if (!node.is(Node.SELECTED)) {
            next.add(node);
        }
        set(next);
    }

    /** Finds the selected nodes again by key after a reload, under this node or for null anywhere. They keep their order. */
    void nodesArrived(@Nullable Node<T> top) {
        Sequence<Node<T>> next = nodes.map(node -> tree.find(node.key));
        changedSinceNotified |= next.size() < nodes.size();
        next.splice(next.size(), 0, awaited.arrived(tree.outline().forest(), top));
        nodes = next;
        mark(next);
    }

    void notifyIfChanged() {
        if (changedSinceNotified) {
            notifyListener();
        }
    }

    private void set(Sequence<Node<T>> next) {
        if (mark(next)) {
            notifyListener();
        }
    }

    private void notifyListener() {
        changedSinceNotified = false;
        tree.repaint();
        if (tree.settings().onSelect != null && !tree.isDestroyed()) {
            tree.settings().onSelect.accept(keys());
        }
    }

    /** A node may be named twice. True if the selection is another. */
    private boolean mark(Sequence<Node<T>> next) {
        boolean changed = next.any(node -> !node.is(Node.SELECTED));
        Sequence<Node<T>> old = nodes;
        old.forEach(node -> node.set(Node.SELECTED, false));
        nodes = new Sequence<>();
        for (int i = 0; i < next.size(); i++) {
            if (!next.get(i).is(Node.SELECTED)) {
                next.get(i).set(Node.SELECTED, true);
                nodes.add(next.get(i));
            }
        }
        return changed || nodes.size() != old.size();
    }
}

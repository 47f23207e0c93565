package dev.tealist.widget.tree;

import dev.tealist.data.Sequence;
import dev.tealist.tree.Node;
import dev.tealist.tree.Outline;
import dev.tealist.types.Callbacks.ExpandListener;
import org.jspecify.annotations.Nullable;

/** Opens and closes a tree's nodes, and tells the listener of each. */
public final class TreeExpansion<T> {

    private final TreeController<T> tree;

    private final Outline<T> outline;
    private final AwaitedKeys awaited;

    TreeExpansion(TreeController<T> tree) {
        this.tree = tree;

        outline = tree.outline();
        awaited = new AwaitedKeys(tree.settings());
    }

    public Sequence<Object> keys() {
        return AwaitedKeys.keysOf(outline.expanded());
    }

    /** What was open before the filter, and what is to be opened once it has been loaded. */
    Sequence<Object> keysToSave() {
        return awaited.after(outline.expandedWithoutFilter());
    }

    /** {@code done} is called when its children show, or have failed to load. */
    public void expand(@Nullable Node<T> node, Runnable done) {
        boolean opened = node != null && open(node, true);
        if (node != null && outline.isExpanded(node) && node.is(Node.LAZY | Node.DIRTY | Node.FAILED)) {
            tree.loader().load(node, done);
        } else {
            done.run();
        }
        if (node != null && opened) {
            notifyListener(node, true);
        }
    }

    public void collapse(@Nullable Node<T> node) {
        if (node != null && open(node, false)) {

            notifyListener(node, false);
        }
    }

    public void setAll(boolean expanded) {
        if (!tree.isDestroyed()) {
            Sequence<Node<T>> changed = outline.setAllExpanded(expanded);
            awaited.clear();
            tree.rebuild(null);
            notifyListener(changed, expanded);
        }
    }

    void toggle(Node<T> node) {
        if (outline.isExpanded(node)) {
            collapse(node);
        } else {
            expand(node, () -> {});
        }
    }

    void expandSiblings(Node<T> node) {
        Sequence<Node<T>> opened = new Sequence<>();
        for (Node<T> step = outline.forest().childAt(node.parent, 0); step != null; step = step.next) {
            if (outline.isBranch(step) && !outline.isExpanded(step)) {
                outline.setExpanded(step, true);
                opened.add(step);
            }
        }
        tree.rebuild(null);
        notifyListener(opened, true);
    }

    /** Opens these keys, or with null all that are loaded, and closes the rest. The caller lists the rows anew. */
    void setSilently(@Nullable Sequence<Object> keys) {
        outline.setAllExpanded(keys == null);
        if (keys != null) {
            awaited.resolve(keys, outline.forest()).forEach(node -> outline.setExpanded(node, true));
        }
    }

    /** There are new nodes under this one, or anywhere for null. */
    void nodesArrived(@Nullable Node<T> top) {
        awaited.arrived(outline.forest(), top).forEach(node -> outline.setExpanded(node, true));
    }

    /** Returns those that were closed, the innermost first. The caller brings the rows in line. */
    Sequence<Node<T>> openAncestors(Node<T> node) {
        Sequence<Node<T>> opened = new Sequence<>();
        for (Node<T> step = node.parent; step != null; step = step.parent) {
            if (!outline.isExpanded(step)) {
                outline.setExpanded(step, true);
                opened.add(step);
            }
        }
        return opened;
    }

    void notifyListener(Sequence<Node<T>> nodes, boolean expanded) {
        nodes.forEach(node -> notifyListener(node, expanded));
    }

    /** True if that changed it. */
    private boolean open(Node<T> node, boolean expanded) {
        if (!outline.isBranch(node) || outline.isExpanded(node) == expanded) {
            return false;
        }
        outline.setExpanded(node, expanded);
        tree.update(node);
        return true;
    }

    private void notifyListener(Node<T> node, boolean expanded) {
        ExpandListener listener = tree.settings().onExpand;
        if (listener != null && !tree.isDestroyed()) {
            listener.onExpand(node.key, expanded);
        }
    }
}

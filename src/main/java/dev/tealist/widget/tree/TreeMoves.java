package dev.tealist.widget.tree;

import dev.tealist.data.Sequence;
import dev.tealist.tree.Checking;
import dev.tealist.tree.Forest;
import dev.tealist.tree.Node;
import dev.tealist.types.Callbacks.MoveListener;
import dev.tealist.types.NodeEvent;
import org.jspecify.annotations.Nullable;

/** Moves a tree's nodes, as far as the tree and the user's functions allow. An index is among the children without the node. */
final class TreeMoves<T> {

    private final TreeController<T> tree;

    TreeMoves(TreeController<T> tree) {

        this.tree = tree;
    }

    /** Whether the tree allows it. The user's {@code canDrop} is not asked. */
    boolean isPossible(Node<T> node, @Nullable Node<T> under) {
        return tree.settings().onMove != null
                && !node.is(Node.DISABLED)
                && (under == null || !(under.isWithin(node) || under.is(Node.DISABLED)));
    }

    boolean isAllowed(Node<T> node, @Nullable Node<T> under, int index) {
        MoveListener canDrop = tree.settings().canDrop;
        return isPossible(node, under)
                && (canDrop == null || canDrop.onMove(node.key, under == null ? null : under.key, index));
    }

    void move(Node<T> node, @Nullable Node<T> under, int index) {
        Forest<T> forest = tree.outline().forest();
        if (under != null && under.is(Node.LAZY)) {
            tree.expansion().expand(under, () -> moveToEndOf(node.key, under.key));
            return;
        }
        MoveListener listener = tree.settings().onMove;
        Node<T> from = node.parent;
        if (listener == null || (under == from && index == forest.indexOf(node)) || !isAllowed(node, under, index)) {
            return;
        }
        // A listener that gives the tree new roots has made the move itself.
        boolean accepted = listener.onMove(node.key, under == null ? null : under.key, index);
        if (accepted && tree.find(node.key) == node) {
            tree.checks().beforeNodesChange();
            forest.move(node, under, index);
            Checking.gatherFrom(from);
            Checking.gatherFrom(under);
            tree.outline().refilter();
            Sequence<Node<T>> opened = tree.expansion().openAncestors(node);
            tree.rebuild(node);
            tree.checks().notifyIfChanged();
            tree.expansion().notifyListener(opened, true);
        }
        Node<T> moved = accepted ? tree.find(node.key) : null;
        if (moved != null) {
            tree.announcer().announce(NodeEvent.MOVE, moved);
        }
    }

    /** For a folder that was lazy when the node was dropped on it. Both may be other nodes by now. */
    private void moveToEndOf(Object key, Object folderKey) {
        Node<T> node = tree.find(key);
        Node<T> folder = tree.find(folderKey);
        if (node != null && folder != null && !folder.is(Node.LAZY)) {
            move(node, folder, tree.outline().forest().childCount(folder));
        }
    }
}

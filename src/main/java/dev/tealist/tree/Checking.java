package dev.tealist.tree;

import dev.tealist.data.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Tri-state checkboxes. A check spreads down, and a parent shows what its children have in common. A disabled node
 * takes no part: nothing spreads to it or through it, and its parent does not count it.
 */
public final class Checking {
    private Checking() {}

    /** True if it changed anything. */
    public static <T> boolean check(Node<T> top, boolean checked) {
        int state = checked ? Node.CHECKED : Node.UNCHECKED;
        boolean changed = false;
        for (Node<T> node = top; node != null; ) {
            boolean reached = node == top || !node.is(Node.DISABLED);
            if (reached) {
                changed |= node.check != state;
                node.check = state;
            }
            node = node.following(reached, top);
        }
        if (!top.is(Node.DISABLED)) {
            gatherFrom(top.parent);
        }
        return changed;
    }

    /** This node's children have changed. */
    public static <T> void gatherFrom(@Nullable Node<T> parent) {
        Node<T> node = parent;
        while (node != null && gather(node)) {
            node = node.parent;
        }
    }

    /** For a forest that has just been read, where a parent comes before its children. */
    public static <T> void gatherAll(Forest<T> forest) {
        for (int slot = forest.nodes().size() - 1; slot >= 0; slot--) {
            gather(forest.nodes().get(slot));
        }
    }

    /** In reading order, parents whose children are all checked included. */
    public static <T> Sequence<Node<T>> checked(Forest<T> forest) {
        Sequence<Node<T>> found = new Sequence<>();
        for (Node<T> node = forest.firstRoot();
                node != null;
                node = node.following(node.check != Node.UNCHECKED || forest.anyDisabled(), null)) {
            if (node.check == Node.CHECKED) {
                found.add(node);
            }
        }
        return found;
    }

    /** True if the node's state has changed. */
    private static <T> boolean gather(Node<T> node) {
        int state = -1;
        for (Node<T> child = node.firstChild; child != null && state != Node.MIXED; child = child.next) {
            if (!child.is(Node.DISABLED)) {
                state = state < 0 || state == child.check ? child.check : Node.MIXED;
            }
        }
        if (state < 0 && node.check == Node.MIXED) {
            state = Node.UNCHECKED;
        }
        boolean changed = state >= 0 && state != node.check && !node.is(Node.DISABLED);
        node.check = changed ? state : node.check;
        return changed;
    }
}

package dev.tealist.tree;

import dev.tealist.data.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * Tri-state checkboxes. A check spreads down, and a parent shows what its children have in common. A disabled node
 * takes no part: nothing spreads to it or through it, and its parent does not count it. A node with no checkbox passes
 * checks on in both directions. Each parent counts its children's states, so one check costs no more than its depth.
 */
public final class Checking {
    private Checking() {}

    /** True if it changed anything. */
    public static <T> boolean check(Node<T> top, boolean checked) {
        int state = checked ? Node.CHECKED : Node.UNCHECKED;
        int before = top.check;
        boolean changed = false;
        for (Node<T> node = top; node != null; ) {
            boolean reached = node == top || !node.is(Node.DISABLED);
            if (reached) {
                changed |= node.check != state;
                node.check = state;
                node.checkBeforeMoves = Node.UNCHANGED;
                node.checkedChildren = checked ? node.countedChildren : 0;
                node.mixedChildren = 0;
            }
            node = node.following(reached, top);
        }
        passUp(top, before);
        return changed;
    }

    /** Checks the nodes from this one down that the filter lets through, or unchecks them if they all are checked. */
    public static <T> boolean toggleShown(Node<T> top) {
        Sequence<Node<T>> shown = new Sequence<>();
        boolean allChecked = true;
        for (Node<T> node = top; node != null; ) {
            boolean reached = !node.is(Node.DISABLED | Node.FILTERED_OUT);
            if (reached) {
                shown.add(node);
                allChecked &= node.countedChildren > 0 || node.is(Node.NO_CHECKBOX) || node.check == Node.CHECKED;
            }
            node = node.following(reached, top);
        }
        int before = top.check;
        boolean changed = false;
        for (int i = shown.size() - 1; i >= 0; i--) {
            Node<T> node = shown.get(i);
            int was = node.check;
            node.check = allChecked ? Node.UNCHECKED : Node.CHECKED;
            node.checkBeforeMoves = Node.UNCHANGED;
            recount(node);
            changed |= node.check != was;
        }
        passUp(top, before);
        return changed;
    }

    /** Checks these nodes and all under them, and no others. */
    public static <T> void set(Forest<T> forest, Sequence<Node<T>> checked) {
        Sequence<Node<T>> all = forest.under(null);
        int[] before = new int[all.size()];
        for (int i = 0; i < all.size(); i++) {
            before[i] = all.get(i).check;
            all.get(i).check = Node.UNCHECKED;
        }
        checked.forEach(node -> node.check = Node.CHECKED);
        for (int i = 0; i < all.size(); i++) {
            Node<T> node = all.get(i);
            Node<T> parent = node.parent;
            if (parent != null
                    && parent.check == Node.CHECKED
                    && !node.is(Node.DISABLED)
                    && !parent.is(Node.DISABLED)) {
                node.check = Node.CHECKED;
            }
        }
        for (int i = all.size() - 1; i >= 0; i--) {
            Node<T> node = all.get(i);
            recount(node);
            // A component gives the tree back the keys that it has reported, which changes nothing.
            node.checkBeforeMoves = node.check == before[i] ? node.checkBeforeMoves : Node.UNCHANGED;
        }
    }

    /** This node's children have changed. */
    public static <T> void gatherFrom(@Nullable Node<T> parent) {
        for (Node<T> node = parent; node != null; node = node.parent) {
            followChildren(node);
        }
    }

    /** Anything under this node may have changed, or for null anywhere. */
    public static <T> void gatherUnder(Forest<T> forest, @Nullable Node<T> top) {
        Sequence<Node<T>> all = forest.under(top);
        for (int i = all.size() - 1; i >= 0; i--) {
            followChildren(all.get(i));
        }
        gatherFrom(top);
    }

    /** The nodes with a checkbox in this state, which is not UNCHECKED, in reading order. */
    public static <T> Sequence<Node<T>> inState(Forest<T> forest, int state) {
        return forest.select(
                node -> node.check == state && !node.is(Node.NO_CHECKBOX),
                node -> node.check != Node.UNCHECKED || forest.anyDisabled());
    }

    /** A node that is left with no children goes back to what it showed before any came or went. */
    private static <T> void followChildren(Node<T> node) {
        int was = node.checkBeforeMoves == Node.UNCHANGED ? node.check : node.checkBeforeMoves;
        recount(node);
        if (node.countedChildren == 0 && !node.is(Node.LAZY)) {
            node.check = was == Node.CHECKED ? was : Node.UNCHECKED;
        }
        node.checkBeforeMoves = node.check == was || node.countedChildren == 0 ? Node.UNCHANGED : was;
    }

    private static <T> void recount(Node<T> node) {
        node.countedChildren = 0;
        node.checkedChildren = 0;
        node.mixedChildren = 0;
        for (Node<T> child = node.firstChild; child != null; child = child.next) {
            if (counts(child)) {
                node.countedChildren++;
                tally(node, child.check, 1);
            }
        }
        derive(node);
    }

    /** The node's state was {@code before}, and its ancestors follow it. */
    private static <T> void passUp(Node<T> changed, int before) {
        int was = before;
        for (Node<T> node = changed; node.parent != null && node.check != was && counts(node); node = node.parent) {
            Node<T> parent = node.parent;
            tally(parent, was, -1);
            tally(parent, node.check, 1);
            was = parent.check;
            derive(parent);
            parent.checkBeforeMoves = Node.UNCHANGED;
        }
    }

    private static boolean counts(Node<?> node) {
        return !node.is(Node.DISABLED)
                && (!node.is(Node.NO_CHECKBOX) || node.countedChildren > 0 || node.is(Node.LAZY));
    }

    private static void tally(Node<?> parent, int state, int step) {
        parent.checkedChildren += state == Node.CHECKED ? step : 0;
        parent.mixedChildren += state == Node.MIXED ? step : 0;
    }

    private static void derive(Node<?> node) {
        if (node.countedChildren == 0 || node.is(Node.DISABLED)) {
            node.check = node.check == Node.MIXED ? Node.UNCHECKED : node.check;
        } else if (node.checkedChildren == node.countedChildren) {
            node.check = Node.CHECKED;
        } else {
            node.check = node.checkedChildren + node.mixedChildren > 0 ? Node.MIXED : Node.UNCHECKED;
        }
    }
}

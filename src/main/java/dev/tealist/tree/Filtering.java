package dev.tealist.tree;

import dev.tealist.data.Sequence;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Marks the nodes that a filter lets through: the matches and their ancestors, which are opened. A folder that matches
 * while nothing in it does stays closed, and lets all of its content through.
 */
final class Filtering {
    private Filtering() {}

    /** Unless the filter is {@code new}, what the user has opened and closed under it stays so. */
    static <T> void apply(Forest<T> forest, @Nullable Predicate<T> matches, boolean isNew) {
        Sequence<Node<T>> nodes = forest.under(null);
        for (int i = 0; i < nodes.size(); i++) {
            Node<T> node = nodes.get(i);
            node.set(Node.ABOVE_MATCH | (isNew ? Node.TOGGLED_IN_FILTER : 0), false);
            node.set(Node.FILTERED_OUT, matches != null && !matches.test(node.item));
            for (Node<T> step = node.parent;
                    !node.is(Node.FILTERED_OUT) && step != null && !step.is(Node.ABOVE_MATCH);
                    step = step.parent) {
                step.set(Node.ABOVE_MATCH, true);
            }
        }
        nodes.forEach(Filtering::decide);
        forest.renumber(null);
        nodes.forEach(forest::renumber);
    }

    private static void decide(Node<?> node) {
        boolean matches = !node.is(Node.FILTERED_OUT);
        boolean openedWhole = node.is(Node.SHOWS_ALL) && node.is(Node.TOGGLED_IN_FILTER);
        boolean showsAll = (node.parent != null && node.parent.is(Node.SHOWS_ALL))
                || (matches && (!node.is(Node.ABOVE_MATCH) || openedWhole));
        node.set(Node.SHOWS_ALL, showsAll);
        node.set(Node.FILTERED_OUT, !matches && !showsAll && !node.is(Node.ABOVE_MATCH));
        if (!node.is(Node.TOGGLED_IN_FILTER)) {
            node.set(Node.EXPANDED_IN_FILTER, node.is(Node.ABOVE_MATCH));
        }
    }
}

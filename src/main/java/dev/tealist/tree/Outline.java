package dev.tealist.tree;

import dev.tealist.data.Change;
import dev.tealist.data.GapSequence;
import dev.tealist.data.Items;
import dev.tealist.data.Mapped;
import dev.tealist.data.Sequence;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The nodes that show, given what is expanded and filtered, as the rows of a list. Each edit returns its change. */
public final class Outline<T> implements Items<T> {
    private Forest<T> forest;

    private GapSequence<Node<T>> rows = new GapSequence<>(new Sequence<>());
    private @Nullable Predicate<T> filter;
    private int expandedFlag = Node.EXPANDED;

    public Outline(Forest<T> forest) {
        this.forest = forest;
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public T get(int index) {
        return rows.get(index).item;
    }

    public Node<T> nodeAt(int row) {
        return rows.get(row);
    }

    @Override
    public boolean mayHide(Object key) {
        return forest.find(key) != null;
    }

    /** -1 for a node that does not show. */
    public int rowOf(Node<T> node) {
        if (isAtItsRow(node)) {
            return node.row;
        }
        // Of many edits, each is most often near the one before it.
        for (int distance = 0, gap = rows.gap();
                distance <= rows.size() && (distance != 1 || shows(node));
                distance++) {
            int row =
                    gap + distance < rows.size() && rows.get(gap + distance) == node ? gap + distance : gap - distance;
            if (row >= 0 && row < rows.size() && rows.get(row) == node) {
                node.row = row;
                return row;
            }
        }
        return -1;
    }

    private boolean shows(Node<T> node) {
        Node<T> step = node.parent;
        while (step != null && step.is(expandedFlag)) {
            step = step.parent;
        }
        return step == null && passesFilter(node);
    }

    public boolean passesFilter(Node<T> node) {
        return !node.is(Node.FILTERED_OUT);
    }

    public boolean isBranch(Node<T> node) {
        return node.shownChildren > 0 || (node.is(Node.LAZY) && (filter == null || node.is(Node.SHOWS_ALL)));
    }

    public boolean isExpanded(Node<T> node) {
        return node.is(expandedFlag) && isBranch(node);
    }

    public Sequence<Node<T>> expanded() {
        return forest.select(this::isExpanded, node -> true);
    }

    /** Whether it is open now, or was before the filter. */
    public boolean wasOpened(Node<T> node) {
        return node.is(expandedFlag | Node.EXPANDED);
    }

    public Sequence<Node<T>> expandedWithoutFilter() {
        return forest.select(node -> node.is(Node.EXPANDED), node -> true);
    }

    /** Follow it with {@link #update} or {@link #rebuild}. */
    public void setExpanded(Node<T> node, boolean expanded) {
        node.set(expandedFlag, expanded && isBranch(node));
        node.set(Node.TOGGLED_IN_FILTER, filter != null);
    }

    /** Returns those that it changed. Nodes whose children would have to be loaded stay closed: there may be no end to them. */
    public Sequence<Node<T>> setAllExpanded(boolean expanded) {
        Sequence<Node<T>> changed = forest.select(
                node -> isBranch(node) && isExpanded(node) != expanded && !(expanded && node.is(Node.LAZY)),
                node -> true);
        changed.forEach(node -> setExpanded(node, expanded));
        return changed;
    }

    /** Brings the rows under a node that has been opened, closed or given its children in line. */
    public Change update(Node<T> node) {
        int row = rowOf(node);
        if (row < 0) {
            return new Change(0, 0, 0);
        }
        int end = row + 1;
        while (end < rows.size() && rows.get(end).depth > node.depth) {
            end++;
        }
        Sequence<Node<T>> under = collect(node.following(isExpanded(node), node), node, row + 1);
        rows.splice(row + 1, end - row - 1, under);
        return new Change(row + 1, end - row - 1, under.size());
    }

    /** Lists every row anew. The viewport does not follow {@code moved} or what is under it. */
    public Change rebuild(@Nullable Node<T> moved) {
        GapSequence<Node<T>> old = rows;
        rows = new GapSequence<>(collect(forest.childAt(null, 0), null, 0));
        return new Mapped(
                0,
                old.size(),
                rows.size(),
                row -> {
                    Node<T> node = forest.find(old.get(row).key);
                    return node != null && isAtItsRow(node) ? node.row : Change.GONE;
                },
                row -> moved != null && row < old.size() && old.get(row).isWithin(moved));
    }

    /** Follow it with {@link #rebuild}. */
    public void setFilter(@Nullable Predicate<T> matches) {
        filter = matches;
        expandedFlag = matches == null ? Node.EXPANDED : Node.EXPANDED_IN_FILTER;
        Filtering.apply(forest, matches, true);
    }

    /** Puts nodes that are new or have moved through the filter. True if there is one. */
    public boolean refilter() {
        if (filter != null) {
            Filtering.apply(forest, filter, false);
        }
        return filter != null;
    }

    public Forest<T> forest() {
        return forest;
    }

    public void setForest(Forest<T> forest) {
        this.forest = forest;
    }

    private boolean isAtItsRow(Node<T> node) {
        return node.row < rows.size() && rows.get(node.row) == node;
    }

    private Sequence<Node<T>> collect(@Nullable Node<T> first, @Nullable Node<T> top, int firstRow) {
        Sequence<Node<T>> found = new Sequence<>();
        for (Node<T> node = first;
                node != null;
                node = node.following(passesFilter(node) && node.is(expandedFlag), top)) {
            if (passesFilter(node)) {
                node.row = firstRow + found.size();
                found.add(node);
            }
        }
        return found;
    }
}

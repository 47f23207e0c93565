package dev.tealist.tree;

import dev.tealist.data.Counted;
import dev.tealist.data.Items;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All of a tree's nodes, by their links and by their keys. */
public final class Forest<T> {
    private Shape<T> shape;
    private final KeyTable slots;

    /** By slot. A node that has been replaced stays here until as many have as are left. */
    private Sequence<Node<T>> nodes = new Sequence<>();

    private int replaced;
    private int evictions;

    private @Nullable Node<T> firstRoot;

    private int shownRoots;
    private boolean anyDisabled;

    // Where the nodes that are being read go.
    private @Nullable Node<T> parent;
    private @Nullable Node<T> previous;
    private @Nullable Object repeated;

    /** Dirty children are being read, of which some may have moved elsewhere. */
    private boolean skipsRepeats;

    /** While a node's children are being replaced: the nodes that those may inherit from. */
    private @Nullable Forest<T> predecessors;

    public Forest(Shape<T> shape) {
        this.shape = shape;
        slots = shape.newKeyTable();
    }

    public @Nullable Node<T> find(Object key) {
        int slot = slots.get(key);
        return slot < 0 ? null : nodes.get(slot);
    }

    /**
     * Reads these items, and all under them, as the children of a node that has none, or as the roots. If a key comes
     * twice, as it does in a cycle, that key is returned and nothing has changed.
     */
    public @Nullable Object addChildren(@Nullable Node<T> under, Items<T> items) {
        int start = nodes.size();
        repeated = null;
        begin(under);
        for (int index = 0; index < items.size(); index++) {
            T item = items.get(index);
            if (item != null) {
                add(item);
            }
        }
        Consumer<T> each = this::add;
        for (int slot = start; slot < nodes.size() && repeated == null; slot++) {
            Node<T> node = nodes.get(slot);
            begin(node);
            node.set(Node.LAZY, !shape.listChildren(node.item, each));
        }
        if (repeated != null) {
            for (int slot = start; slot < nodes.size(); slot++) {
                slots.put(nodes.get(slot).key, -1);
            }
            nodes.truncate(start);
            link(under, null, null);
            renumber(under);
        } else if (under != null) {
            under.set(Node.LAZY, false);
            under.set(Node.LOADED, true);
        }
        return repeated;
    }

    /** Like {@link #addChildren}, for a node that may have children. The new nodes take over the state of the old by key. */
    public @Nullable Object replaceChildren(Node<T> under, Items<T> items) {
        Forest<T> old = new Forest<>(shape);
        Node<T> oldFirst = under.firstChild;
        Sequence<Node<T>> oldNodes = under(under);
        giveUp(oldNodes, old);
        under.firstChild = null;
        under.shownChildren = 0;
        int start = nodes.size();
        predecessors = old;
        Object refused = addChildren(under, items);
        predecessors = null;
        if (refused == null) {
            under.set(Node.DIRTY, false);
            inherit(old, start);
        } else {
            under.firstChild = oldFirst;
            renumber(under);
            oldNodes.forEach(this::register);
        }
        if (2 * replaced > nodes.size()) {
            nodes = new Sequence<>();
            replaced = 0;
            under(null).forEach(this::register);
        }
        return refused;
    }

    /** How many nodes {@link #replaceChildren} has taken from under other parents, because the loader had moved them. */
    public int evictions() {
        return evictions;
    }

    /** Takes over the state of the nodes with the same keys, and the children that were loaded for them. */
    public void inherit(Forest<T> old) {
        inherit(old, 0);
    }

    /** For a shape that finds the same keys and children. Follow it with {@link #classifyAll}. */
    public void setShape(Shape<T> next) {
        shape = next;
    }

    /** Whether it has become disabled or checkable since it was read, or has stopped being so. */
    public boolean isClassifiedOtherwise(Node<T> node) {
        return node.is(Node.DISABLED) != shape.isDisabled(node.item)
                || node.is(Node.NO_CHECKBOX) == shape.isCheckable(node.item);
    }

    public void classifyAll() {
        for (Node<T> node = firstRoot; node != null; node = node.following(true, null)) {
            classify(node);
        }
    }

    /** Whether nodes are still to come, because there are none yet or some are lazy. */
    public boolean mayGetMore() {
        Node<T> node = firstRoot;
        while (node != null && !node.is(Node.LAZY)) {
            node = node.following(true, null);
        }
        return firstRoot == null || node != null;
    }

    /** All that is under this node, or for null all nodes, in reading order. */
    public Sequence<Node<T>> under(@Nullable Node<T> top) {
        Sequence<Node<T>> found = new Sequence<>();
        found.reserve(top == null ? nodes.size() : 0);
        for (Node<T> node = firstChildOf(top); node != null; node = node.following(true, top)) {
            found.add(node);
        }
        return found;
    }

    /** The index is among the new parent's children without the node. The parent is not within the node. */
    public void move(Node<T> node, @Nullable Node<T> under, int index) {
        Node<T> from = node.parent;
        link(from, childAt(from, indexOf(node) - 1), node.next);
        Node<T> before = childAt(under, index - 1);
        node.next = before == null ? firstChildOf(under) : before.next;
        link(under, before, node);
        node.parent = under;
        for (Node<T> step = node; step != null; step = step.following(true, node)) {
            step.depth = step.parent == null ? 0 : step.parent.depth + 1;
        }
        renumber(from);
        renumber(under);
    }

    /** Its place among all its siblings, whatever the filter. */
    public int indexOf(Node<T> node) {
        int index = 0;
        for (Node<T> step = firstChildOf(node.parent); step != null && step != node; step = step.next) {
            index++;
        }
        return index;
    }

    public int childCount(@Nullable Node<T> of) {
        int count = 0;
        for (Node<T> step = firstChildOf(of); step != null; step = step.next) {
            count++;
        }
        return count;
    }

    /** Null for an index outside the children. */
    public @Nullable Node<T> childAt(@Nullable Node<T> of, int index) {
        Node<T> child = index < 0 ? null : firstChildOf(of);
        for (int step = 0; step < index && child != null; step++) {
            child = child.next;
        }
        return child;
    }

    public int shownSiblings(Node<T> node) {
        return node.parent == null ? shownRoots : node.parent.shownChildren;
    }

    /** The nodes that have this flag and are not under one that does, in reading order. */
    public Sequence<Node<T>> outermost(int flag) {
        return select(node -> node.is(flag), node -> !node.is(flag));
    }

    /** The nodes that match, in reading order. It looks only under those that it may {@code descend} into. */
    Sequence<Node<T>> select(Predicate<Node<T>> matches, Predicate<Node<T>> descend) {
        Sequence<Node<T>> found = new Sequence<>();
        for (Node<T> node = firstRoot; node != null; node = node.following(descend.test(node), null)) {
            if (matches.test(node)) {
                found.add(node);
            }
        }
        return found;
    }

    void renumber(@Nullable Node<T> of) {
        int count = 0;
        for (Node<T> child = firstChildOf(of); child != null; child = child.next) {
            child.position = count;
            count += child.is(Node.FILTERED_OUT) ? 0 : 1;
        }
        setShown(of, count);
    }

    boolean anyDisabled() {
        return anyDisabled;
    }

    private void inherit(Forest<T> old, int start) {
        for (int slot = start; slot < nodes.size() && old.nodes.size() > 0; slot++) {
            Node<T> node = nodes.get(slot);
            Node<T> was = old.find(node.key);
            if (was != null) {
                node.inheritFrom(was);
            }
            if (was != null && node.is(Node.LAZY) && (was.is(Node.LOADED) || was.firstChild != null)) {
                skipsRepeats = true;
                addChildren(node, childItems(was));
                skipsRepeats = false;
                node.set(Node.DIRTY, was.is(Node.DIRTY) || !was.is(Node.LOADED) || !node.item.equals(was.item));
            }
        }
    }

    private void register(Node<T> node) {
        slots.put(node.key, nodes.size());
        nodes.add(node);
    }

    /** Frees their keys, and has {@code old} find them instead. */
    private void giveUp(Sequence<Node<T>> leaving, Forest<T> old) {
        for (int i = 0; i < leaving.size(); i++) {
            slots.put(leaving.get(i).key, -1);
            old.register(leaving.get(i));
        }
        replaced += leaving.size();
    }

    /** A node among dirty children gives way to a fresh one with its key elsewhere. True if it has. */
    private boolean evict(Node<T> node) {
        Node<T> dirty = node.parent;
        while (dirty != null && !dirty.is(Node.DIRTY)) {
            dirty = dirty.parent;
        }
        if (predecessors == null
                || dirty == null
                || (parent != null && (parent.isWithin(node) || parent.isWithin(dirty)))) {
            return false;
        }
        Sequence<Node<T>> leaving = under(node);
        leaving.add(node);
        giveUp(leaving, predecessors);
        link(node.parent, childAt(node.parent, indexOf(node) - 1), node.next);
        renumber(node.parent);
        evictions++;
        return true;
    }

    private void classify(Node<T> node) {
        node.set(Node.DISABLED, shape.isDisabled(node.item));
        node.set(Node.NO_CHECKBOX, !shape.isCheckable(node.item));
        anyDisabled |= node.is(Node.DISABLED);
    }

    private void begin(@Nullable Node<T> under) {
        parent = under;
        previous = null;
    }

    private void add(T item) {
        Object key = shape.keyOf(item);
        Node<T> present = find(key);
        if (present != null && !evict(present)) {
            repeated = skipsRepeats ? repeated : key;
            return;
        }
        Node<T> node = new Node<>(item, key);
        node.parent = parent;
        node.depth = parent == null ? 0 : parent.depth + 1;
        node.position = previous == null ? 0 : previous.position + 1;
        classify(node);
        register(node);
        link(parent, previous, node);
        setShown(parent, node.position + 1);
        previous = node;
    }

    private Items<T> childItems(Node<T> of) {
        Sequence<T> items = new Sequence<>();
        for (Node<T> child = of.firstChild; child != null; child = child.next) {
            items.add(child.item);
        }
        return new Counted<>(items.size(), items::get);
    }

    private @Nullable Node<T> firstChildOf(@Nullable Node<T> of) {
        return of == null ? firstRoot : of.firstChild;
    }

    private void link(@Nullable Node<T> under, @Nullable Node<T> before, @Nullable Node<T> node) {
        if (before != null) {
            before.next = node;
        } else if (under != null) {
            under.firstChild = node;
        } else {
            firstRoot = node;
        }
    }

    private void setShown(@Nullable Node<T> of, int count) {
        if (of == null) {
            shownRoots = count;
        } else {
            of.shownChildren = count;
        }
    }
}

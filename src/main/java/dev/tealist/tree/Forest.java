package dev.tealist.tree;

import dev.tealist.data.Counted;
import dev.tealist.data.Items;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All of a tree's nodes, by their links and by their keys. */
public final class Forest<T> {
    private final Shape<T> shape;
    private final KeyTable slots;

    private final Sequence<Node<T>> nodes = new Sequence<>();

    private @Nullable Node<T> firstRoot;

    private int shownRoots;
    private boolean anyDisabled;

    // Where the nodes that are being read go.
    private @Nullable Node<T> parent;
    private @Nullable Node<T> previous;
    private @Nullable Object repeated;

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
    public @Nullable Object plant(@Nullable Node<T> under, Items<T> items) {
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

    /** Takes over what the reader did to the nodes of the same keys, and the children loaded for the same items. */
    public void inherit(Forest<T> old) {
        for (int slot = 0; slot < nodes.size() && old.nodes.size() > 0; slot++) {
            Node<T> node = nodes.get(slot);
            Node<T> was = old.find(node.key);
            if (was != null) {
                node.set(Node.EXPANDED, was.is(Node.EXPANDED));
                node.set(Node.SELECTED, was.is(Node.SELECTED));
                node.check = was.check == Node.CHECKED ? Node.CHECKED : Node.UNCHECKED;
                if (node.is(Node.LAZY) && was.is(Node.LOADED) && node.item.equals(was.item)) {
                    plant(node, childItems(was));
                }
            }
        }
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

    /** The nodes that have this flag, in reading order. */
    public Sequence<Node<T>> flagged(int flag) {
        Sequence<Node<T>> found = new Sequence<>();
        for (Node<T> node = firstRoot; node != null; node = node.following(true, null)) {
            if (node.is(flag)) {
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

    @Nullable
    Node<T> firstRoot() {
        return firstRoot;
    }

    /** In no particular order. */
    Sequence<Node<T>> nodes() {
        return nodes;
    }

    private void begin(@Nullable Node<T> under) {
        parent = under;
        previous = null;
    }

    private void add(T item) {
        Object key = shape.keyOf(item);
        if (slots.get(key) >= 0) {
            repeated = key;
            return;
        }
        Node<T> node = new Node<>(item, key);
        node.parent = parent;
        node.depth = parent == null ? 0 : parent.depth + 1;
        node.position = previous == null ? 0 : previous.position + 1;
        node.set(Node.DISABLED, shape.isDisabled(item));
        anyDisabled |= node.is(Node.DISABLED);
        slots.put(key, nodes.size());
        nodes.add(node);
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

package dev.tealist.tree;

import org.jspecify.annotations.Nullable;

/** A node of a tree. Its children are linked, so that every walk is a loop, however deep the tree. */
public final class Node<T> {
    public static final int UNCHECKED = 0;
    public static final int MIXED = 1;
    public static final int CHECKED = 2;
    static final int UNCHANGED = -1;

    /** Its children have not been loaded. */
    public static final int LAZY = 1;

    public static final int DISABLED = 2;
    public static final int SELECTED = 4;

    /** The last try to load its children failed. */
    public static final int FAILED = 8;

    /** Its children came from the loader. */
    public static final int LOADED = 16;

    /** They should be loaded again, and show until they have been. */
    public static final int DIRTY = 32;

    public static final int NO_CHECKBOX = 64;

    static final int EXPANDED = 128;

    /** What stands for EXPANDED while there is a filter, so that the user's own choices come back after it. */
    static final int EXPANDED_IN_FILTER = 256;

    static final int TOGGLED_IN_FILTER = 512;
    static final int FILTERED_OUT = 1024;

    /** Something under it matches the filter. */
    static final int ABOVE_MATCH = 2048;

    /** The filter lets through all that is under it. */
    static final int SHOWS_ALL = 4096;

    /** What belongs to its key, and so passes to the next node that has it. */
    private static final int INHERITED = SELECTED | EXPANDED | EXPANDED_IN_FILTER | TOGGLED_IN_FILTER | SHOWS_ALL;

    public final T item;
    public final Object key;

    /** Null for a root. */
    public @Nullable Node<T> parent;

    public @Nullable Node<T> next;
    public int depth;
    public int check;

    /** Its place among its siblings that the filter lets through, and how many of its own children do. */
    public int position;

    public int shownChildren;

    @Nullable
    Node<T> firstChild;

    /** The row it had when that was last looked at. */
    int row;

    // Its children that count for its checkbox, and how many of those are checked and mixed.
    int countedChildren;
    int checkedChildren;
    int mixedChildren;

    /** What its checkbox showed before nodes that came or went under it changed that, or {@link #UNCHANGED}. */
    int checkBeforeMoves = UNCHANGED;

    private int flags;

    Node(T item, Object key) {
        this.item = item;
        this.key = key;
    }

    public boolean is(int flag) {
        return (flags & flag) != 0;
    }

    public void set(int flag, boolean on) {
        flags = on ? flags | flag : flags & ~flag;
    }

    void inheritFrom(Node<T> old) {
        flags = (flags & ~INHERITED) | (old.flags & INHERITED) | (is(LAZY) ? old.flags & FAILED : 0);
        check = old.check;
        checkBeforeMoves = old.checkBeforeMoves;
    }

    /** Whether it is that node, or lies anywhere under it. */
    public boolean isWithin(Node<T> ancestor) {
        Node<T> step = this;
        while (step != null && step.depth > ancestor.depth) {
            step = step.parent;
        }
        return step == ancestor;
    }

    /** The next node in reading order that is under {@code top}, or anywhere for null. */
    @Nullable
    Node<T> following(boolean descend, @Nullable Node<T> top) {
        if (descend && firstChild != null) {
            return firstChild;
        }
        Node<T> step = this;
        while (step != null && step != top && step.next == null) {
            step = step.parent;
        }
        return step == null || step == top ? null : step.next;
    }
}

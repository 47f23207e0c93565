package dev.tealist.types;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The functions that a view calls. An exception in one goes to the browser's {@code reportError}. */
public final class Callbacks {
    private Callbacks() {}

    /** Fills a row's element. */
    @FunctionalInterface
    public interface Renderer<T> {
        /** The element may have shown another item before. */
        void render(HTMLElement element, T item, int index);
    }

    /** Does something to an element on behalf of a value: an item, a kind or a group. */
    @FunctionalInterface
    public interface ElementAction<V> {
        /** Changes the element for this value. */
        void apply(HTMLElement element, V value);
    }

    /** Sorts items into classes, which are compared with {@code equals}. */
    @FunctionalInterface
    public interface Classifier<T> {
        /** Results are compared with {@code equals}. */
        Object classify(T item, int index);
    }

    /** A row's size along the scroll axis, given the room it has across it. */
    @FunctionalInterface
    public interface SizeFunction {
        /** In pixels. {@code crossSize} is the width of a vertical list, or the height of a horizontal one. */
        double sizeOf(int index, double crossSize);
    }

    /** Hears which items are in view. */
    @FunctionalInterface
    public interface RangeListener {
        /** {@code rendered} includes the overscan. */
        void onRangeChange(IndexRange visible, IndexRange rendered);
    }

    /** Hears of the position. */
    @FunctionalInterface
    public interface ScrollListener {
        /** {@code offset} is the distance from the start of the content, which need not be {@code scrollTop}. */
        void onScroll(double offset, boolean forward, boolean byUser);
    }

    /** Hears of the viewport's size. */
    @FunctionalInterface
    public interface ResizeListener {
        /** In pixels. */
        void onResize(double width, double height);
    }

    /** Hears of a state that is on or off. */
    @FunctionalInterface
    public interface BooleanListener {
        /** Gets the new state. */
        void accept(boolean value);
    }

    /** Tells of a tree's node whose children are being loaded. The error is what the loader failed with. */
    @FunctionalInterface
    public interface NodeLoadListener {
        /** The error is null unless the status is {@link LoadStatus#ERROR}. */
        void onLoadStatus(Object key, LoadStatus status, @Nullable Object error);
    }

    /** Hears that a tree's node was expanded or collapsed. */
    @FunctionalInterface
    public interface ExpandListener {
        /** Gets the node's key and its new state. */
        void onExpand(Object key, boolean expanded);
    }

    /** The parent is null for a root. The index is among the parent's children after the move. False refuses it. */
    @FunctionalInterface
    public interface MoveListener {
        /** {@code parent} is a key, or null for the top level. Returns false to refuse the move. */
        boolean onMove(Object key, @Nullable Object parent, int index);
    }

    /** The error is what the loader failed with. In Java it is a Throwable. */
    @FunctionalInterface
    public interface LoadListener {
        /** The error is null unless the status is {@link LoadStatus#ERROR}. */
        void onLoadStatus(LoadTarget target, LoadStatus status, @Nullable Object error);
    }

    /** Fills the element of a row whose item is not there to be shown. */
    @FunctionalInterface
    public interface Placeholder {
        /** The element may have shown another row before. */
        void fill(HTMLElement element, int index);
    }

    /** Hears that the user has moved a row. */
    @FunctionalInterface
    public interface ReorderListener {
        /** {@code to} is the item's index afterwards. */
        void onReorder(int from, int to);
    }

    /** Hears that the user has moved a row, and may refuse that. */
    @FunctionalInterface
    public interface ReorderRule {
        /** {@code to} is the item's index afterwards. False puts it back. */
        boolean accepts(int from, int to);
    }

    /** What a screen reader says of a row that is being reordered. The position counts from 1. */
    @FunctionalInterface
    public interface Announcer {
        /** Returns what a screen reader is to say. */
        String describe(ReorderStep step, int position, int count);
    }

    /** Decides whether a list scrolls to its end, given the items just appended and whether the user was at the end. */
    @FunctionalInterface
    public interface FollowRule<T> {
        /** {@code atEnd} says whether the user was at the end before these items came. */
        Follow decide(List<T> added, boolean atEnd);
    }

    /** The classes of a row, with spaces between them. It may be empty. */
    @FunctionalInterface
    public interface RowClass<T> {
        /** Returns class names with spaces between them. */
        String classOf(T item, int index);
    }

    /** Builds the inner structure of a table's cell, or fills a cell of its head or foot. */
    @FunctionalInterface
    public interface CellBuilder {
        /** Adds the elements that the cell keeps from item to item. */
        void build(HTMLElement cell);
    }

    /** Words what a screen reader is told of a tree's node. */
    @FunctionalInterface
    public interface NodeAnnouncer {
        /** The position among {@code count} siblings and the level count from 1. */
        String describe(NodeEvent event, String text, int position, int count, int level);
    }
}

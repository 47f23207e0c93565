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
        void render(HTMLElement element, T item, int index);
    }

    /** Does something to an element on behalf of a value: an item, a kind or a group. */
    @FunctionalInterface
    public interface ElementAction<V> {
        void apply(HTMLElement element, V value);
    }

    /** Sorts items into classes, which are compared with {@code equals}. */
    @FunctionalInterface
    public interface Classifier<T> {
        Object classify(T item, int index);
    }

    /** A row's size along the scroll axis, given the room it has across it. */
    @FunctionalInterface
    public interface SizeFunction {
        double sizeOf(int index, double crossSize);
    }

    @FunctionalInterface
    public interface RangeListener {
        void onRangeChange(IndexRange visible, IndexRange rendered);
    }

    @FunctionalInterface
    public interface ScrollListener {
        void onScroll(double offset, boolean forward, boolean byUser);
    }

    @FunctionalInterface
    public interface ResizeListener {
        void onResize(double width, double height);
    }

    @FunctionalInterface
    public interface BooleanListener {
        void accept(boolean value);
    }

    @FunctionalInterface
    public interface EdgeListener {
        void onEdgeReached(Edge edge);
    }

    @FunctionalInterface
    public interface ColumnListener {
        void onColumnResize(String field, double width);
    }

    /** Tells of a tree's node whose children are being loaded. The error is what the loader failed with. */
    @FunctionalInterface
    public interface NodeLoadListener {
        void onLoadStatus(Object key, LoadStatus status, @Nullable Object error);
    }

    @FunctionalInterface
    public interface ExpandListener {
        void onExpand(Object key, boolean expanded);
    }

    /** The parent is null for a root. The index is among the parent's children after the move. False refuses it. */
    @FunctionalInterface
    public interface MoveListener {
        boolean onMove(Object key, @Nullable Object parent, int index);
    }

    /** The error is what the loader failed with. In Java it is a Throwable. */
    @FunctionalInterface
    public interface LoadListener {
        void onLoadStatus(LoadTarget target, LoadStatus status, @Nullable Object error);
    }

    /** Fills the element of a row whose item is not there to be shown. */
    @FunctionalInterface
    public interface Placeholder {
        void fill(HTMLElement element, int index);
    }

    @FunctionalInterface
    public interface ReorderListener {
        void onReorder(int from, int to);
    }

    /** What a screen reader says of a row that is being reordered. The position counts from 1. */
    @FunctionalInterface
    public interface Announcer {
        String describe(ReorderStep step, int position, int count);
    }

    /** Decides whether a list scrolls to its end, given the items just appended and whether the user was at the end. */
    @FunctionalInterface
    public interface FollowRule<T> {
        Follow decide(List<T> added, boolean atEnd);
    }

    /** The classes of a row, with spaces between them. It may be empty. */
    @FunctionalInterface
    public interface RowClass<T> {
        String classOf(T item, int index);
    }

    /** Builds the inner structure of a table's cell, or fills a cell of its head or foot. */
    @FunctionalInterface
    public interface CellBuilder {
        void build(HTMLElement cell);
    }
}

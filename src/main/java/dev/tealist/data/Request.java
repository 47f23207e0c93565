package dev.tealist.data;

import org.jspecify.annotations.Nullable;

/** One call to a loader. It ends once, by an answer, a failure or an abort, and whatever comes later is dropped. */
public abstract class Request<T> {
    private final @Nullable T item;
    private final int start;
    private final int count;
    private @Nullable Runnable onAbort;
    private boolean over;

    /** It never throws: it rejects the request. */
    @FunctionalInterface
    public interface Loader<T> {
        void load(Request<T> request);
    }

    protected Request(@Nullable T item, int start, int count) {
        this.item = item;
        this.start = start;
        this.count = count;
    }

    /** For an edge, its outermost item. For a tree, the node whose children are wanted. */
    public final @Nullable T item() {
        return item;
    }

    /** For a page, the index of its first item. */
    public final int start() {
        return start;
    }

    /** For a page, how many items are wanted. Otherwise 0. */
    public final int count() {
        return count;
    }

    public final void setOnAbort(Runnable action) {
        onAbort = action;
    }

    /** The total matters only for a page. */
    public final void resolve(ItemArray<T> items, int total) {
        if (end()) {
            answered(items, total);
        }
    }

    public final void reject(Object error) {
        if (end()) {
            failed(error);
        }
    }

    /** A listener that was told of the request may already have aborted it. */
    public final void sendTo(Loader<T> loader) {
        if (!over) {
            loader.load(this);
        }
    }

    public final void abort() {
        if (end() && onAbort != null) {
            onAbort.run();
        }
    }

    protected abstract void answered(ItemArray<T> items, int total);

    protected abstract void failed(Object error);

    private boolean end() {
        boolean wasOpen = !over;
        over = true;
        return wasOpen;
    }
}

package dev.tealist.data;

import dev.tealist.types.LoadStatus;
import org.jspecify.annotations.Nullable;

/** The loading at one edge of the data: one request at a time, until an answer is empty. */
public abstract class EdgeLoad<T> {
    private LoadStatus status = LoadStatus.IDLE;
    private @Nullable Request<T> request;

    public final LoadStatus status() {
        return status;
    }

    /** Whether an edge that is near should load. After a failure it takes a new approach, or it would spin. */
    public final boolean isDue(boolean newApproach) {
        return status == LoadStatus.IDLE || (status == LoadStatus.ERROR && newApproach);
    }

    /** Does nothing while a request is in flight. */
    public final void start(Request.Loader<T> loader, @Nullable T outermost) {
        if (request != null) {
            return;
        }
        Request<T> next = new Request<>(outermost, 0, 0) {
            @Override
            protected void answered(ItemArray<T> items, int total) {
                request = null;
                if (items.size() > 0) {
                    add(items);
                }
                become(items.size() > 0 ? LoadStatus.IDLE : LoadStatus.DONE, null);
            }

            @Override
            protected void failed(Object error) {
                request = null;
                become(LoadStatus.ERROR, error);
            }
        };

        request = next;
        become(LoadStatus.LOADING, null);
        next.sendTo(loader);
    }

    /** For when the edge is no longer the one that was being loaded, had failed or had ended. */
    public final void reset() {
        Request<T> dropped = request;
        request = null;
        if (dropped != null) {
            dropped.abort();
        }
        if (status != LoadStatus.IDLE && request == null) {
            become(LoadStatus.IDLE, null);
        }
    }

    protected abstract void add(ItemArray<T> items);

    protected abstract void statusChanged(@Nullable Object error);

    private void become(LoadStatus next, @Nullable Object error) {
        status = next;
        statusChanged(error);
    }
}

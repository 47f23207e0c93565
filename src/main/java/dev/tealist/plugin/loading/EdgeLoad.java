package dev.tealist.plugin.loading;

import dev.tealist.data.ItemArray;
import dev.tealist.data.Request;
import dev.tealist.types.LoadStatus;
import org.jspecify.annotations.Nullable;

/** The loading at one edge of the data: one request at a time, until an answer is empty. */
abstract class EdgeLoad<T> {
    /** A loader that counts its pages gets past those that only repeat items. One that goes by the data would be asked for ever. */
    private static final int MAX_REPEATS = 5;

    private LoadStatus status = LoadStatus.IDLE;
    private int repeats;
    private @Nullable Request<T> request;

    final LoadStatus status() {
        return status;
    }

    /** Whether an edge that is near should load. After a failure it takes a new approach, or it would spin. */
    final boolean shouldLoad(boolean newApproach) {
        return status == LoadStatus.IDLE || (status == LoadStatus.ERROR && newApproach);
    }

    protected final boolean isPending() {
        return request != null;
    }

    /** Does nothing while a request is in flight. */
    final void start(Request.Loader<T> loader, @Nullable T outermost) {
        if (request != null) {
            return;
        }
        Request<T> next = new Request<>(outermost, 0, 0) {
            @Override
            protected void answered(ItemArray<T> items, int total) {
                request = null;
                repeats = items.size() == 0 || add(items) > 0 ? 0 : repeats + 1;
                // At the end, a server that includes the item which it was asked to start from gives that alone.
                boolean ended = items.size() == 0 || (repeats > 1 && items.size() == 1);
                become(ended ? LoadStatus.DONE : repeats < MAX_REPEATS ? LoadStatus.IDLE : LoadStatus.ERROR, null);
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
    final void reset() {
        Request<T> dropped = request;
        request = null;
        repeats = 0;
        if (dropped != null) {
            dropped.abort();
        }
        if (status != LoadStatus.IDLE && request == null) {
            become(LoadStatus.IDLE, null);
        }
    }

    /** Returns how many of them were new. */
    protected abstract int add(ItemArray<T> items);

    protected abstract void statusChanged(@Nullable Object error);

    private void become(LoadStatus next, @Nullable Object error) {
        status = next;
        statusChanged(error);
    }
}

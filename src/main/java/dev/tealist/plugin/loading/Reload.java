package dev.tealist.plugin.loading;

import dev.tealist.data.Change;
import dev.tealist.data.PagedItems;
import dev.tealist.spi.Data;
import dev.tealist.spi.Editor;
import org.jspecify.annotations.Nullable;

/** The pages of a source, new or the same again, fetched apart from the rows that show until all that are wanted have come. */
final class Reload<T> implements PagedItems.Listener {
    /** The source that they replace the pages of. Null if they are a new source's. */
    private final @Nullable PagedItems<T> shown;

    private final PagedItems<T> fresh;
    private final Progress progress;
    private boolean asking;

    // The items that were last asked for.
    private int first;
    private int last;

    /** The error is null unless a request has failed. */
    @FunctionalInterface
    interface Progress {
        void made(@Nullable Object error);
    }

    Reload(@Nullable PagedItems<T> shown, PagedItems<T> fresh, Progress progress) {
        this.shown = shown;
        this.progress = progress;
        this.fresh = fresh;
        fresh.setListener(this);
    }

    /** Null if they are those of the source that shows. */
    @Nullable
    PagedItems<T> newSource() {
        return shown == null ? fresh : null;
    }

    void ask(int from, int to) {
        first = from;
        last = to;
        progressed(null);
    }

    boolean isComplete() {
        return fresh.knowsSize() && !fresh.isLoading();
    }

    void abort() {
        fresh.setListener(null);
        fresh.settle(false);
    }

    /** Shows the new pages. Rows follow their keys if any of those have moved, and otherwise stay by their indexes. */
    void finish(Data<T> data, Editor<T> editor) {
        fresh.setListener(null);
        // After the swap, the copy has the old pages.
        PagedItems<T> old = shown;
        if (old != null) {
            editor.edit(fresh, () -> old.swapWith(fresh, data.settings().key == null ? null : data::keyOf));
        }
        // An item may be the same object with other values.
        editor.edit(null, Change::refreshAll);
    }

    @Override
    public void arrived(int oldSize, int start, int count) {}

    @Override
    public void progressed(@Nullable Object error) {
        if (asking && error == null) {
            return;
        }
        // After a short answer, the rest of the page is asked for.
        asking = true;
        if (error == null) {
            // If the data now ends before them, its last items will show instead.
            int end = fresh.knowsSize() ? Math.min(last, fresh.size() - 1) : last;
            fresh.want(Math.max(0, first - (last - end)), end);
            fresh.settle(true);
        }
        asking = false;
        progress.made(error);
    }
}

package dev.tealist.plugin.loading;

import dev.tealist.data.Change;
import dev.tealist.data.PagedItems;
import dev.tealist.spi.Editor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pages of a source, new or the same again, fetched apart from the rows that show until all that are wanted have come. */
final class Reload<T> implements PagedItems.Listener<T> {
    /** It starts over when the server's rows shift between two pages. One whose total differs every time would have it do so for ever. */
    private static final int MAX_RESTARTS = 3;

    /** The source that they replace the pages of. Null if they are a new source's. */
    private final @Nullable PagedItems<T> shown;

    /** Gets the error if a request has failed, and otherwise null. */
    private final Consumer<@Nullable Object> progress;

    private PagedItems<T> fresh;
    private int restarts;
    private boolean asking;

    // The items that were last asked for.
    private int first;
    private int last;

    Reload(@Nullable PagedItems<T> shown, PagedItems<T> fresh, Consumer<@Nullable Object> progress) {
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
    void finish(Editor<T> editor) {
        fresh.setListener(null);
        // After the swap, the copy has the old pages.
        PagedItems<T> old = shown;
        if (old != null) {
            editor.edit(fresh, () -> old.swapWith(fresh));
        }
        // An item may be the same object with other values.
        editor.edit(null, Change::refreshAll);
    }

    @Override
    public void arrived(int oldSize, int start, int count) {}

    @Override
    public boolean takeOver(PagedItems<T> newer) {
        if (restarts++ >= MAX_RESTARTS) {
            return false;
        }
        abort();
        fresh = newer;
        fresh.setListener(this);
        progressed(null);
        return true;
    }

    @Override
    public void progressed(@Nullable Object error) {
        if (asking && error == null) {
            return;
        }
        // After a short answer, the rest of the page is asked for.
        asking = true;
        if (error == null) {
            want(0);
            // Rows that have come or gone before those in sight have moved them by as much.
            if (shown != null && shown.hasKeys() && fresh.knowsSize() && first > 0) {
                want(fresh.size() - shown.size());
            }
            fresh.settle(true);
        }
        asking = false;
        progress.accept(error);
    }

    /** If the data now ends before those items, its last ones will show instead. */
    private void want(int shift) {
        int end = fresh.knowsSize() ? Math.min(last + shift, fresh.size() - 1) : last;
        fresh.want(Math.max(0, first - (last - end)), end);
    }
}

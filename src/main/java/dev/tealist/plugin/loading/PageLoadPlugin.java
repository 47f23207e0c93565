package dev.tealist.plugin.loading;

import dev.tealist.data.Change;
import dev.tealist.data.PagedItems;
import dev.tealist.page.Row;
import dev.tealist.spi.Plugin;
import dev.tealist.types.IndexRange;
import dev.tealist.types.LoadStatus;
import dev.tealist.types.LoadTarget;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;

/** Has a source's pages follow the viewport. */
public final class PageLoadPlugin<T> extends Plugin<T> implements PagedItems.Listener {
    /** A page that would be passed in less time than this is not worth asking for. */
    private static final double WORTHWHILE_MS = 200;

    private final LoadReporter reporter;
    private @Nullable PagedItems<T> pages;
    private LoadStatus status = LoadStatus.IDLE;

    public PageLoadPlugin(View<T> view) {
        super(view);
        reporter = new LoadReporter(view, LoadTarget.PAGE);
    }

    /** Asks again for the pages that failed, and calls {@code done} when no request is in flight. */
    public void retry(Runnable done) {
        reporter.waiting.add(done);
        if (pages != null) {
            pages.forgive();
            update(pages, true);
        }
        progressed(null);
    }

    @Override
    public void arrived(int oldSize) {
        view.catchUp();

        view.editor.apply(Change.atEnd(oldSize, view.items.size()));
    }

    @Override
    public void progressed(@Nullable Object error) {
        boolean loading = pages != null && pages.isLoading();
        boolean failed = pages != null && pages.hasFailed();
        LoadStatus next = failed ? LoadStatus.ERROR : loading ? LoadStatus.LOADING : LoadStatus.IDLE;
        if (pages != null || status != LoadStatus.IDLE) {
            view.skeleton.setBusy(loading);
        }
        if (!loading) {
            reporter.waiting.run();
        }
        if (next != status || error != null) {
            status = next;
            reporter.report(next, error);
        }
    }

    @Override
    public void beforeReplace() {
        PagedItems<T> dropped = pages;
        if (dropped != null) {
            pages = null;
            dropped.listener = null;
            dropped.settle(false);
            progressed(null);
        }
    }

    @Override
    public boolean expectsRows() {
        return view.items instanceof PagedItems<T> paged && !paged.knowsSize();
    }

    @Override
    public void afterPass() {
        if (view.items instanceof PagedItems<T> paged) {
            pages = paged;
            paged.listener = this;
            double pageLength = paged.pageSize * view.sizes.total() / Math.max(1, paged.size());
            update(paged, view.gesture.speed * WORTHWHILE_MS <= Math.max(pageLength, 2 * view.viewport.size));
            progressed(null);
        }
    }

    @Override
    public void destroy() {
        beforeReplace();
    }

    private void update(PagedItems<T> paged, boolean mayFetch) {
        int first = Math.max(0, view.navigator.destination == null ? 0 : view.navigator.destination.index());
        int last = first;
        if (paged.knowsSize()) {
            IndexRange rendered = view.navigator.rendered();
            double margin = Double.isNaN(view.settings.loadMargin) ? view.viewport.size : view.settings.loadMargin;
            double position = view.navigator.position();
            // One row more before: whether a row starts a group depends on the row before it.
            first = Math.max(0, Math.min(rendered.first() - 1, view.sizes.indexAt(position - margin)));
            last = Math.max(rendered.last(), view.sizes.indexAt(position + view.viewport.size + margin));
            last = Math.min(last, paged.size() - 1);
        }
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            // A row that is kept mounted or is stuck may be far from the viewport.
            if (row.isPlaceholder() && row.index >= 0) {
                paged.want(row.index, row.index);
            }
        }
        paged.want(first, last);
        paged.settle(mayFetch && (view.displayed || !paged.knowsSize()));
    }
}

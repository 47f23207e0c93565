package dev.tealist.plugin.loading;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.PagedItems;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;
import dev.tealist.types.LoadStatus;
import dev.tealist.types.LoadTarget;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Has a source's pages follow the viewport. */
final class PageLoadPlugin<T> extends Plugin<T> implements PagedItems.Listener<T> {
    /** A page that would be passed in less time than this is not worth asking for. */
    private static final double WORTHWHILE_MS = 200;

    /** A new total can bring other pages into view, whose answers bring another total. After this many rounds the total stays. */
    private static final int MAX_SHIFTS_IN_A_ROW = 4;

    private final Loading<T> loading;

    /** The callers of {@code load} that wait until no request is in flight. */
    private final Cleanup waiting = new Cleanup();

    private @Nullable PagedItems<T> pages;
    private LoadStatus status = LoadStatus.IDLE;

    private @Nullable Reload<T> reload;
    private boolean reloadFailed;
    private int shiftsInARow;

    /** The callers of {@code reload} that came during another. */
    private Cleanup nextReload = new Cleanup();

    PageLoadPlugin(ViewParts<T> view, Loading<T> loading) {
        super(view, Rank.PAGE_LOADS);
        this.loading = loading;
    }

    /** Asks again for the pages that failed, and calls {@code done} when no request is in flight. */
    void retry(Runnable done) {
        if (reloadFailed) {
            reload(done);
            return;
        }
        waiting.add(done);
        if (pages != null) {
            pages.allowRetry();
            update(pages, true);
        }
        progressed(null);
    }

    /** Asks again for the pages in sight, and calls {@code done} when they show or have failed. One that is under way finishes first. */
    void reload(Runnable done) {
        if (reload != null) {
            nextReload.add(done);
            return;
        }
        if (!data.items().isRemote()) {
            Faults.expectType(false, "the data of a view that is reloaded", "a source", Js.of("items or a count"));
        }
        passes.flush();
        waiting.add(done);
        if (data.items() instanceof PagedItems<T> paged && !passes.isDestroyed()) {
            pages = paged;
            startReload(paged, paged.copy());
        }
        progressed(null);
    }

    /** Fetches a new source's first rows while the old rows show. The old source is asked no more, as its query may be the new one by now. */
    void prepare(PagedItems<T> source) {
        dropReload();
        source.setKeyOf(keyOf());
        Reload<T> next = new Reload<>(null, source, this::newSourceProgressed);
        reload = next;
        if (pages != null) {
            pages.settle(false);
        }
        next.ask(0, Math.max(0, navigator.visible().last() - navigator.visible().first()));
    }

    boolean hasReloadFailed() {
        return reloadFailed;
    }

    boolean hasFailed() {
        return pages != null && pages.hasFailed();
    }

    @Nullable
    PagedItems<T> newSource() {
        return reload == null ? null : reload.newSource();
    }

    private void newSourceProgressed(@Nullable Object error) {
        PagedItems<T> source = newSource();
        if (source != null && reload != null && (error != null || reload.isComplete())) {
            reload = null;
            // The old source goes in silence, or the view would seem to be idle before it has failed.
            if (pages != null) {
                pages.setListener(null);
                if (pages.hasKeys()) {
                    source.takeUpdatesOf(pages);
                }
            }
            pages = null;
            Cleanup callers = nextReload.take();
            loading.show(source);
            if (data.items() == source) {
                pages = source;
                source.setListener(this);
                nextReload = callers;
            } else {
                callers.run();
            }
        }
        progressed(error);
    }

    /** The new pages show all at once, or else an item that has moved to another page could show twice. */
    private void reloadProgressed(@Nullable Object error) {
        Reload<T> current = reload;
        if (current != null && error != null) {
            current.abort();
            reload = null;
            reloadFailed = true;
            waiting.run();
            loading.report(LoadTarget.PAGE, LoadStatus.ERROR, error);
            status = LoadStatus.IDLE;
            loading.setBusy(pages != null && pages.isLoading());
            startNextReload();
            return;
        }
        if (current != null && current.isComplete()) {
            reload = null;

            // Whoever reloads at the very start wants to see what is new there.
            editor.stayAtStartThrough(() -> current.finish(editor));
        }
        progressed(null);
    }

    private void dropReload() {
        if (reload != null) {
            reload.abort();
            reload = null;
        }
        reloadFailed = false;
        waiting.add(nextReload.take());
    }

    /** True if it has started one. */
    private boolean startNextReload() {
        boolean starts = reload == null && !nextReload.isEmpty();
        if (starts) {
            Cleanup callers = nextReload.take();
            waiting.run();
            reload(callers);
        }
        return starts;
    }

    private void startReload(PagedItems<T> shown, PagedItems<T> fresh) {
        reloadFailed = false;
        reload = new Reload<>(shown, fresh, this::reloadProgressed);
        update(shown, true);
    }

    private @Nullable Function<T, Object> keyOf() {
        return data.settings().key == null ? null : data::keyOf;
    }

    @Override
    public boolean takeOver(PagedItems<T> newer) {
        if (reload == null && pages != null && shiftsInARow++ < MAX_SHIFTS_IN_A_ROW) {
            startReload(pages, newer);
            return true;
        }
        return reload != null;
    }

    @Override
    public void arrived(int oldSize, int start, int count) {
        editor.edit(null, () -> Change.atEnd(oldSize, data.count()));
        editor.edit(null, () -> Change.refresh(start, count));
    }

    @Override
    public void progressed(@Nullable Object error) {
        if (error == null && startNextReload()) {
            return;
        }
        boolean busy = reload != null || (pages != null && pages.isLoading());
        boolean failed = hasFailed();
        LoadStatus next = failed ? LoadStatus.ERROR : busy ? LoadStatus.LOADING : LoadStatus.IDLE;
        if (pages != null || busy || status != LoadStatus.IDLE) {
            loading.setBusy(busy);
        }
        if (!busy) {
            if (pages != null) {
                pages.forgetUpdates();
            }
            waiting.run();
        }
        if (next != status || error != null) {
            status = next;
            loading.report(LoadTarget.PAGE, next, error);
        }
    }

    @Override
    public void afterEdit(Change change) {
        if (change.replacesAll()) {
            dropPages();
        }
    }

    private void dropPages() {
        boolean wasReloading = reload != null;
        dropReload();
        PagedItems<T> dropped = pages;
        if (dropped != null) {
            pages = null;
            dropped.setListener(null);
            dropped.settle(false);
        }
        if (dropped != null || wasReloading) {
            progressed(null);
        }
    }

    @Override
    public void afterPass(Update update) {
        if (data.items() instanceof PagedItems<T> paged) {
            pages = paged;
            paged.setListener(this);
            paged.setKeyOf(keyOf());
            double pageLength = paged.pageSize() * sizes.total() / Math.max(1, paged.size());
            update(paged, scrolling.speed() * WORTHWHILE_MS <= Math.max(pageLength, 2 * viewport.size));
            if (update.has(Update.SCROLL) || (reload == null && !paged.isLoading())) {
                shiftsInARow = 0;
            }
            if (!paged.knowsSize() && paged.hasFailed() && !paged.isLoading()) {
                // The row will not come by itself. Its destination stays, for when the load is tried again.
                scrolling.finish(false);
            }
            progressed(null);
        }
    }

    @Override
    public void destroy() {
        dropPages();
    }

    private void update(PagedItems<T> paged, boolean mayFetch) {
        if (newSource() != null) {
            return;
        }
        int first = Math.max(
                0, navigator.destination() == null ? 0 : navigator.destination().index());
        int last = first;
        if (paged.knowsSize()) {
            IndexRange rendered = navigator.rendered();
            double margin = Double.isNaN(loading.settings().margin) ? viewport.size : loading.settings().margin;
            double position = navigator.position();
            // One row more before: whether a row starts a group depends on the row before it.
            first = Math.max(0, Math.min(rendered.first() - 1, sizes.indexAt(position - margin)));
            last = Math.max(rendered.last(), sizes.indexAt(position + viewport.size + margin));
            last = Math.min(last, paged.size() - 1);
        }
        for (Row<T> row = list.first(); row != null; row = row.next) {
            // A row that is kept mounted or is stuck may be far from the viewport.
            if (row.isPlaceholder() && row.index >= 0) {
                paged.want(row.index, row.index);
            }
        }
        paged.want(first, last);
        paged.settle(mayFetch && (passes.isDisplayed() || !paged.knowsSize()));
        if (reload != null) {
            reload.ask(first, Math.max(first, last));
        }
    }
}

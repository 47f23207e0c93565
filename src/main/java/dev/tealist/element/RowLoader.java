package dev.tealist.element;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Items;
import dev.tealist.data.PagedItems;
import dev.tealist.data.Request;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.Value;
import dev.tealist.page.Cleanup;
import dev.tealist.plugin.loading.LoadSettings;
import dev.tealist.plugin.loading.Loading;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewSettings;
import dev.tealist.view.ViewHandle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Gives the view an endpoint's rows: as a source if the first answer has a total, and otherwise as a feed. */
final class RowLoader extends Part<Value> {
    private final ViewHandle<Value> handle;
    private final Loading<Value> loading;
    private final ElementRows owner;
    private final FailureNotice notice;

    /** Gets the endpoint that showed before, when another's first rows have come. */
    private final Consumer<@Nullable Endpoint> onOpened;

    /** Aborts the requests for an endpoint's first rows. */
    private final Cleanup opening = new Cleanup();

    /** The callers of {@code reload} that wait for those rows. */
    private final Cleanup waiting = new Cleanup();

    private @Nullable Endpoint shown;
    private @Nullable Feed feed;

    /** Asks again for first rows that have failed to come. */
    private @Nullable Runnable retry;

    private @Nullable Endpoint coming;
    private final Cleanup nextReload = new Cleanup();

    /** It answers a new source's first request. */
    private @Nullable Answer ready;

    RowLoader(
            ViewHandle<Value> handle, ElementRows owner, FailureNotice notice, Consumer<@Nullable Endpoint> onOpened) {
        super(handle.parts());
        this.handle = handle;
        this.owner = owner;
        this.notice = notice;
        this.onOpened = onOpened;
        loading = Loading.of(handle.parts());
    }

    @Nullable
    Endpoint shown() {
        return shown;
    }

    boolean isAskingOrShowing(Endpoint endpoint) {
        Endpoint current = coming == null ? shown : coming;
        return retry == null && current != null && current.isSameAs(endpoint);
    }

    /** For a feed that does not say, the rows that it has so far. */
    int total() {
        return feed != null && feed.total() >= 0 ? feed.total() : data.count();
    }

    boolean knowsTotal() {
        return feed == null || feed.total() >= 0 || !(loading.hasMore() && (feed.goesOn(true) || feed.goesOn(false)));
    }

    int pages(boolean atEnd) {
        return feed == null ? 0 : feed.pages(atEnd);
    }

    boolean hasFailed() {
        return retry != null || (coming == null && loading.hasAnyFailed());
    }

    void retry() {
        if (retry == null) {
            loading.retry();
        } else {
            retry.run();
        }
    }

    /** Asks for the page with this row, or for a feed's first page and so many on either side. The old rows show meanwhile. */
    void open(Endpoint endpoint, int row, int before, int after) {
        abort();
        coming = endpoint;
        loading.holdBusy(true);
        int start = row - row % endpoint.pageSize();
        Js.Handler failed = failure -> fail(failure, () -> open(endpoint, row, before, after));
        endpoint.fetch(
                null,
                start,
                endpoint.pageSize(),
                opening,
                answer -> {
                    if (shown != null && !shown.hasSourceOf(endpoint)) {
                        // Another source may have other rows under the same ids.
                        owner.inPage().forEach(ServerRow::disown);
                    }
                    if (answer.total() >= 0 && !answer.hasLinks()) {
                        ready = answer;
                        PagedItems<Value> pages = new PagedItems<>(
                                request -> loadPage(endpoint, request),
                                endpoint.pageSize(),
                                PagedItems.DEFAULT_CACHED_PAGES);
                        pages.want(start, start);
                        pages.settle(true);
                        show(endpoint, pages, null);
                    } else if (start > 0) {
                        // A feed can only be read from its start.
                        open(endpoint, 0, before, after);
                    } else {
                        Feed fresh = new Feed(endpoint, answer);
                        fresh.gather(
                                answer.rows(),
                                before,
                                after,
                                opening,
                                all -> show(endpoint, owner.reuse(all, 0), fresh),
                                failed);
                    }
                },
                failed);
    }

    /** No rows will come until {@code again} is run. */
    void fail(JSObject failure, Runnable again) {
        abort();
        retry = again;
        endOpening();
        notice.announce(failure);
    }

    void abort() {
        opening.run();
        retry = null;
        passes.request();
    }

    /** Shows what the server has now, also of the rows that scripts have removed. */
    void reload(Runnable done) {
        owner.inPage().filter(row -> row.isGap).forEach(ServerRow::markChanged);
        refresh(done);
    }

    void refresh(Runnable done) {
        if (passes.isDestroyed() || (shown == null && coming == null)) {
            done.run();
        } else if (retry != null) {
            waiting.add(done);
            retry.run();
        } else if (coming != null) {
            // The answer that is under way may be too old.
            nextReload.add(done);
        } else if (shown != null && feed != null) {
            waiting.add(done);
            open(shown, 0, pages(false), pages(true));
        } else {
            loading.reload(done);
        }
    }

    /** A source cannot be added to, so the server is asked where the row belongs. */
    void rowAdded(ServerRow row, int index) {
        if (data.items().isEditable()) {
            int old = editor.indexOfKey(new Value(row.key));
            editor.stayAtStartThrough(() -> {
                if (old >= 0) {
                    splice(old, 1, NativeArray.create());
                }
                splice(
                        Math.min(old >= 0 && old < index ? index - 1 : index, data.count()),
                        0,
                        NativeArray.of(row.node));
            });
        } else {
            clock.microtask(() -> refresh(() -> {}));
        }
    }

    void rowRemoved(ServerRow row) {
        int index = data.items().isEditable() ? editor.indexOfKey(new Value(row.key)) : -1;
        if (index >= 0) {
            splice(index, 1, NativeArray.create());
        } else {
            clock.microtask(() -> refresh(() -> {}));
        }
    }

    private void splice(int index, int deleteCount, NativeArray added) {
        handle.splice(index, deleteCount, JsItems.copyOf("rows", added));
        if (feed != null) {
            feed.shift(added.getLength() - deleteCount);
        }
    }

    private void show(Endpoint endpoint, Items<Value> items, @Nullable Feed fresh) {
        Endpoint old = shown;
        shown = endpoint;
        coming = null;
        feed = fresh;
        setLoaders(null);
        editor.stayAtStartThrough(() -> editor.replaceAll(items));
        setLoaders(fresh);
        if (old != endpoint) {
            onOpened.accept(old);
        }
        endOpening();
    }

    private void endOpening() {
        loading.holdBusy(false);
        waiting.run();
        if (!nextReload.isEmpty()) {
            refresh(nextReload.take());
        }
    }

    private void setLoaders(@Nullable Feed from) {
        ViewSettings<Value> settings = handle.copySettings();
        LoadSettings<Value> load = LoadSettings.edit(settings);
        load.loadAfter = from != null && from.goesOn(true) ? request -> loadMore(from, true, request) : null;
        load.loadBefore = from != null && from.goesOn(false) ? request -> loadMore(from, false, request) : null;
        load.setHasMore(false, false);
        handle.setSettings(settings);
    }

    private void loadMore(Feed from, boolean atEnd, Request<Value> request) {
        from.fetch(
                atEnd,
                abortOf(request),
                more -> request.resolve(JsItems.copyOf("rows", more), 0),
                failure -> reject(request, failure));
    }

    private void loadPage(Endpoint endpoint, Request<Value> request) {
        int skipped = endpoint.isInPages() ? request.start() % endpoint.pageSize() : 0;
        Consumer<Answer> resolve = answer -> {
            Faults.expectType(
                    answer.total() >= 0, "X-Total-Count", "in every answer, as it was in the first", Js.of("missing"));
            request.resolve(owner.reuse(answer.rows().slice(skipped), request.start()), answer.total());
        };
        Answer first = ready;
        ready = null;
        if (first != null) {
            resolve.accept(first);
        } else {
            endpoint.fetch(
                    null,
                    request.start() - skipped,
                    request.count() + skipped,
                    abortOf(request),
                    resolve,
                    failure -> reject(request, failure));
        }
    }

    private static Cleanup abortOf(Request<Value> request) {
        Cleanup abort = new Cleanup();
        request.setOnAbort(abort);
        return abort;
    }

    private void reject(Request<Value> request, JSObject failure) {
        request.reject(new Value(Js.get(failure, "error")));
        notice.announce(failure);
    }
}

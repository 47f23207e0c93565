package dev.tealist.element;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.PagedItems;
import dev.tealist.data.Request;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.Value;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** An endpoint's rows as a view's data: a source if its first answer has a total, and otherwise a feed. */
final class EndpointRows {
    private final Endpoint endpoint;
    private final Js.Handler onError;
    private final boolean isFeed;

    /** It answers the first request, and then no more. */
    private @Nullable Answer first;

    // Where a feed goes on.
    private int nextIndex;
    private int nextPage = 1;

    private boolean feedFailed;

    EndpointRows(Endpoint endpoint, Answer first, Js.Handler onError) {
        this.endpoint = endpoint;
        this.first = first;
        this.onError = onError;
        isFeed = first.total() < 0;
        nextIndex = first.rows().getLength();
    }

    Endpoint endpoint() {
        return endpoint;
    }

    boolean isFeed() {
        return isFeed;
    }

    boolean hasFailed(Items<Value> items) {
        return feedFailed || (items instanceof PagedItems<Value> pages && pages.hasFailed());
    }

    /** The server's later rows have moved up by one, which its pages cannot make up for. */
    void rowDeleted() {
        nextIndex -= endpoint.isInPages() ? 0 : 1;
    }

    /** The data, with the first answer in it. Call it once. */
    Items<Value> open(Answer answer) {
        if (isFeed) {
            first = null;
            return JsItems.copyOf("rows", answer.rows());
        }
        PagedItems<Value> pages =
                new PagedItems<>(this::loadPage, endpoint.pageSize(), PagedItems.DEFAULT_CACHED_PAGES);
        pages.want(answer.start(), answer.start());
        pages.settle(true);
        return pages;
    }

    void loadMore(Request<Value> request) {
        feedFailed = false;
        request.setOnAbort(endpoint.fetch(
                nextIndex,
                endpoint.pageSize(),
                nextPage,
                answer -> {
                    nextIndex += answer.rows().getLength();
                    nextPage++;
                    resolve(request, answer);
                },
                error -> {
                    feedFailed = true;
                    reject(request, error);
                }));
    }

    private void loadPage(Request<Value> request) {
        Answer ready = first;
        first = null;
        if (ready != null) {
            resolve(request, ready);
            return;
        }
        int skipped = endpoint.isInPages() ? request.start() % endpoint.pageSize() : 0;
        request.setOnAbort(endpoint.fetch(
                request.start() - skipped,
                request.count() + skipped,
                request.start() / endpoint.pageSize(),
                answer -> {
                    Faults.expectType(
                            answer.total() >= 0,
                            "X-Total-Count",
                            "in every answer, as it was in the first",
                            Js.of("missing"));
                    ItemArray<Value> rows = JsItems.copyOf("rows", answer.rows());
                    request.resolve(rows.slice(Math.min(skipped, rows.size()), rows.size()), answer.total());
                },
                error -> reject(request, error)));
    }

    private static void resolve(Request<Value> request, Answer answer) {
        request.resolve(JsItems.copyOf("rows", answer.rows()), Math.max(0, answer.total()));
    }

    private void reject(Request<Value> request, JSObject error) {
        request.reject(new Value(error));
        onError.handle(error);
    }
}

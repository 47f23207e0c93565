package dev.tealist.element;

import dev.tealist.browser.Elements;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;

/** Rows that are read one answer after another: by the answers' links, or else by counting until one is empty. */
final class Feed {
    private final Endpoint endpoint;
    private final Answer first;
    private final @Nullable String firstRow;
    private @Nullable JSObject next;
    private @Nullable JSObject previous;
    private int nextIndex;
    private int pagesAfter;
    private int pagesBefore;

    Feed(Endpoint endpoint, Answer first) {
        this.endpoint = endpoint;
        this.first = first;
        firstRow = firstRowOf(first);
        next = first.link(true);
        previous = first.link(false);
        nextIndex = first.rows().getLength();
    }

    int total() {
        return first.total();
    }

    /** How many answers it has read beyond the first, on that side. */
    int pages(boolean atEnd) {
        return atEnd ? pagesAfter : pagesBefore;
    }

    boolean goesOn(boolean atEnd) {
        return first.hasLinks() ? (atEnd ? next : previous) != null : atEnd && nextIndex > 0;
    }

    /** The server's later rows have moved by as many, which numbered pages cannot make up for. */
    void shift(int rows) {
        nextIndex = Math.max(1, nextIndex + rows);
    }

    void fetch(boolean atEnd, Cleanup abort, RowsListener onRows, Js.Handler onFailure) {
        if (!goesOn(atEnd)) {
            onRows.take(Elements.none());
            return;
        }
        JSObject link = first.hasLinks() ? atEnd ? next : previous : null;
        int start = endpoint.isInPages() ? (pagesAfter + 1) * endpoint.pageSize() : nextIndex;
        endpoint.fetch(
                link,
                start,
                endpoint.pageSize(),
                abort,
                answer -> {
                    next = atEnd ? answer.link(true) : next;
                    previous = atEnd ? previous : answer.link(false);
                    pagesAfter += atEnd ? 1 : 0;
                    pagesBefore += atEnd ? 0 : 1;
                    // A server that pages by links has none while all its rows fit into one answer, and gives that
                    // again.
                    boolean isFirstAgain = link == null
                            && ServerRow.of(first.rows().get(0)).hasOwnKey()
                            && Js.sameText(firstRow, firstRowOf(answer));
                    nextIndex += isFirstAgain ? 0 : answer.rows().getLength();
                    JSObject onward = answer.link(atEnd);
                    if (link != null
                            && onward != null
                            && answer.rows().getLength() == 0
                            && !Js.same(Js.get(onward, "href"), Js.get(link, "href"))) {
                        fetch(atEnd, abort, onRows, onFailure);
                    } else {
                        onRows.take(isFirstAgain ? Elements.none() : answer.rows());
                    }
                },
                onFailure);
    }

    /** Adds to these rows until it has read so many answers on each side. Of rows with one key, the first counts. */
    void gather(Elements rows, int before, int after, Cleanup abort, RowsListener onRows, Js.Handler onFailure) {
        boolean atEnd = pagesAfter < after && goesOn(true);
        if (atEnd || (pagesBefore < before && goesOn(false))) {
            fetch(
                    atEnd,
                    abort,
                    more -> gather(
                            atEnd ? rows.concat(more) : more.concat(rows),
                            before,
                            more.getLength() == 0 && atEnd ? 0 : after,
                            abort,
                            onRows,
                            onFailure),
                    onFailure);
        } else {
            JSMap<JSObject, JSObject> seen = new JSMap<>();
            onRows.take(rows.filter(
                    row -> !seen.has(ServerRow.of(row).key) && seen.set(ServerRow.of(row).key, row) != null));
        }
    }

    private static @Nullable String firstRowOf(Answer answer) {
        return answer.rows().getLength() == 0
                ? null
                : ServerRow.of(answer.rows().get(0)).html;
    }

    @FunctionalInterface
    interface RowsListener {
        void take(Elements rows);
    }
}

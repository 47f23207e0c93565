package dev.tealist.element;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Http;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.SearchParams;
import dev.tealist.browser.Text;
import dev.tealist.data.PagedItems;
import dev.tealist.interop.UserFunction;
import dev.tealist.page.Cleanup;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Where an element's rows come from, for one sort and one set of filters. */
final class Endpoint {
    private final HTMLElement host;
    private final boolean inTable;
    private final String source;
    private final boolean inPages;
    private final int pageSize;
    private final String sort;
    private final String filters;

    /** The sort and the filters are queries. */
    Endpoint(HTMLElement host, boolean inTable, String sort, String filters) {
        this.host = host;
        this.inTable = inTable;
        this.sort = sort;
        this.filters = filters;
        source = host.getAttribute("src");
        String paging = host.getAttribute("paging");
        Faults.expectType(
                paging == null || Js.sameText(paging, "pages"), "paging", "\"pages\" or left out", Js.of(paging));
        inPages = paging != null;
        pageSize = host.hasAttribute("page-size")
                ? Checks.positive("page-size", Checks.integer("page-size", Dom.numberAttribute(host, "page-size")))
                : PagedItems.DEFAULT_PAGE_SIZE;
    }

    int pageSize() {
        return pageSize;
    }

    boolean isInPages() {
        return inPages;
    }

    boolean isInTable() {
        return inTable;
    }

    String filters() {
        return filters;
    }

    boolean hasSourceOf(Endpoint other) {
        return Js.sameText(source, other.source);
    }

    boolean isSameAs(Endpoint other) {
        return Js.same(Js.get(urlOf(0, pageSize), "href"), Js.get(other.urlOf(0, other.pageSize), "href"));
    }

    /** In pages, {@code start} must be the start of one. */
    JSObject urlOf(int start, int count) {
        SearchParams query = SearchParams.parse(
                inPages
                        ? Text.format(
                                "page=$0&size=$1",
                                NativeArray.of(Js.of(Math.floor((double) start / pageSize)), Js.of(pageSize)))
                        : Text.format("start=$0&count=$1", NativeArray.of(Js.of(start), Js.of(count))));
        query.appendAll(SearchParams.parse(sort));
        query.appendAll(SearchParams.parse(filters));
        return Http.url(source, Js.get(host, "baseURI"), query.toQuery());
    }

    /** Asks for {@code count} rows from {@code start} on, or by a link for any. Once {@code abort} has run, neither is called. */
    void fetch(
            @Nullable JSObject link,
            int start,
            int count,
            Cleanup abort,
            Consumer<Answer> onAnswer,
            Js.Handler onFailure) {
        JSObject controller = Js.abortController();
        abort.add(new UserFunction(Js.get(controller, "abort"), controller));
        JSObject url = link == null ? urlOf(start, count) : link;
        Http.get(
                url,
                controller,
                Js.function(received -> {
                    Answer answer = new Answer(
                            this, url, Js.get(received, "response"), Html.parse(host, Answer.checked(received)));
                    if (link == null && !answer.hasLinks()) {
                        answer.expectRange(start, count);
                    }
                    onAnswer.accept(answer);
                }),
                Js.function(onFailure));
    }
}

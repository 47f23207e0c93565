package dev.tealist.element;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.data.PagedItems;
import dev.tealist.interop.UserFunction;
import dev.tealist.types.Sort;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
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

    /** The filters are encoded as a query. */
    Endpoint(HTMLElement host, boolean inTable, Sort[] order, String filters) {
        this.host = host;
        this.inTable = inTable;
        this.filters = filters;
        source = host.getAttribute("src");
        String paging = host.getAttribute("paging");
        Faults.expectType(
                paging == null || Js.sameText(paging, "pages"), "paging", "\"pages\" or left out", Js.of(paging));
        inPages = paging != null;
        pageSize = host.hasAttribute("page-size")
                ? Checks.positive("page-size", Checks.integer("page-size", Dom.numberAttribute(host, "page-size")))
                : PagedItems.DEFAULT_PAGE_SIZE;
        String sorted = "";
        for (Sort by : order) {
            sorted = Text.join(sorted, parameter("sort", Text.join(by.field(), by.descending() ? ",desc" : ",asc")));
        }
        sort = sorted;
    }

    /** It starts with an ampersand. Commas stay, for those who read the address. */
    @JSBody(
            params = {"name", "value"},
            script = "return '&' + String(new URLSearchParams([[name, value]])).replaceAll('%2C', ',');")
    static native String parameter(String name, String value);

    int pageSize() {
        return pageSize;
    }

    boolean isInPages() {
        return inPages;
    }

    /** Whether it has the same rows, in whatever order. */
    boolean hasRowsOf(Endpoint other) {
        return Js.sameText(source, other.source) && Js.sameText(filters, other.filters);
    }

    boolean isSameAs(Endpoint other) {
        return hasRowsOf(other)
                && Js.sameText(sort, other.sort)
                && inPages == other.inPages
                && pageSize == other.pageSize;
    }

    /** Asks for the rows from {@code start} on, which are that page. The result aborts the request, after which neither is called. */
    Runnable fetch(int start, int count, int page, Consumer<Answer> onAnswer, Js.Handler onError) {
        String range = inPages
                ? Text.join(number("page", page), number("size", pageSize))
                : Text.join(number("start", start), number("count", count));
        JSObject controller = Js.abortController();
        send(
                host,
                source,
                Text.join(range, Text.join(sort, filters)),
                controller,
                Js.function(received -> {
                    Answer answer = new Answer(
                            host,
                            Js.get(received, "response"),
                            Js.toText(Js.get(received, "text")),
                            start,
                            count,
                            inTable);
                    // Smaller pages than were asked for start at other rows.
                    boolean isShort = inPages && answer.rows().getLength() < Math.min(pageSize, answer.total() - start);
                    Faults.expectRange(
                            !isShort,
                            "the number of rows in a page",
                            Js.toText(Js.of(pageSize)),
                            answer.rows().getLength());
                    onAnswer.accept(answer);
                }),
                Js.function(onError));
        return new UserFunction(Js.get(controller, "abort"), controller);
    }

    private static String number(String name, int value) {
        return parameter(name, Js.toText(Js.of(value)));
    }

    /** The mode keeps a redirect within the origin too. */
    @JSBody(
            params = {"host", "source", "query", "controller", "answered", "failed"},
            script = "var signal = controller.signal;"
                    + "new Promise(function (resolve) { var url = new URL(source, host.baseURI);"
                    + " if (url.origin !== location.origin) throw new TypeError('tealist: src must be of the origin of the page, not ' + url.origin);"
                    + " url.search = url.search ? url.search + query : query.slice(1);"
                    + " resolve(fetch(url, { signal: signal, mode: 'same-origin', headers: { accept: 'text/html' } }));"
                    + "}).then(function (response) { return response.text().then(function (text) { signal.aborted || answered({ response: response, text: text }); }); })"
                    + "['catch'](function (error) { signal.aborted || failed(error); });")
    private static native void send(
            HTMLElement host, String source, String query, JSObject controller, JSObject answered, JSObject failed);
}

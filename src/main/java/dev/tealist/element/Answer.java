package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Events;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Http;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A server's answer as rows. One that is not what was asked for throws. */
final class Answer {
    private static final String DOCUMENT =
            "^\\s*(<!--[^]*?-->\\s*|<\\?xml[^>]*>\\s*)*<(!doctype|html|head|body|meta|title)[\\s>]";

    private final Endpoint endpoint;
    private final JSObject response;
    private final Elements rows;
    private final int total;

    Answer(Endpoint endpoint, JSObject url, JSObject response, HTMLElement content) {
        this.endpoint = endpoint;
        this.response = response;
        String counted = Http.header(response, "x-total-count");
        Faults.expectType(
                counted == null || Text.matches(counted, "^\\d{1,9}$"), "X-Total-Count", "a count", Js.of(counted));
        total = counted == null ? -1 : (int) toNumber(counted);
        Faults.expectType(
                total >= 0 || hasLinks() || !isElsewhere(response, url),
                "the answer",
                "rows, with no redirect to another page",
                Js.get(response, "url"));
        // They would not run now, but might when a copy of the page is restored.
        Elements.in(content, "script").forEach(Dom::remove);
        rows = Elements.childrenOf(content);
        Faults.expectType(
                rows.getLength() > 0 || Text.length(Text.trim(content.getTextContent())) == 0,
                "the answer",
                "rows",
                Js.of("text"));
        rows.forEach(row -> Faults.expectType(
                !endpoint.isInTable() || Events.matches(row, "tr"), "a table's row", "a tr", Js.get(row, "localName")));
    }

    /** The text of what {@link Http#get} has received. */
    static String checked(JSObject received) {
        JSObject response = Js.get(received, "response");
        String html = Js.toText(Js.get(received, "text"));
        String type = Http.header(response, "content-type");
        Faults.expectType(
                Events.flag(response, "ok"), "the answer's status", "one of success", Js.get(response, "status"));
        Faults.expectType(
                type == null || Text.length(html) == 0 || Text.matches(type, "html"),
                "the answer's type",
                "text/html",
                Js.of(type));
        Faults.expectType(!Text.matches(html, DOCUMENT), "the answer", "rows", Js.of("a whole document"));
        return html;
    }

    void expectRange(int start, int count) {
        Faults.expectRange(
                rows.getLength() <= count, "the number of rows", "at most what was asked for", rows.getLength());
        // Smaller pages than were asked for start at other rows.
        boolean isShort = endpoint.isInPages() && rows.getLength() < Math.min(count, total - start);
        Faults.expectRange(!isShort, "the number of rows in a page", Text.of(count), rows.getLength());
        for (int i = 0; i < rows.getLength(); i++) {
            String given = rows.get(i).getAttribute("data-index");
            Faults.expectType(
                    given == null || toNumber(given) == start + i,
                    "a row's data-index",
                    Text.join(Text.of(start + i), ", as was asked for"),
                    Js.of(given));
        }
    }

    Elements rows() {
        return rows;
    }

    /** -1 if the server does not say. */
    int total() {
        return total;
    }

    @Nullable
    JSObject link(boolean toNext) {
        return Http.link(response, toNext ? "next" : "prev|previous");
    }

    /** Numbered pages with a total can be asked for in any order, whatever links they have. */
    boolean hasLinks() {
        return (link(true) != null || link(false) != null) && !(endpoint.isInPages() && total >= 0);
    }

    /** A server may add a slash to the path. */
    @JSBody(
            params = {"response", "url"},
            script =
                    "return response.redirected && ![url.pathname, url.pathname + '/'].includes(new URL(response.url).pathname);")
    private static native boolean isElsewhere(JSObject response, JSObject url);

    @JSBody(params = "text", script = "return +text;")
    private static native double toNumber(String text);
}

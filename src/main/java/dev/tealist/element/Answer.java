package dev.tealist.element;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A server's answer as rows. One that is not what was asked for throws. */
final class Answer {
    /** The property of a row's element that has its key. */
    private static final String KEY = "tealistKey";

    private static final String DOCUMENT =
            "^\\s*(<!--[^]*?-->\\s*|<\\?xml[^>]*>\\s*)*<(!doctype|html|head|body|meta|title)[\\s>]";

    private final NativeArray rows;
    private final int start;
    private final int total;

    Answer(HTMLElement host, JSObject response, String html, int start, int count, boolean inTable) {
        this.start = start;
        Faults.expectType(
                Js.isTruthy(Js.get(response, "ok")),
                "the answer's status",
                "one of success",
                Js.get(response, "status"));
        String type = header(response, "content-type");
        Faults.expectType(
                type == null || Text.length(html) == 0 || Text.matches(type, "html"),
                "the answer's type",
                "text/html",
                Js.of(type));
        Faults.expectType(!Text.matches(html, DOCUMENT), "the answer", "rows", Js.of("a whole document"));
        String counted = header(response, "x-total-count");
        Faults.expectType(
                counted == null || Text.matches(counted, "^\\d{1,9}$"), "X-Total-Count", "a count", Js.of(counted));
        total = counted == null ? -1 : (int) toNumber(counted);
        HTMLElement content = Html.parse(host, html);
        // They would not run now, but might when a copy of the page is restored.
        Html.removeAll(content, "script");
        rows = NativeArray.from(Js.get(content, "children"));
        Faults.expectType(
                rows.getLength() > 0 || Text.length(Text.trim(content.getTextContent())) == 0,
                "the answer",
                "rows",
                Js.of("text"));
        Faults.expectRange(
                rows.getLength() <= count, "the number of rows", "at most what was asked for", rows.getLength());
        for (int i = 0; i < rows.getLength(); i++) {
            checkRow(Dom.asElement(rows.get(i)), start + i, inTable);
        }
    }

    /** A row is known by its id or its {@code data-key}, or else by the fallback. */
    static void giveKey(HTMLElement row, JSObject fallback) {
        String own = row.getAttribute(row.hasAttribute("data-key") ? "data-key" : "id");
        Js.set(row, KEY, own == null ? fallback : Js.of(own));
    }

    static JSObject keyOf(JSObject row) {
        return Js.get(row, KEY);
    }

    /** Whether it stands for the same row in another order. */
    static boolean isOwnKey(JSObject key) {
        return Js.is(key, "string");
    }

    NativeArray rows() {
        return rows;
    }

    int start() {
        return start;
    }

    /** -1 for a feed. */
    int total() {
        return total;
    }

    private void checkRow(HTMLElement row, int index, boolean inTable) {
        Faults.expectType(!inTable || Events.matches(row, "tr"), "a table's row", "a tr", Js.get(row, "localName"));
        String given = row.getAttribute("data-index");
        Faults.expectType(
                given == null || toNumber(given) == index,
                "a row's data-index",
                Text.join(Js.toText(Js.of(index)), ", as was asked for"),
                Js.of(given));
        giveKey(row, total < 0 ? row : Js.of(index));
    }

    @JSBody(
            params = {"response", "name"},
            script = "return response.headers.get(name);")
    private static native @Nullable String header(JSObject response, String name);

    @JSBody(params = "text", script = "return +text;")
    private static native double toNumber(String text);
}

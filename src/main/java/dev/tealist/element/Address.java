package dev.tealist.element;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.SearchParams;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The page's query, which {@code sync-url} keeps the filters and the sort in. It writes only what differs from a page with no query. */
final class Address {
    private Address() {}

    /** The values, with the address's in place of those that it names. */
    static SearchParams read(SearchParams values, NativeArray names) {
        SearchParams page = SearchParams.ofPage();
        names.forEach(name -> {
            if (page.has(Js.toText(name))) {
                put(values, name, page.getAll(Js.toText(name)));
            }
        });
        return values;
    }

    /** An empty value is left out, unless the page would then open with a default. */
    static void write(SearchParams values, SearchParams defaults, NativeArray names) {
        SearchParams page = SearchParams.ofPage();
        names.forEach(name -> {
            NativeArray own = values.getAll(Js.toText(name));
            boolean mustSayEmpty = defaults.getAll(Js.toText(name)).any(Js::isTruthy)
                    || page.getAll(Js.toText(name)).indexOf(Js.of("")) >= 0;
            put(
                    page,
                    name,
                    own.any(Js::isTruthy) ? own : mustSayEmpty ? NativeArray.of(Js.of("")) : NativeArray.create());
        });
        replaceQuery(page.toQuery());
    }

    /** The same text however a server's redirect spells the query. */
    @JSBody(
            script =
                    "var all = new URLSearchParams(Array.from(new URLSearchParams(location.search)).filter(function (pair) { return pair[1]; })); all.sort(); return location.pathname + '?' + all;")
    static native String normalized();

    private static void put(SearchParams params, JSObject name, NativeArray values) {
        params.delete(Js.toText(name));
        values.forEach(value -> params.append(Js.toText(name), Js.toText(value)));
    }

    @JSBody(
            params = "query",
            script =
                    "var url = new URL(location.href); url.search = query; url.href === location.href || history.replaceState(history.state, '', url);")
    private static native void replaceQuery(String query);
}

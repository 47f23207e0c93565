package dev.tealist.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Requests for text from the page's own origin. */
public final class Http {
    private Http() {}

    /**
     * {@code answered} gets {@code {response, text}}. If the request fails or that throws, {@code failed} gets
     * {@code {error, status, url}}. Neither is called once the controller has aborted.
     */
    @JSBody(
            params = {"url", "controller", "answered", "failed"},
            script =
                    "var signal = controller.signal, response;"
                            + "new Promise(function (resolve) {"
                            + " if (url.origin !== location.origin) throw new TypeError('tealist: rows must come from the origin of the page, not ' + url.origin);"
                            // The mode keeps a redirect within the origin too.
                            + " resolve(fetch(url, { signal: signal, mode: 'same-origin', headers: { accept: 'text/html', 'x-requested-with': 'XMLHttpRequest' } }));"
                            + "}).then(function (received) { return (response = received).arrayBuffer(); }).then(function (bytes) {"
                            + " var charset = new RegExp('charset=\"?([^\\\\s;\"]+)', 'i').exec(response.headers.get('content-type'));"
                            + " signal.aborted || answered({ response: response, text: new TextDecoder(charset ? charset[1] : 'utf-8').decode(bytes) });"
                            + "})['catch'](function (error) { signal.aborted || failed({ error: error, status: response ? response.status : 0, url: response && response.url || url.href }); });")
    public static native void get(JSObject url, JSObject controller, JSObject answered, JSObject failed);

    /** The query is added to the one that the address has. */
    @JSBody(
            params = {"address", "base", "query"},
            script =
                    "var url = new URL(address, base); url.search += (url.search && query && '&') + query; return url;")
    public static native JSObject url(String address, JSObject base, String query);

    @JSBody(
            params = {"response", "name"},
            script = "return response.headers.get(name);")
    public static native @Nullable String header(JSObject response, String name);

    /** The URL that the {@code Link} header gives for a relation that matches this pattern. */
    @JSBody(
            params = {"response", "relation"},
            script =
                    "var link = new RegExp('<([^>]*)>[^<]*?;\\\\s*rel\\\\s*=\\\\s*(\"([^\"]*\\\\s)?)?(' + relation + ')([\\\\s\",;]|$)', 'i').exec(response.headers.get('link'));"
                            + "return link && new URL(link[1], response.url);")
    public static native @Nullable JSObject link(JSObject response, String relation);
}

package dev.tealist.element;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * An element's state, filters and entries in the tab's storage, for a reload and for Back. The history's own state will not do, as htmx and
 * Turbo overwrite it.
 */
public final class Visit {
    /** The page that the user has come back to, and the elements on it that have been restored since. */
    private static @Nullable String returnedTo;

    private static @Nullable NativeArray restored;

    private final HTMLElement host;
    private final @Nullable NativeArray returnAtStart = restored;
    private String page;
    private String name;
    private String written = "";

    /** The address at which the next visit counts as a return, or null. */
    private @Nullable String returnsTo;

    Visit(HTMLElement host) {
        this.host = host;
        page = address();
        name = nameOf(host, page);
    }

    /** Call it once, before any element starts. */
    public static void watchHistory() {
        JSObject noteReturn = Js.function(unused -> {
            returnedTo = currentPage();
            restored = NativeArray.create();
        });
        onReturn(noteReturn);
    }

    /** What was saved, or null. A visit by a link starts afresh, unless the element has had a view before. */
    @Nullable
    JSObject read(boolean wasStarted) {
        NativeArray done = restored;
        boolean isReturn = done != null && Js.sameText(returnedTo, currentPage()) && done.indexOf(Js.of(name)) < 0;
        if (done != null && isReturn) {
            done.push(Js.of(name));
        }
        JSObject saved = Js.fromJson(load(name));
        boolean isWhole = !Js.isNil(saved) && Js.is(Js.get(saved, "filters"), "string");
        return isWhole && (isReturn || wasStarted || Js.isText(Js.get(saved, "returnsTo"), page)) ? saved : null;
    }

    /** With {@code sync-url}, for the redirect after a POST and for the way back from signing in. */
    void expectReturn() {
        returnsTo = host.hasAttribute("sync-url") ? page : null;
    }

    void write(JSObject state) {
        // A script may have given the page another address. After Back, and while Turbo visits, it is that of a page
        // not shown yet.
        boolean isLeaving = restored != returnAtStart
                || host.getOwnerDocument().querySelector("[data-turbo-visit-direction]") != null;
        if (!isLeaving && !Js.sameText(page, address())) {
            if (host.hasAttribute("sync-url")) {
                remove(name);
            }
            page = address();
            name = nameOf(host, page);
            written = "";
        }
        Js.set(state, "returnsTo", Js.of(returnsTo));
        String text = Js.toText(Js.toJson(state));
        if (!Js.sameText(text, written)) {
            written = text;
            store(name, text);
        }
    }

    private String address() {
        return host.hasAttribute("sync-url") ? Address.normalized() : currentPage();
    }

    @JSBody(script = "return location.pathname + location.search;")
    private static native String currentPage();

    @JSBody(
            params = {"host", "page"},
            script =
                    "return ['tealist', page, host.getAttribute('src'), host.id || Array.from(host.getRootNode().querySelectorAll(host.localName)).indexOf(host)].join(' ');")
    private static native String nameOf(HTMLElement host, String page);

    /** Calls it now if the page was loaded by a return, and then for each return within the page. */
    @JSBody(
            params = "f",
            script =
                    "var entry = performance.getEntriesByType && performance.getEntriesByType('navigation')[0]; entry && (entry.type === 'reload' || entry.type === 'back_forward') && f(); addEventListener('popstate', f, true);")
    private static native void onReturn(JSObject f);

    // Storage may be forbidden or full.
    @JSBody(params = "name", script = "try { return sessionStorage.getItem(name) || ''; } catch (e) { return ''; }")
    private static native String load(String name);

    @JSBody(
            params = {"name", "text"},
            script = "try { sessionStorage.setItem(name, text); } catch (e) {}")
    private static native void store(String name, String text);

    @JSBody(params = "name", script = "try { sessionStorage.removeItem(name); } catch (e) {}")
    private static native void remove(String name);
}

package dev.tealist.plugin.find;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Tells of links to a text fragment, so that the data can be searched at once. The browser would have to wait for the
 * hidden copies and lay them all out, which takes seconds. It keeps the fragment out of {@code location}, but not out of
 * the navigation's own address.
 */
final class FragmentLinks {
    /** A view that is made again, as on coming back to a route, must not go to the fragment again. */
    private static @Nullable String followed;

    private FragmentLinks() {}

    /** Calls {@code onLink} now if the page was opened by such a link, and then for each that stays in the page. */
    static void listen(HTMLElement host, Cleanup cleanup, Consumer<String> onLink) {
        JSObject window = Dom.windowOf(host);
        // Browsers ignore a fragment that another page could watch being scrolled to, and so must we.
        if (Js.get(window, "top") != window || Js.isTruthy(Js.get(window, "opener"))) {
            return;
        }
        JSObject navigation = Js.get(window, "navigation");
        if (Js.isNil(navigation)) {
            cleanup.listen(window, "hashchange", event -> onLink.accept(Js.toText(Js.get(event, "newURL"))));
            return;
        }
        cleanup.listen(navigation, "navigate", event -> {
            JSObject destination = Js.get(event, "destination");
            if (Events.flag(destination, "sameDocument") && !Js.isText(Js.get(event, "navigationType"), "traverse")) {
                onLink.accept(Js.toText(Js.get(destination, "url")));
            }
        });
        String address = openedAt(window);
        if (!Js.sameText(address, followed)) {
            onLink.accept(address);
        }
    }

    static void markFollowed(String address) {
        followed = address;
    }

    /** The browser goes to the first match in the page, so one before the view is not the view's to show. */
    static boolean isShownBefore(HTMLElement host, Phrase phrase) {
        boolean found = false;
        for (HTMLElement level = host; level != null && !found; level = Dom.layoutParent(level)) {
            HTMLElement other = Dom.related(level, "previousElementSibling");
            for (; other != null && !found; other = Dom.related(other, "previousElementSibling")) {
                found = Dom.hasBox(other) && phrase.isIn(Js.toText(Js.get(other, "innerText")));
            }
        }
        return found;
    }

    /** Empty after a reload or a step through the history, which restore the reader's own place. */
    @JSBody(
            params = "scope",
            script =
                    "var load = scope.performance.getEntriesByType('navigation')[0], entry = scope.navigation.currentEntry;"
                            + "return load && load.type === 'navigate' && entry ? entry.url : '';")
    private static native String openedAt(JSObject scope);
}

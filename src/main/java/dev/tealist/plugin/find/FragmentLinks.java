package dev.tealist.plugin.find;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Follows a link to a text fragment by searching the data at once. The browser would have to wait for the
 * hidden copies and lay them all out, which takes seconds. It keeps the fragment out of {@code location}, but not out of
 * the navigation's own address.
 */
final class FragmentLinks<T> extends Part<T> {
    /** How long a browser goes on looking for a text fragment. */
    private static final double BROWSER_SEARCH_MS = 4000;

    /** A view that is made again, as on coming back to a route, must not go to the fragment again. */
    private static @Nullable String followed;

    private final FindMatch<T> match;
    private final Supplier<HiddenText> copies;
    private final ToIntFunction<Phrase> rowWith;
    private final Cleanup suspension = new Cleanup();

    /** A link that waits for the view to have rows. */
    private @Nullable Link pending;

    private record Link(String address, Phrase phrase) {}

    FragmentLinks(ViewParts<T> view, FindMatch<T> match, Supplier<HiddenText> copies, ToIntFunction<Phrase> rowWith) {
        super(view);
        this.match = match;
        this.copies = copies;
        this.rowWith = rowWith;
    }

    void followOpeningLink() {
        JSObject window = Dom.windowOf(elements.host());
        String opening = isWatchable(window) || Js.isNil(Js.get(window, "navigation")) ? "" : openedAt(window);
        if (!Js.sameText(opening, followed)) {
            follow(opening);
        }
    }

    /** Follows each link that stays in the page. */
    void listen(Cleanup cleanup) {
        JSObject window = Dom.windowOf(elements.host());
        if (isWatchable(window)) {
            return;
        }
        JSObject navigation = Js.get(window, "navigation");
        if (Js.isNil(navigation)) {
            cleanup.listen(window, "hashchange", event -> follow(Js.toText(Js.get(event, "newURL"))));
            return;
        }
        cleanup.listen(navigation, "navigate", event -> {
            JSObject destination = Js.get(event, "destination");
            if (Events.flag(destination, "sameDocument") && !Js.isText(Js.get(event, "navigationType"), "traverse")) {
                String address = Js.toText(Js.get(destination, "url"));
                follow(address);
                followAgainAfterBrowser(address);
            }
        });
    }

    void followPending() {
        Link link = pending;
        if (link == null || data.count() == 0 || !passes.isDisplayed()) {
            return;
        }
        pending = null;
        int row = isShownBeforeView(link.phrase()) ? -1 : rowWith.applyAsInt(link.phrase());
        if (row >= 0) {
            followed = link.address();
            suspendCopies();
            match.showWords(link.phrase(), row);
        }
    }

    void forgetPending() {
        pending = null;
    }

    void resumeCopies() {
        suspension.run();
    }

    /** Browsers ignore a fragment that another page could watch being scrolled to, and so must we. */
    private static boolean isWatchable(JSObject window) {
        return Js.get(window, "top") != window || Js.isTruthy(Js.get(window, "opener"));
    }

    private void follow(String address) {
        Phrase phrase = Phrase.ofTextFragment(address);
        if (phrase != null) {
            resumeCopies();
            pending = new Link(address, phrase);
            followPending();
            passes.flush();
        }
    }

    /** If the row does not show all of the text, Firefox finds no match, and scrolls the page to its top. */
    private void followAgainAfterBrowser(String address) {
        if (elements.scroller().isPage() && Js.sameText(address, followed)) {
            suspension.requestFrame(() -> follow(address));
        }
    }

    /** The browser's own search for the fragment then ends at the row, and does not lay out every copy first. */
    private void suspendCopies() {
        copies.get().suspend(suspension);
        suspension.startTimer(this::resumeCopies, BROWSER_SEARCH_MS);
    }

    /** The browser goes to the first match in the page, so one before the view is not the view's to show. */
    private boolean isShownBeforeView(Phrase phrase) {
        boolean found = false;
        for (HTMLElement level = elements.host(); level != null && !found; level = Dom.layoutParent(level)) {
            HTMLElement other = Dom.related(level, "previousElementSibling");
            for (; other != null && !found; other = Dom.related(other, "previousElementSibling")) {
                found = Dom.hasBox(other) && phrase.isIn(Js.toText(Js.get(other, "innerText")));
            }
        }
        return found;
    }

    /** Empty after a reload or a step through the history, which restore the user's own place. */
    @JSBody(
            params = "scope",
            script =
                    "var load = scope.performance.getEntriesByType('navigation')[0], entry = scope.navigation.currentEntry;"
                            + "return load && load.type === 'navigate' && entry ? entry.url : '';")
    private static native String openedAt(JSObject scope);
}

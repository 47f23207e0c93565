package dev.tealist.plugin.server;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Destination;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Data;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.Scrolling;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Replaces a server's rows with the view's own, and then leaves. Rows that a framework has hydrated lend the view their
 * elements, and so keep their state. With a source, the server's rows stay until its first page has come.
 */
final class ServerRowsPlugin<T> extends Plugin<T> implements ViewSlots.ServedElements {
    /** It takes no room, but is still rendered, so nothing in it loses the focus before it is moved. */
    private static final String OUT_OF_THE_WAY = "position:fixed;top:0;width:100%;contain:strict";

    private final Data<T> data;
    private final RowAccess<T> rows;
    private final Scrolling scrolling;
    private final Passes passes;
    private final Plugins<T> plugins;
    private final ViewSlots<T> slots;
    private final Takeover takeover;
    private final @Nullable HTMLElement hydrated;
    private final @Nullable HTMLElement focused;
    private final Cleanup hidden = new Cleanup();
    private boolean waitsForPage;

    ServerRowsPlugin(ViewParts<T> view, Takeover takeover) {
        super(Rank.SERVER_ROWS);
        this.takeover = takeover;
        data = view.data();
        rows = view.rows();
        scrolling = view.scrolling();
        passes = view.passes();
        plugins = view.plugins();
        slots = view.slots();
        slots.servedElements = this;
        hydrated = takeover.wrapper();
        focused = takeover.focused();
        if (hydrated != null) {
            hydrated.getStyle().setCssText(OUT_OF_THE_WAY);
        } else if (data.items().knowsSize()) {
            takeover.remove();
        } else {
            waitsForPage = true;
            view.elements().standBy(takeover.firstNode(), hidden);
        }
    }

    @Override
    public void afterEdit(Change change) {
        stopWaiting();
    }

    @Override
    public void beforeLayout(Update update) {
        HTMLElement row = hydrated == null || focused == null ? null : rowAround(hydrated, focused);
        if (row != null) {
            rows.keep(Takeover.indexOf(row));
        }
    }

    @Override
    public @Nullable HTMLElement take(int index, @Nullable String part) {
        HTMLElement element = hydrated == null ? null : find(hydrated, index, Js.of(part));
        if (element != null) {
            element.removeAttribute("data-served");
            element.removeAttribute("style");
        }
        return element;
    }

    @Override
    public void afterPass(Update update) {
        stopWaiting();
        if (waitsForPage || !passes.isDisplayed()) {
            return;
        }
        if (hydrated != null) {
            Dom.remove(hydrated);
        }
        // A browser with no moveBefore takes the focus from an element that is moved.
        if (focused != null && isFocusLost(focused)) {
            Dom.focusInPlace(focused);
        }
        plugins.remove(this);
    }

    @Override
    public void destroy() {
        slots.servedElements = new ViewSlots.ServedElements() {};
    }

    private void stopWaiting() {
        if (waitsForPage && data.items().knowsSize()) {
            waitsForPage = false;
            Destination place = takeover.placeOfUser();
            takeover.remove();
            hidden.run();
            if (place != null && scrolling.request() == null) {
                scrolling.setDestination(place);
            }
            passes.request();
        }
    }

    /** A row may hold the hydrated rows of another view, which are passed over. */
    @JSBody(
            params = {"wrapper", "index", "part"},
            script =
                    "return Array.from(wrapper.querySelectorAll(part === null ? '[data-served][data-index=\"' + index + '\"]' : '[data-index=\"' + index + '\"]>[data-served]'))"
                            + ".find(function (e) { return e.closest('[data-tealist=served]') === wrapper && (part === null || (e.dataset.field || e.dataset.part) === part); }) || null;")
    private static native @Nullable HTMLElement find(HTMLElement wrapper, int index, @Nullable JSObject part);

    @JSBody(
            params = {"wrapper", "e"},
            script =
                    "return Array.from(wrapper.querySelectorAll('[data-index]')).find(function (row) { return row.contains(e); }) || null;")
    private static native @Nullable HTMLElement rowAround(HTMLElement wrapper, HTMLElement e);

    @JSBody(params = "e", script = "return e.ownerDocument.activeElement === e.ownerDocument.body;")
    private static native boolean isFocusLost(HTMLElement e);
}

package dev.tealist.plugin.server;

import dev.tealist.browser.Dom;
import dev.tealist.browser.NativeArray;
import dev.tealist.engine.Destination;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What a server has put into a host, from when a view opens there until the view's own rows have replaced it. */
final class Takeover {
    private final HTMLElement host;
    private final ViewSettings<?> settings;
    private final Axis axis;
    private final NativeArray nodes = NativeArray.create();

    private final @Nullable HTMLElement focused;

    /** Runs when the view has been destroyed. */
    private final Cleanup restore;

    Takeover(HTMLElement host, ViewSettings<?> settings, Cleanup restore) {
        this.host = host;
        this.settings = settings;
        this.restore = restore;
        axis = new Axis(settings.horizontal, settings.horizontal && Dom.isRightToLeft(host));
        NativeArray children = NativeArray.from(host.getChildNodes());
        for (int i = 0; i < children.getLength(); i++) {
            JSObject child = children.get(i);
            if (isServers(child) && child != settings.header && child != settings.footer && child != settings.empty) {
                nodes.push(child);
            }
        }
        HTMLElement active = Dom.focusedNear(host);
        focused = Dom.contains(host, active) ? active : null;
        double scrolled = axis.scrollOffset(host);
        restore.add(() -> axis.scrollTo(host, scrolled));
    }

    static boolean isNeeded(HTMLElement host) {
        return rowsIn(host).getLength() > 0 || wrapperIn(host) != null;
    }

    /** Null before the first row, where the scroller's position says it all. */
    @Nullable
    Destination placeOfUser() {
        JSObject given = settings.scroller == null ? host : settings.scroller;
        HTMLElement scroller = Dom.isElement(given) ? (HTMLElement) given : null;
        double edge =
                scroller == null ? 0 : axis.paintedStart(scroller) + axis.border(Dom.computedStyle(scroller), false);
        NativeArray rows = rowsIn(host);
        for (int i = 0; i < rows.getLength(); i++) {
            HTMLElement row = (HTMLElement) rows.get(i);
            double start = axis.paintedStart(row) - edge;
            if (start + axis.outerSize(row) > 1) {
                return indexOf(row) > 0 || start < 0 ? Destination.exactly(indexOf(row), start) : null;
            }
        }
        return null;
    }

    /** What had the focus inside the host when the view opened. */
    @Nullable
    HTMLElement focused() {
        return focused;
    }

    @Nullable
    JSObject firstNode() {
        return nodes.getLength() == 0 ? null : nodes.get(0);
    }

    /** The element around rows that a framework has hydrated, if there is one. */
    @Nullable
    HTMLElement wrapper() {
        return wrapperIn(host);
    }

    /** Takes it all out of the host. It comes back when the view is destroyed. */
    void remove() {
        for (int i = nodes.getLength() - 1; i >= 0; i--) {
            restore.borrow((HTMLElement) nodes.get(i), host.getOwnerDocument().createElement("div"), null);
        }
    }

    static int indexOf(HTMLElement row) {
        return (int) Dom.numberAttribute(row, "data-index");
    }

    @JSBody(
            params = "host",
            script =
                    "return host.querySelectorAll(':scope>[data-index],:scope>*>[data-index],:scope>[data-tealist] [data-index]');")
    private static native NativeArray rowsIn(HTMLElement host);

    @JSBody(params = "host", script = "return host.querySelector(':scope>[data-tealist=served]');")
    private static native @Nullable HTMLElement wrapperIn(HTMLElement host);

    @JSBody(
            params = "n",
            script =
                    "return n.nodeType === 1 && (n.matches('[data-index],[data-group],[data-tealist]') || !!n.querySelector(':scope>[data-index]'));")
    private static native boolean isServers(JSObject n);
}

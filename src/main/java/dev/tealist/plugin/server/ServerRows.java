package dev.tealist.plugin.server;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.engine.Destination;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Rows that a server has put into the host. The view's own take their place, and the reader keeps theirs. */
public final class ServerRows<T> extends PluginSettings<T> {
    private ServerRows() {
        super(Rank.SERVER_ROWS);
    }

    public static <T> void enable(ViewSettings<T> settings) {
        settings.edit(new ServerRows<T>());
    }

    public static boolean areIn(HTMLElement host) {
        return rowsIn(host).getLength() > 0;
    }

    /** Takes the rows out until {@code cleanup} runs. Returns where the user was among them, if anywhere. */
    @Override
    public @Nullable Destination beforeOpen(HTMLElement host, ViewSettings<T> settings, Cleanup cleanup) {
        NativeArray rows = rowsIn(host);
        if (rows.getLength() == 0) {
            return null;
        }
        Axis axis = new Axis(settings.horizontal, settings.horizontal && Dom.isRightToLeft(host));
        Destination place = placeAmong(rows, host, settings, axis);
        double scrolled = axis.scrollOffset(host);
        cleanup.add(() -> axis.scrollTo(host, scrolled));
        NativeArray children = NativeArray.from(host.getChildNodes());
        for (int i = children.getLength() - 1; i >= 0; i--) {
            HTMLElement child = (HTMLElement) children.get(i);
            if (isServers(child) && child != settings.header && child != settings.footer && child != settings.empty) {
                cleanup.borrow(child, host.getOwnerDocument().createElement("div"), null);
            }
        }
        return place;
    }

    private static @Nullable Destination placeAmong(
            NativeArray rows, HTMLElement host, ViewSettings<?> settings, Axis axis) {
        JSObject given = settings.scroller == null ? host : settings.scroller;
        HTMLElement scroller = Dom.isElement(given) ? (HTMLElement) given : null;
        double edge =
                scroller == null ? 0 : axis.paintedStart(scroller) + axis.border(Dom.computedStyle(scroller), false);
        for (int i = 0; i < rows.getLength(); i++) {
            HTMLElement row = (HTMLElement) rows.get(i);
            double start = axis.paintedStart(row) - edge;
            double index = Dom.length(Js.get(row, "dataset"), "index");
            if (start + axis.outerSize(row) > 1) {
                // Before the first row, the scroller's position says it all.
                return index > 0 || start < 0 ? Destination.exactly((int) index, start) : null;
            }
        }
        return null;
    }

    @JSBody(
            params = "host",
            script =
                    "return host.querySelectorAll(':scope>[data-index],:scope>*>[data-index],:scope>[data-tealist] [data-index]');")
    private static native NativeArray rowsIn(HTMLElement host);

    @JSBody(
            params = "n",
            script =
                    "return n.nodeType === 1 && (n.matches('[data-index],[data-group],[data-tealist]') || !!n.querySelector(':scope>[data-index]'));")
    private static native boolean isServers(HTMLElement n);
}

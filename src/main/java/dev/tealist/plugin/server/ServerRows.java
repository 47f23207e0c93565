package dev.tealist.plugin.server;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.engine.Destination;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Rows that a server has put into the host. The view's own take their place, and the reader keeps theirs. */
public final class ServerRows {
    private ServerRows() {}

    /** Takes them out until {@code undo} runs. Returns where the reader was among them, if that is anywhere. */
    public static @Nullable Destination takeOver(HTMLElement host, ViewSettings<?> settings, Cleanup undo) {
        NativeArray rows = rowsIn(host);
        if (rows.getLength() == 0) {
            return null;
        }
        Axis axis = new Axis(settings.horizontal, settings.horizontal && Dom.isRightToLeft(host));
        Destination place = placeAmong(rows, host, settings, axis);
        double scrolled = axis.scrollOffset(host);
        undo.add(() -> axis.scrollTo(host, scrolled));
        NativeArray children = NativeArray.from(host.getChildNodes());
        for (int i = children.getLength() - 1; i >= 0; i--) {
            HTMLElement child = (HTMLElement) children.get(i);
            if (isServers(child) && child != settings.header && child != settings.footer && child != settings.empty) {
                undo.borrow(child, host.getOwnerDocument().createElement("div"), null);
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

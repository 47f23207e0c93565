package dev.tealist.plugin.server;

import dev.tealist.browser.Dom;
import dev.tealist.browser.NativeArray;
import dev.tealist.engine.Destination;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.ServerRenderedRows;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What a server has put into a host, from when a view opens there until the view's own rows have replaced it. */
public final class Takeover {
    private final HTMLElement host;
    private final ViewSettings<?> settings;

    private final NativeArray nodes = NativeArray.create();

    /** Runs when the view has been destroyed. */
    private final Cleanup restore;

    Takeover(HTMLElement host, ViewSettings<?> settings, Cleanup restore) {
        this.host = host;
        this.settings = settings;
        this.restore = restore;
        Axis axis = ServerRenderedRows.axisOf(host, settings);
        NativeArray children = NativeArray.from(host.getChildNodes());
        for (int i = 0; i < children.getLength(); i++) {
            JSObject child = children.get(i);
            if (isServers(child) && child != settings.header && child != settings.footer && child != settings.empty) {
                nodes.push(child);
            }
        }

        double scrolled = axis.scrollOffset(host);
        restore.add(() -> axis.scrollTo(host, scrolled));
    }

    public static boolean isNeeded(HTMLElement host) {
        return rowsIn(host).getLength() > 0;
    }

    @Nullable
    Destination placeOfUser() {
        return ServerRenderedRows.placeOfUser(rowsIn(host), host, settings);
    }

    @Nullable
    JSObject firstNode() {
        return nodes.getLength() == 0 ? null : nodes.get(0);
    }

    /** Takes it all out of the host. It comes back when the view is destroyed. */
    void remove() {
        for (int i = nodes.getLength() - 1; i >= 0; i--) {
            restore.borrow(Dom.asElement(nodes.get(i)), host.getOwnerDocument().createElement("div"), null);
        }
    }

    @JSBody(
            params = "host",
            script =
                    "return host.querySelectorAll(':scope>[data-index],:scope>*>[data-index],:scope>table>*>[data-index],:scope>*>table>*>[data-index],:scope>[data-tealist] [data-index]');")
    private static native NativeArray rowsIn(HTMLElement host);

    @JSBody(
            params = "n",
            script =
                    "return n.nodeType === 1 && (n.matches('[data-index],[data-group],[data-tealist]') || !!n.querySelector(':scope>[data-index],:scope>tbody>[data-index],:scope>table>tbody>[data-index]'));")
    private static native boolean isServers(JSObject n);
}

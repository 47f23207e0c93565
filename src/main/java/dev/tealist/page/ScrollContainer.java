package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Numbers;
import dev.tealist.engine.Viewport;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What scrolls the rows: the host, one of its ancestors or the page. It reads the viewport from it. */
public final class ScrollContainer {
    /** Far down a long spacer a rectangle is good to half a pixel, and that noise must not pass for a move. */
    private static final double LEAD_NOISE = 0.6;

    public final HTMLElement element;
    public final boolean isHost;
    public final boolean isPage;

    /** Where its scroll and input events arrive. */
    public final JSObject events;

    /** Its CSS padding, which sticky elements are placed from. */
    public double paddingStart;

    private final ViewElements skeleton;

    public ScrollContainer(ViewElements skeleton, JSObject target) {
        this.skeleton = skeleton;
        HTMLElement host = skeleton.host;
        HTMLElement page = Dom.pageScrollerOf(host);
        isPage = !Dom.isElement(target) || target == page || lendsOverflowToPage((HTMLElement) target);
        element = isPage ? page : (HTMLElement) target;
        events = isPage ? Dom.windowOf(host) : target;
        isHost = element == host && !isPage;
    }

    /** The nearest ancestor that scrolls along this axis, or else the page. */
    public static JSObject around(HTMLElement host, Axis axis) {
        HTMLElement page = Dom.pageScrollerOf(host);
        for (HTMLElement outer = Dom.layoutParent(host); outer != null; outer = Dom.layoutParent(outer)) {
            JSObject overflow = Js.get(Dom.computedStyle(outer), axis.overflow());
            boolean scrolls = Js.isText(overflow, "auto") || Js.isText(overflow, "scroll");
            if (scrolls && axis.clientSize(outer) < axis.clientSize(host) && !lendsOverflowToPage(outer)) {
                return outer;
            }
        }
        return page;
    }

    /** Where things stick. In an outer scroller, scroll padding is the room that the page's own fixed bars take. */
    public double stickyLine(Viewport viewport) {
        return isHost ? 0 : viewport.paddingStart;
    }

    /** Reads all that surrounds the rows, given the spacer's length. */
    public void measure(Axis axis, ViewSettings<?> settings, double length, Viewport viewport) {
        HTMLElement host = skeleton.host;
        JSObject style = Dom.computedStyle(isPage ? host.getOwnerDocument().getDocumentElement() : element);
        JSObject hostStyle = Dom.computedStyle(host);
        viewport.size = axis.clientSize(element);
        viewport.pixelRatio = Js.number(Dom.windowOf(host), "devicePixelRatio");
        viewport.cover = skeleton.fitHead(axis);
        viewport.before = axis.padding(hostStyle, false) + outerSize(axis, skeleton.header.element) + viewport.cover;
        viewport.after = axis.padding(hostStyle, true) + outerSize(axis, skeleton.footer.element);

        paddingStart = isPage ? 0 : axis.padding(style, false);

        double lead = lead(axis, style) + viewport.cover;
        if (Math.abs(lead - viewport.lead) > LEAD_NOISE) {
            viewport.lead = lead;
        }
        double scrollSize = axis.scrollSize(element);
        double trail = scrollSize - viewport.lead - length;
        viewport.trail = scrollSize <= viewport.size || Numbers.near(trail, viewport.after) ? viewport.after : trail;
        if (isHost) {
            viewport.after = viewport.trail;
        }
        viewport.paddingStart = padding(settings.paddingStart, style, axis.scrollPadding(false), viewport);
        viewport.paddingEnd = padding(settings.paddingEnd, style, axis.scrollPadding(true), viewport);
    }

    /** The distance from the start of the scroller's content to the spacer. */
    private double lead(Axis axis, JSObject style) {
        HTMLElement spacer = skeleton.spacer;
        double border = isPage ? 0 : axis.border(style, false);
        double painted = axis.paintedStart(spacer) + axis.scrollOffset(element) - border;
        if (isPage) {
            painted += axis.reversed() ? axis.clientSize(element) : 0;
        } else {
            painted -= axis.paintedStart(element);
        }
        // Rectangles are exact until something is scaled; laid-out offsets are only ever rounded.
        double paintedSize = Js.number(skeleton.host.getBoundingClientRect(), axis.size());
        double size = axis.boxSize(skeleton.host, Dom.computedStyle(skeleton.host));
        double laidOut = axis.laidOutStart(spacer) - axis.laidOutStart(element) - border;
        boolean undistorted = isPage ? Math.abs(paintedSize - size) < 1 + size / 1e5 : Math.abs(painted - laidOut) < 2;
        return undistorted ? painted : laidOut;
    }

    public static boolean lendsOverflowToPage(HTMLElement element) {
        HTMLElement root = element.getOwnerDocument().getDocumentElement();
        return element == root
                || (element == element.getOwnerDocument().getBody()
                        && Js.isText(Js.get(Dom.computedStyle(root), "overflow"), "visible"));
    }

    private static double padding(double given, JSObject style, String name, Viewport viewport) {
        if (!Double.isNaN(given)) {
            return given;
        }
        return Dom.length(style, name) * (Dom.isPercentage(style, name) ? viewport.size / 100 : 1);
    }

    private static double outerSize(Axis axis, @Nullable HTMLElement element) {
        return element == null ? 0 : axis.outerSize(element);
    }
}

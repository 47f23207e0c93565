package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Viewport;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What scrolls the rows: the host, one of its ancestors, or the page. */
public final class ScrollContainer {
    private final HTMLElement element;
    private final JSObject eventTarget;
    private final boolean isHost;
    private final boolean isPage;
    private double paddingStart;

    /** The target is an element or a window. */
    public ScrollContainer(HTMLElement host, JSObject target) {
        HTMLElement page = Dom.pageScrollerOf(host);
        isPage = !Dom.isElement(target) || target == page || lendsOverflowToPage((HTMLElement) target);
        element = isPage ? page : (HTMLElement) target;
        eventTarget = isPage ? Dom.windowOf(host) : target;
        isHost = element == host && !isPage;
    }

    /** The nearest ancestor that scrolls along this axis, or else the page. */
    public static JSObject around(HTMLElement host, Axis axis) {
        for (HTMLElement outer = Dom.layoutParent(host); outer != null; outer = Dom.layoutParent(outer)) {
            JSObject overflow = Js.get(Dom.computedStyle(outer), axis.overflow());
            boolean scrolls = Js.isText(overflow, "auto") || Js.isText(overflow, "scroll");
            if (scrolls && axis.clientSize(outer) < axis.clientSize(host) && !lendsOverflowToPage(outer)) {
                return outer;
            }
        }
        return Dom.pageScrollerOf(host);
    }

    public HTMLElement element() {
        return element;
    }

    /** Where its scroll and input events arrive. */
    public JSObject eventTarget() {
        return eventTarget;
    }

    public boolean isHost() {
        return isHost;
    }

    public boolean isPage() {
        return isPage;
    }

    /** Its computed style. It also notes the padding, for {@link #stickyInset}. */
    public JSObject readStyle(Axis axis) {
        JSObject style = Dom.computedStyle(isPage ? element.getOwnerDocument().getDocumentElement() : element);
        paddingStart = isPage ? 0 : axis.padding(style, false);
        return style;
    }

    /** How far from the viewport's start things stick. In an outer scroller, fixed bars take the scroll padding. */
    public double stickyLine(Viewport viewport) {
        return isHost ? 0 : viewport.paddingStart;
    }

    /** The CSS inset that sticks an element this far from the viewport's start. CSS counts from inside the padding. */
    public double stickyInset(double distance) {
        return distance - paddingStart;
    }

    /** The overflow of the root element, and often that of the body, applies to the page instead. */
    private static boolean lendsOverflowToPage(HTMLElement element) {
        HTMLElement root = element.getOwnerDocument().getDocumentElement();
        return element == root
                || (element == element.getOwnerDocument().getBody()
                        && Js.isText(Js.get(Dom.computedStyle(root), "overflow"), "visible"));
    }
}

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
    private boolean startsAtEnd;
    private boolean snaps;

    private final Cleanup suspension = new Cleanup();
    private final Cleanup flingStop = new Cleanup();

    /** The target is an element or a window. */
    public ScrollContainer(HTMLElement host, JSObject target) {
        HTMLElement page = Dom.pageScrollerOf(host);
        isPage = !Dom.isElement(target) || target == page || lendsOverflowToPage(Dom.asElement(target));
        element = isPage ? page : Dom.asElement(target);
        eventTarget = isPage ? Dom.windowOf(host) : target;
        isHost = element == host && !isPage;
    }

    /** The nearest ancestor that scrolls along this axis, or else the page. */
    public static HTMLElement around(HTMLElement host, Axis axis) {
        // An ancestor with no limit to its size has grown with the host. It may overflow too, but not because of that.
        boolean hostIsShort = axis.clientSize(host) < axis.clientSize(Dom.pageScrollerOf(host));
        for (HTMLElement outer = Dom.layoutParent(host); outer != null; outer = Dom.layoutParent(outer)) {
            boolean scrolls = hostIsShort
                    ? axis.scrolls(outer)
                    : axis.allowsScrolling(outer) && axis.clientSize(outer) < axis.clientSize(host);
            if (scrolls && !lendsOverflowToPage(outer)) {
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

    /** Whether it is a reversed flex container, whose own scroll position counts back from the end. */
    public boolean startsAtEnd() {
        return startsAtEnd;
    }

    /** Whether it has scroll snapping. */
    public boolean snaps() {
        return snaps;
    }

    /** A smooth scroll passes through positions that snapping would not allow, so it turns that off meanwhile. */
    public void suspendSnapping() {
        if (snaps && suspension.isEmpty()) {
            suspension.setStyle(
                    isPage ? element.getOwnerDocument().getDocumentElement() : element, "scrollSnapType", "none");
        }
    }

    public void resumeSnapping() {
        suspension.run();
    }

    /** A fling outlives a write to the position. It ends if the user cannot scroll for a frame. */
    public void stopFling(Axis axis) {
        HTMLElement root = element.getOwnerDocument().getDocumentElement();
        HTMLElement body = element.getOwnerDocument().getBody();
        HTMLElement styled = !isPage ? element : body != null && lendsOverflowToPage(body) ? body : root;
        if (!axis.horizontal() && !isPage && scrollbarWidth() > 1) {
            flingStop.setStyle(element, "scrollbarGutter", "stable");
        }
        flingStop.setStyle(styled, axis.overflow(), "hidden");
        flingStop.requestFrame(() -> flingStop.requestFrame(flingStop));
    }

    /** Meanwhile its style says that it does not scroll. */
    public boolean isStoppingFling() {
        return !flingStop.isEmpty();
    }

    public void restoreStyleWith(Cleanup undo) {
        undo.add(suspension);
        undo.add(flingStop);
    }

    /** The viewport's size. Once a phone's URL bar has slid away, the page shows more than its client height. */
    public double size(Axis axis) {
        double size = axis.clientSize(element);
        JSObject visual = isPage && !axis.horizontal() ? Js.get(eventTarget, "visualViewport") : null;
        double seen = visual == null || Js.isNil(visual) ? 0 : Js.number(visual, "height") * Js.number(visual, "scale");
        return seen > size + 2 ? Math.floor(seen + 0.5) : size;
    }

    public double lastOffset(Axis axis) {
        return axis.scrollSize(element) - size(axis);
    }

    /** Returns its computed style, and notes what the other methods need from it. */
    public JSObject readStyle(Axis axis) {
        JSObject style = Dom.computedStyle(isPage ? element.getOwnerDocument().getDocumentElement() : element);
        paddingStart = isPage ? 0 : axis.padding(style, false);
        snaps = !suspension.isEmpty() || !Js.isText(Js.get(style, "scrollSnapType"), "none");
        JSObject display = Js.get(style, "display");
        startsAtEnd = !isPage
                && (Js.isText(display, "flex") || Js.isText(display, "inline-flex"))
                && Js.isText(Js.get(style, "flexDirection"), axis.horizontal() ? "row-reverse" : "column-reverse");
        return style;
    }

    /** The scroll position, from the start of the content. */
    public double offset(Axis axis) {
        return axis.scrollOffset(element) + origin(axis);
    }

    /** How far the content's start is from where the browser counts positions. */
    public double origin(Axis axis) {
        return startsAtEnd ? axis.scrollSize(element) - axis.clientSize(element) : 0;
    }

    public void scrollTo(Axis axis, double offset) {
        if (snaps) {
            // With scrollBy the browser would take the next snap position in that direction, not the nearest.
            axis.scroll(element, "scrollTo", offset - origin(axis));
        } else {
            axis.scrollTo(element, offset - origin(axis));
        }
    }

    /** Where the viewport starts on the screen. */
    public double paintedStart(Axis axis) {
        return isPage ? (axis.reversed() ? -axis.clientSize(element) : 0) : axis.paintedStart(element);
    }

    /** Whether a wheel or a touch on this element would scroll something inside this scroller first. */
    public boolean hasScrollerAround(HTMLElement target, Axis axis) {
        for (HTMLElement step = target; step != null && step != element; step = Dom.layoutParent(step)) {
            if (axis.scrolls(step) && !lendsOverflowToPage(step)) {
                return true;
            }
        }
        return false;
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

    /** The room that its vertical scrollbar takes. */
    public double scrollbarWidth() {
        JSObject style = Dom.computedStyle(element);
        Axis across = new Axis(true, false);
        double borders = across.border(style, false) + across.border(style, true);
        return element.getOffsetWidth() - element.getClientWidth() - borders;
    }
}

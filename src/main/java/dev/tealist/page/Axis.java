package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The direction that rows run in. It holds every name that differs between down, rightward and leftward. */
public record Axis(boolean horizontal, boolean reversed) {
    private static final double SHORT_WAY = 10_000;

    /** Distances along the axis times this are distances on the screen. */
    public int sign() {
        return reversed ? -1 : 1;
    }

    public String size() {
        return horizontal ? "width" : "height";
    }

    public String start() {
        return horizontal ? (reversed ? "right" : "left") : "top";
    }

    /** The inset at the start, which follows the direction by itself. */
    public String logicalStart() {
        return horizontal ? "insetInlineStart" : "top";
    }

    public String overflow() {
        return horizontal ? "overflowX" : "overflowY";
    }

    String margins() {
        return horizontal ? "marginInline" : "marginBlock";
    }

    String paddings() {
        return horizontal ? "paddingInline" : "paddingBlock";
    }

    public String scrollPadding(boolean atEnd) {
        if (horizontal) {
            return atEnd == reversed ? "scrollPaddingLeft" : "scrollPaddingRight";
        }
        return atEnd ? "scrollPaddingBottom" : "scrollPaddingTop";
    }

    public double clientSize(HTMLElement element) {
        return horizontal ? element.getClientWidth() : element.getClientHeight();
    }

    public double clientCrossSize(HTMLElement element) {
        return horizontal ? element.getClientHeight() : element.getClientWidth();
    }

    public double scrollSize(HTMLElement element) {
        return horizontal ? element.getScrollWidth() : element.getScrollHeight();
    }

    /** Whether the user can scroll the element along this axis. */
    public boolean scrolls(HTMLElement element) {
        return scrollSize(element) > clientSize(element) + 1 && allowsScrolling(element);
    }

    boolean allowsScrolling(HTMLElement element) {
        JSObject overflow = Js.get(Dom.computedStyle(element), overflow());
        return Js.isText(overflow, "auto") || Js.isText(overflow, "scroll");
    }

    /** The element's own value. {@link ScrollContainer#offset} allows for a scroller that starts at its end. */
    public double scrollOffset(HTMLElement element) {
        return horizontal ? sign() * Js.number(element, "scrollLeft") : Js.number(element, "scrollTop");
    }

    /** At once, whatever the page's {@code scroll-behavior}. */
    public void scrollTo(HTMLElement element, double offset) {
        double distance = offset - scrollOffset(element);
        // Small corrections use scrollBy: with scrollTo, Firefox drops the wheel events that it has yet to apply.
        boolean relative = Math.abs(distance) < SHORT_WAY;
        scroll(element, relative ? "scrollBy" : "scrollTo", relative ? distance : offset);
    }

    void scroll(HTMLElement element, String method, double amount) {
        JSObject options = Js.object();
        Js.set(options, horizontal ? "left" : "top", sign() * amount);
        Js.set(options, "behavior", "instant");
        Dom.scroll(element, method, options);
    }

    public void translate(HTMLElement element, double distance) {
        Dom.translate(element, horizontal ? "translateX" : "translateY", sign() * distance);
    }

    public double margin(JSObject style, boolean atEnd) {
        if (horizontal) {
            return Dom.length(style, atEnd == reversed ? "marginLeft" : "marginRight");
        }
        return atEnd ? Dom.length(style, "marginBottom") : Dom.length(style, "marginTop");
    }

    public double padding(JSObject style, boolean atEnd) {
        if (horizontal) {
            return Dom.length(style, atEnd == reversed ? "paddingLeft" : "paddingRight");
        }
        return atEnd ? Dom.length(style, "paddingBottom") : Dom.length(style, "paddingTop");
    }

    public double border(JSObject style, boolean atEnd) {
        if (horizontal) {
            return Dom.length(style, atEnd == reversed ? "borderLeftWidth" : "borderRightWidth");
        }
        return atEnd ? Dom.length(style, "borderBottomWidth") : Dom.length(style, "borderTopWidth");
    }

    /**
     * The border box's size. It comes from the computed style, which has fractions as {@code offsetHeight} has not,
     * and which no ancestor's transform or zoom distorts as it does a bounding rectangle.
     */
    public double boxSize(HTMLElement element, JSObject style) {
        double size = horizontal ? Dom.length(style, "width") : Dom.length(style, "height");
        if (Js.isText(Js.get(style, "boxSizing"), "content-box")) {
            size += padding(style, false) + padding(style, true) + border(style, false) + border(style, true);
        }
        // The computed size leaves out an element's own scrollbar, and is not 0 for one that is not displayed.
        double rounded = horizontal ? element.getOffsetWidth() : element.getOffsetHeight();
        return Math.abs(size - rounded) > 1 ? rounded : size;
    }

    /** The margin box's size. */
    public double outerSize(HTMLElement element) {
        JSObject style = Dom.computedStyle(element);
        return margin(style, false) + boxSize(element, style) + margin(style, true);
    }

    public double reportedSize(JSObject resizeEntry) {
        JSObject box = Js.get(Js.get(resizeEntry, "borderBoxSize"), Js.of(0));
        return horizontal ? Js.number(box, "inlineSize") : Js.number(box, "blockSize");
    }

    /** Where the border box starts on the screen. */
    public double paintedStart(HTMLElement element) {
        return startOf(element.getBoundingClientRect());
    }

    public double startOf(JSObject rectangle) {
        return sign() * Js.number(rectangle, start());
    }

    public double endOf(JSObject rectangle) {
        return startOf(rectangle) + Js.number(rectangle, size());
    }

    /** Where the border box starts in the page as laid out: in whole pixels, before any transform or scrolling. */
    public double laidOutStart(HTMLElement element) {
        double start = reversed ? element.getOffsetWidth() : 0;
        for (HTMLElement step = element; step != null; step = Dom.related(step, "offsetParent")) {
            start += horizontal ? step.getOffsetLeft() : step.getOffsetTop();
            if (step != element) {
                start += Js.number(step, horizontal ? "clientLeft" : "clientTop");
            }
        }
        return sign() * start;
    }
}

package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Finds what content is in a stretch of the screen, much as the browser's scroll anchoring does. */
public final class InSight {
    private static final int TEXT_NODE = 3;

    /** The view keeps these in the middle of their row, so they move whenever it grows. */
    private static final String CENTRED_PARTS = "[data-part=toggle],[data-part=checkbox]";

    private InSight() {}

    /**
     * The first text, or element with no elements in it, that is in this node and reaches into the stretch. Content that
     * does not move with the page is left out. The bounds are as {@link Axis#paintedStart} gives them.
     */
    public static @Nullable JSObject firstIn(JSObject node, Axis axis, double start, double end) {
        boolean isElement = Dom.isElement(node);
        if (!isElement && Js.number(node, "nodeType") != TEXT_NODE) {
            return null;
        }
        JSObject box = boxOf(node, -1);
        // An element with display: contents has no size, though its children do.
        boolean hasSize = Js.number(box, axis.size()) > 0;
        if (hasSize && (endOfContent(node, box, axis) <= start + 0.5 || axis.startOf(box) >= end)) {
            return null;
        }
        if (!isElement) {
            return hasSize ? node : null;
        }
        HTMLElement element = Dom.asElement(node);
        JSObject position = Js.get(Dom.computedStyle(element), "position");
        if (Js.isText(position, "fixed") || Js.isText(position, "sticky") || Events.matches(element, CENTRED_PARTS)) {
            return null;
        }
        boolean movesItsContent = isSpacer(element) || axis.scrolls(element);
        JSObject found = movesItsContent ? null : firstAmongChildren(element, axis, start, end);
        boolean isLeaf = movesItsContent || Js.number(element, "childElementCount") == 0;
        return found == null && isLeaf && hasSize ? node : found;
    }

    /** Of children that stand side by side, such as an icon and a long text, it takes what starts first. */
    public static @Nullable JSObject firstAmongChildren(HTMLElement parent, Axis axis, double start, double end) {
        JSObject found = null;
        double limit = end;
        for (JSObject child = firstChild(parent);
                child != null && limit > start;
                child = Dom.related(child, "nextSibling")) {
            if (found != null && Dom.isElement(child) && axis.startOf(boxOf(child, -1)) >= limit) {
                break;
            }
            JSObject inChild = firstIn(child, axis, start, limit);
            if (inChild != null) {
                found = inChild;
                limit = axis.startOf(boxOf(found, -1));
            }
        }
        return found;
    }

    /** Where a node with this rectangle ends, together with what hangs out of it. */
    public static double endOfContent(JSObject node, JSObject box, Axis axis) {
        HTMLElement element = Dom.asElement(node);
        boolean overflows = Dom.isElement(node)
                && axis.scrollSize(element) > axis.clientSize(element)
                && Js.isText(Js.get(Dom.computedStyle(element), axis.overflow()), "visible");
        return overflows ? axis.startOf(box) + axis.scrollSize(element) : axis.endOf(box);
    }

    /** The rectangle of an element, of a text, or of the character of a text at an offset that is not negative. */
    @JSBody(
            params = {"node", "at"},
            script = "if (node.nodeType === 1) return node.getBoundingClientRect();"
                    + "var range = node.ownerDocument.createRange(); range.selectNodeContents(node);"
                    + "if (at >= 0 && at < node.length) { range.setStart(node, at); range.setEnd(node, at + 1); }"
                    + "return range.getBoundingClientRect();")
    public static native JSObject boxOf(JSObject node, int at);

    @JSBody(params = "e", script = "return e.firstChild || (e.shadowRoot && e.shadowRoot.firstChild);")
    private static native @Nullable JSObject firstChild(HTMLElement e);

    @JSBody(params = "e", script = "return !!e.querySelector(':scope>[data-tealist]');")
    private static native boolean isSpacer(HTMLElement e);
}

package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.page.Axis;
import dev.tealist.page.InSight;
import dev.tealist.page.ScrollContainer;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Tells whether the scroll position belongs to other content too, so that a view must not correct it. */
public final class Neighbours {
    private Neighbours() {}

    /**
     * True if something in sight stands beside the host, or the host is in a row of another view. What comes before or
     * after the host does not count: a correction resizes the spacer too, and so leaves that where it is.
     */
    public static boolean shareScroller(HTMLElement host, ScrollContainer scroller, Axis axis) {
        JSObject hostBox = host.getBoundingClientRect();
        double start = scroller.paintedStart(axis);
        double end = start + axis.clientSize(scroller.element());
        for (HTMLElement level = host; level != null && level != scroller.element(); level = Dom.layoutParent(level)) {
            if (level != host && level.hasAttribute("data-tealist")) {
                return true;
            }
            JSObject parent = level.getParentNode();
            HTMLElement sibling = parent == null ? null : Dom.related(parent, "firstElementChild");
            for (; sibling != null; sibling = Dom.related(sibling, "nextElementSibling")) {
                JSObject box = sibling.getBoundingClientRect();
                boolean overlaps = axis.startOf(box) < axis.endOf(hostBox) - 1
                        && InSight.endOfContent(sibling, box, axis) > axis.startOf(hostBox) + 1;
                if (sibling != level && overlaps && InSight.firstIn(sibling, axis, start, end) != null) {
                    return true;
                }
            }
        }
        return false;
    }
}

package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Stands in for the rows that are not rendered, in a scroller with scroll snapping. Without it, the browser would pull
 * every jump back to the rendered rows. An area that is larger than the viewport lets the scroller stop anywhere in it.
 */
public final class SnapAreas {
    private final ViewElements elements;
    private final Cleanup areas = new Cleanup();
    private double renderedStart;
    private double renderedEnd;
    private double length;

    public SnapAreas(ViewElements elements) {
        this.elements = elements;
    }

    /** The rendered rows, of which {@code row} is one, reach from {@code start} to {@code end} in the spacer. */
    public void update(@Nullable HTMLElement row, double start, double end, double spacerLength) {
        if (row != null && start == renderedStart && end == renderedEnd && spacerLength == length) {
            return;
        }
        renderedStart = start;
        renderedEnd = end;
        length = row == null ? -1 : spacerLength;
        // They are replaced, not moved: the browser follows the element that it last snapped to.
        areas.run();
        if (row != null && snaps(row)) {
            add(0, start);
            add(end, spacerLength);
            // In WebKit, the End key stops only where an area starts.
            add(Math.max(end, spacerLength - 1), spacerLength);
        }
    }

    private void add(double start, double end) {
        if (end - start >= 1) {
            HTMLElement area = elements.addStrut(ViewElements.DOT + "scroll-snap-align:start", areas);
            Dom.stylePx(area, elements.axis().start(), start);
            Dom.stylePx(area, elements.axis().size(), end - start);
        }
    }

    /** Whether the row, or something in it, is a snap target. */
    private static boolean snaps(HTMLElement row) {
        return Dom.subtree(row).any(part -> !Js.isText(Js.get(Dom.computedStyle(part), "scrollSnapAlign"), "none"));
    }
}

package dev.tealist.widget.headless;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.engine.Numbers;
import dev.tealist.page.Axis;
import dev.tealist.page.ScrollContainer;
import dev.tealist.scroll.Neighbours;
import dev.tealist.scroll.ScrollController;
import dev.tealist.scroll.ScrollSync;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The scroll code for a virtualizer. The caller owns the content, and may give it a new length some time later. */
final class HeadlessScrollSync extends ScrollSync {
    private final ScrollContainer container;
    private final ObservedItems items;
    private Axis axis;

    HeadlessScrollSync(
            ScrollController controller, ScrollContainer container, boolean horizontal, ObservedItems items) {
        super(controller);
        this.container = container;
        this.items = items;
        axis = new Axis(horizontal, false);
        binding.setStyle(container.element(), "overflowAnchor", "none");
        binding.listen(container.eventTarget(), "focusin", passes.requester());
        binding.listen(container.eventTarget(), "focusout", event -> passes.requestFrame());
        listen(binding);
    }

    /** False if the thumb is not where it belongs although it could be, as after the scroller was hidden. */
    boolean isAlignedOrMoving() {
        return activity.isUserScrolling() || isAligned();
    }

    @Override
    protected Axis axis() {
        return axis;
    }

    @Override
    protected ScrollContainer container() {
        return container;
    }

    @Override
    protected boolean hasBox() {
        return axis.clientSize(container.element()) > 0 || axis.clientCrossSize(container.element()) > 0;
    }

    @Override
    protected void measure(boolean full) {
        HTMLElement scroller = container.element();
        axis = new Axis(axis.horizontal(), axis.horizontal() && Dom.isRightToLeft(scroller));
        viewport.size = container.size(axis);
        viewport.pixelRatio = Dom.pixelRatioOf(scroller);
        HTMLElement parent = activity.isUserScrolling() ? null : content();
        if (parent != null && parent != scroller) {
            double border = axis.border(Dom.computedStyle(scroller), false);
            double contentBefore = Math.max(0, axis.laidOutStart(parent) - axis.laidOutStart(scroller) - border);
            double length = Math.max(axis.clientSize(parent), axis.scrollSize(parent));
            double scrollSize = axis.scrollSize(scroller);
            viewport.contentBefore = contentBefore;
            viewport.contentAfter = scrollSize > viewport.size ? Math.max(0, scrollSize - contentBefore - length) : 0;
        }
    }

    @Override
    protected boolean isShared() {
        HTMLElement parent = content();
        return parent != null && Neighbours.shareScroller(parent, container, axis);
    }

    /** The browser moves the position back whenever the caller shortens the content. */
    @Override
    protected boolean wasPushedBack(double oldViewportSize) {
        return true;
    }

    /** The items' parent. If none is measured, it is the innermost element that has the length which the caller was given. */
    private @Nullable HTMLElement content() {
        HTMLElement found = items.parent();
        for (HTMLElement step = found == null ? container.element() : null; step != null; ) {
            found = step != container.element() && Numbers.near(axis.clientSize(step), mapping.length()) ? step : found;
            Elements longer = Elements.childrenOf(step)
                    .filter(child -> axis.scrollSize(child) > mapping.length() - 1 && mapping.length() > 0);
            step = longer.getLength() == 0 ? null : longer.get(0);
        }
        return found;
    }
}

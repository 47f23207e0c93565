package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.engine.Navigator;
import dev.tealist.page.Axis;
import dev.tealist.page.ViewElements;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.scroll.ScrollController;
import dev.tealist.spi.Data;
import dev.tealist.spi.Plugin;
import org.teavm.jso.JSObject;

/**
 * Takes the place of the {@link Pass} in a DOM that has no layout, such as jsdom in a unit test. It assumes a viewport,
 * and takes the estimates for the rows' sizes.
 */
final class AssumedPass<T> {
    // The viewport, unless the host's inline style gives it a size in pixels.
    private static final double WIDTH = 800;
    private static final double HEIGHT = 600;

    private final Data<T> data;
    private final ViewElements elements;
    private final Plugin<T> hooks;
    private final Navigator navigator;
    private final SizeEstimates<T> estimates;
    private final Layout<T> layout;
    private final PassScheduler scheduler;
    private final ScrollController scrolling;

    /** The host's scroll position when it was last read. A test may set it, and fire a scroll event. */
    private double offset;

    AssumedPass(LayoutParts<T> parts, Layout<T> layout, PassScheduler scheduler, ScrollController scrolling) {
        this.layout = layout;
        this.scheduler = scheduler;
        this.scrolling = scrolling;
        data = parts.view().data();
        elements = parts.view().elements();
        hooks = parts.view().plugins().hooks();
        navigator = parts.navigator();
        estimates = parts.estimates();
    }

    void run() {
        Axis axis = elements.axis();
        double width = sizeOr("width", WIDTH);
        double height = sizeOr("height", HEIGHT);
        navigator.viewport().setSize(axis.horizontal() ? width : height, 1);
        double crossSize = axis.horizontal() ? height : width;
        if (crossSize != navigator.viewport().crossSize) {
            navigator.viewport().setCrossSize(crossSize);
            estimates.forget();
        }
        scheduler.setDisplayed(true);
        if (axis.scrollOffset(elements.host()) != offset) {
            offset = axis.scrollOffset(elements.host());
            navigator.moveTo(offset);
            hooks.userScrolled(offset > 0);
        }
        elements.showEmptyNotice(
                data.count() == 0 && !hooks.expectsRows(), data.settings().empty, data.settings().emptyText);
        scrolling.beforeLayout();
        layout.beforeLayout(true);
        estimates.update();
        hooks.chooseDestination();
        navigator.layOut();
        if (!scheduler.isDestroyed()) {
            hooks.place(navigator.position());
            scheduler.endLayout();
            scrolling.afterLayout();
        }
        hooks.afterPass();
    }

    private double sizeOr(String name, double assumed) {
        JSObject style = elements.host().getStyle();
        double size = Dom.length(style, name);
        return Js.isText(Js.get(style, name), Text.pixels(size)) ? size : assumed;
    }
}

package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.ViewElements;
import dev.tealist.rows.RenderedRows;
import dev.tealist.spi.Data;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Update;
import org.teavm.jso.JSObject;

/** While the page is being printed, renders every row up to {@code printLimit}, in plain flow. */
final class Printing<T> {
    private final Data<T> data;
    private final ViewElements elements;
    private final Plugin<T> plugins;
    private final RenderedRows<T> rows;
    private final Layout<T> layout;
    private final PassScheduler scheduler;
    private final Cleanup listeners = new Cleanup();
    private final Cleanup backToScreen = new Cleanup();
    private boolean active;
    private boolean rendered;

    Printing(LayoutParts<T> parts, Layout<T> layout, Plugin<T> plugins, PassScheduler scheduler) {
        this.layout = layout;
        this.scheduler = scheduler;
        data = parts.view().data();
        elements = parts.view().elements();
        this.plugins = plugins;
        rows = parts.rows();
        JSObject window = Dom.windowOf(elements.host());
        elements.links().add(listeners, undo -> {
            undo.listen(window, "beforeprint", event -> start());
            undo.listen(window, "afterprint", event -> end());
        });
    }

    /** While it is, {@link #run} takes the place of the pass. */
    boolean isActive() {
        return active;
    }

    /** The paper's width and the scrolling that printing causes must not change the user's place, so it reads neither. */
    void run() {
        if (!rendered) {
            rendered = true;
            rows.show(0, Math.min(data.count(), data.settings().printLimit) - 1);
            layout.afterLayout();
            plugins.afterLayout(new Update(Update.PRINT));
            elements.moveWindow(layout.placeRows(0), 1, true);
            elements.putInPlainFlow(backToScreen);
            layout.putInPlainFlow(backToScreen);
        }
    }

    void destroy() {
        listeners.run();
    }

    /** A view with a scroller of its own prints what it shows, as a plain element does. */
    private void start() {
        scheduler.flushForInput();
        ScrollContainer scroller = elements.scroller();
        Axis axis = elements.axis();
        if (!active
                && scheduler.isDisplayed()
                && scroller.isPage()
                && !axis.horizontal()
                && data.settings().printLimit > 0) {
            double offset = scroller.offset(axis);
            backToScreen.add(() -> scroller.scrollTo(axis, offset));
            active = true;
            rendered = false;
            scheduler.setDisplayed(false);
            scheduler.runNow();
        }
    }

    private void end() {
        if (active) {
            active = false;
            backToScreen.run();
            scheduler.request();
            scheduler.flushForInput();
        }
    }
}

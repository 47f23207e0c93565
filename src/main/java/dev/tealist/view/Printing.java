package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.StyleRules;
import dev.tealist.spi.Update;
import dev.tealist.types.IndexRange;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * While the page is being printed, renders every row up to {@code printLimit}, in plain flow. The print styles do not apply yet, so
 * it cannot know whether they let a scroller grow. One that does not grow prints what it shows, as a plain element does.
 */
final class Printing<T> extends LayoutPart<T> {
    private final Layout<T> layout;
    private final PassScheduler scheduler;
    private final Cleanup backToScreen = new Cleanup();

    Printing(LayoutPart<T> view, Layout<T> layout, PassScheduler scheduler) {
        super(view);
        this.layout = layout;
        this.scheduler = scheduler;
        JSObject window = Dom.windowOf(elements.host());
        elements.links().add(lifetime, undo -> {
            undo.listen(window, "beforeprint", event -> start());
            undo.listen(window, "afterprint", event -> backToScreen.run());
        });
    }

    private void start() {
        scheduler.flushForInput();
        if (scheduler.isDisplayed() && !elements.axis().horizontal() && data.settings().printLimit > 0) {
            // The paper's width and the scrolling that printing causes must not change the user's place, so neither is
            // read.
            scheduler.setDisplayed(false);
            scheduler.interrupt(this::render, backToScreen);
        }
    }

    private void render() {
        ScrollContainer scroller = elements.scroller();
        Axis axis = elements.axis();
        double offset = scroller.offset(axis);
        backToScreen.add(() -> scroller.scrollTo(axis, offset));
        HTMLElement inSight =
                scroller.isPage() ? null : rows.elementAt(navigator.visible().first());
        double place = inSight == null ? 0 : axis.paintedStart(inSight);

        int limit = Math.min(data.settings().printLimit, layout.showAllColumns(false, backToScreen));
        int beyondLimit =
                inSight != null || data.items().isRemote() ? rows.range().last() + 1 - limit : 0;
        int first = navigator.lines().startOf(Math.max(0, beyondLimit));
        IndexRange printed = new IndexRange(first, first + Math.min(limit, data.count() - first) - 1);
        rows.render(first, printed.last());
        rows.measureRendered();
        layout.afterLayout();
        plugins.forEach(plugin -> plugin.afterLayout(new Update(Update.PRINT)));
        elements.moveWindow(layout.placeRows(sizes.offsetOf(first)), 1, true);
        elements.putInPlainFlow(backToScreen);
        layout.putInPlainFlow(backToScreen);

        int omitted = data.count() - rows.countShown(printed);
        if (omitted > 0) {
            StyleRules.adopt(
                    elements.host(), "[data-tealist] [data-placeholder]{display:none!important}", backToScreen);
            elements.addStrut("position:relative", backToScreen)
                    .setTextContent(data.settings().omittedText(omitted));
        }
        if (inSight != null) {
            scroller.scrollTo(axis, scroller.offset(axis) + axis.paintedStart(inSight) - place);
        }
    }
}

package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Elements;
import dev.tealist.browser.Text;
import dev.tealist.input.FocusInSight;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.spi.SettingsChange;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** What a table of the view's own and a server's share: a head and a foot that stick, and text that is copied as cells. */
abstract class TabularLayout<T> extends Layout<T> {
    private final Cleanup gutter = new Cleanup();

    TabularLayout(LayoutParts<T> parts) {
        super(parts);
        lifetime.add(gutter);
        FocusInSight.addTo(parts.view(), true);
    }

    abstract HTMLElement head();

    abstract @Nullable HTMLElement foot();

    @Override
    public void updateElements(SettingsChange change) {
        if (gutter.renewWhile(data.settings().scroller == null)) {
            // Or columns that share the width would shift when the rows bring a scrollbar.
            gutter.setStyle(elements.host(), "scrollbarGutter", "stable");
        }
    }

    @Override
    public double measureInset(boolean atEnd) {
        HTMLElement part = atEnd ? foot() : head();
        return part == null ? 0 : elements.axis().boxSize(part, Dom.computedStyle(part));
    }

    @Override
    public boolean takesWidthFromRows() {
        return false;
    }

    /** Text from within one cell is no table, and stays as it is. */
    @Override
    public String guardCopy(String text) {
        return Text.matches(text, "[\\t\\n]") ? Text.withoutFormulas(text) : text;
    }

    /** Tells the head and the foot where to stick. */
    final void stickHeadAndFoot() {
        ScrollContainer scroller = elements.scroller();
        HTMLElement foot = foot();
        Dom.stylePx(head(), "top", scroller.stickyInset(scroller.stickyLine(viewport)));
        if (foot != null) {
            double padding = elements.axis().padding(Dom.computedStyle(scroller.element()), true);
            Dom.stylePx(foot, "bottom", scroller.isPage() ? 0 : -padding);
        }
    }

    /** Marks a head that is stuck, and numbers the foot's rows from the one after the body's last. */
    final void labelHeadAndFoot(double lastOfBody) {
        double hidden =
                navigator.position() + viewport.cover + elements.scroller().stickyLine(viewport);
        Dom.updateFlag(head(), "data-stuck", hidden > 0.5);
        HTMLElement foot = foot();
        Elements footRows = foot == null ? Elements.none() : Elements.childrenOf(foot);
        footRows.forEach(row -> Dom.updateAttribute(row, "aria-rowindex", lastOfBody + footRows.indexOf(row) + 1));
        double count = slots.loader.hasMore() ? -1 : lastOfBody + footRows.getLength();
        Dom.updateAttribute(elements.widget(), "aria-rowcount", count);
    }
}

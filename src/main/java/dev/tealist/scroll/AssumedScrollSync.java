package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.engine.Numbers;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.ViewSlots;

/**
 * The scroll code for a DOM that has no layout, such as jsdom in a unit test. It assumes a viewport, and keeps the
 * position in the scroller's {@code scrollTop}, which a test may set before it fires a scroll event.
 */
public final class AssumedScrollSync extends HostScrollSync {
    // The viewport, unless the host's inline style gives it a size in pixels.
    private static final double WIDTH = 800;
    private static final double HEIGHT = 600;

    public AssumedScrollSync(ScrollController controller, ViewElements elements, Data<?> data, ViewSlots<?> slots) {
        super(controller, elements, data, slots);
    }

    @Override
    public double crossSize() {
        return assumedSize(!axis().horizontal());
    }

    @Override
    protected boolean hasBox() {
        return true;
    }

    @Override
    protected void measure(boolean full) {
        viewport.size = assumedSize(axis().horizontal());
    }

    @Override
    protected boolean isShared() {
        return false;
    }

    @Override
    protected boolean alwaysRealigns() {
        return true;
    }

    @Override
    protected double scrollOffset() {
        return Numbers.clamp(super.scrollOffset(), 0, mapping.length() - viewport.size);
    }

    @Override
    protected void writeScrollOffset(double target) {
        Js.set(container().element(), axis().horizontal() ? "scrollLeft" : "scrollTop", target);
    }

    private double assumedSize(boolean width) {
        String name = width ? "width" : "height";
        double size = Dom.length(elements.host().getStyle(), name);
        return Js.isText(Js.get(elements.host().getStyle(), name), Text.pixels(size)) ? size : width ? WIDTH : HEIGHT;
    }
}

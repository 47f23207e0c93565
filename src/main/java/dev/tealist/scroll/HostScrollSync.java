package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.Numbers;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Passes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The scroll code for a view that has a host. It finds the scroller, and measures what surrounds the rows. */
public final class HostScrollSync extends ScrollSync {
    /** Far down a long spacer, a rectangle is only good to half a pixel. That noise must not count as a move. */
    private static final double LEAD_NOISE = 0.6;

    private final ViewElements elements;
    private final HTMLElement host;
    private final Data<?> data;
    private final Runnable onNewScroller;
    private final Cleanup hostBox = new Cleanup();

    public HostScrollSync(
            Navigator navigator,
            ScrollMapping mapping,
            ScrollController controller,
            Passes passes,
            ScrollOwner owner,
            ViewElements elements,
            Data<?> data,
            Runnable onNewScroller) {
        super(navigator, mapping, controller, passes, owner);
        this.elements = elements;
        this.data = data;
        this.onNewScroller = onNewScroller;
        host = elements.host();
    }

    /** The target is an element or a window. */
    public void bind(JSObject target) {
        binding.run();
        elements.setScroller(new ScrollContainer(host, target));
        if (container().isHost()) {
            binding.offerAttribute(host, "tabindex", "0");
            binding.setStyle(host, "overflowAnchor", "none");
        }
        listen();
        onNewScroller.run();
    }

    /** Gives a new spacer its length. */
    public void startSpacer() {
        mapping.setLength(mapping.idealLength());
        writeSpacerLength();
    }

    @Override
    public void destroy() {
        super.destroy();
        hostBox.run();
    }

    @Override
    protected Axis axis() {
        return elements.axis();
    }

    @Override
    protected ScrollContainer container() {
        return elements.scroller();
    }

    @Override
    protected boolean hasBox() {
        if (axis().clientSize(host) > 0 || axis().clientCrossSize(host) > 0) {
            return true;
        }
        markLost();
        return HostStyle.giveBox(host, hostBox) && hasBox();
    }

    @Override
    protected void measure(boolean thorough) {
        if (!thorough && container().isHost() && axis().clientSize(host) == viewport.size) {
            return;
        }
        JSObject style = Dom.computedStyle(host);
        boolean horizontal = data.settings().horizontal;
        Axis axis = new Axis(horizontal, horizontal && Js.isText(Js.get(style, "direction"), "rtl"));
        if (axis.reversed() != axis().reversed()) {
            markLost();
        }
        elements.setAxis(axis);
        letHostScroll(style);
        if (chooseScroller()) {
            letHostScroll(style);
        }
        measureSurroundings(style);
    }

    @Override
    protected boolean resizeContent() {
        writeSpacerLength();
        measure(true);
        // A scrollbar may have come or gone.
        return viewport.crossSize != axis().clientCrossSize(elements.spacer());
    }

    /** The spacer is resized in the same pass as the position, so only a growing viewport can do this. */
    @Override
    protected boolean wasPushedBack(double oldViewportSize) {
        return viewport.size > oldViewportSize;
    }

    private void writeSpacerLength() {
        Dom.stylePx(elements.spacer(), axis().size(), mapping.length());
    }

    private void letHostScroll(JSObject style) {
        if (container().isHost()) {
            HostStyle.letScroll(host, style, axis(), binding);
        }
    }

    /**
     * An element with no limit to its size grows with the spacer instead of scrolling, so an ancestor must scroll.
     * True if the scroller has changed.
     */
    private boolean chooseScroller() {
        JSObject given = data.settings().scroller;
        JSObject chosen = given == null ? host : given;
        if (!Dom.isElement(chosen)) {
            return false;
        }
        HTMLElement element = (HTMLElement) chosen;
        double screen = Js.number(Dom.windowOf(element), axis().horizontal() ? "innerWidth" : "innerHeight");
        boolean delegating = container().element() != element;
        if (axis().clientSize(element) > mapping.length() - 1 && (delegating || mapping.length() > screen)) {
            chosen = ScrollContainer.around(element, axis());
        }
        boolean changed =
                new ScrollContainer(host, chosen).element() != container().element();
        if (changed) {
            bind(chosen);
        }
        return changed;
    }

    private void measureSurroundings(JSObject hostStyle) {
        Axis axis = axis();
        ScrollContainer scroller = container();
        JSObject style = scroller.readStyle(axis);
        double size = axis.clientSize(scroller.element());
        viewport.setSize(size, Js.number(Dom.windowOf(host), "devicePixelRatio"));
        double cover = elements.fitHead();
        double before = axis.padding(hostStyle, false) + outerSize(elements.header()) + cover;
        double after = axis.padding(hostStyle, true) + outerSize(elements.footer());

        double measuredLead = spacerStart(style) + cover;
        double lead = Math.abs(measuredLead - viewport.lead) > LEAD_NOISE ? measuredLead : viewport.lead;
        double scrollSize = axis.scrollSize(scroller.element());
        double measuredTrail = scrollSize - lead - mapping.length();
        double trail = scrollSize <= size || Numbers.near(measuredTrail, after) ? after : measuredTrail;
        viewport.setSurroundings(lead, trail);
        viewport.setOwnContent(before, scroller.isHost() ? trail : after, cover);
        viewport.setPadding(
                scrollPadding(data.settings().paddingStart, style, false),
                scrollPadding(data.settings().paddingEnd, style, true));
    }

    /** The distance from the start of the scroller's content to the spacer. */
    private double spacerStart(JSObject style) {
        Axis axis = axis();
        HTMLElement scroller = container().element();
        boolean isPage = container().isPage();
        double border = isPage ? 0 : axis.border(style, false);
        double painted = axis.paintedStart(elements.spacer()) + axis.scrollOffset(scroller) - border;
        if (isPage) {
            painted += axis.reversed() ? axis.clientSize(scroller) : 0;
        } else {
            painted -= axis.paintedStart(scroller);
        }
        // Rectangles are exact unless something is scaled. Layout offsets ignore scaling, but are rounded.
        double paintedSize = Js.number(host.getBoundingClientRect(), axis.size());
        double size = axis.boxSize(host, Dom.computedStyle(host));
        double laidOut = axis.laidOutStart(elements.spacer()) - axis.laidOutStart(scroller) - border;
        boolean undistorted = isPage ? Math.abs(paintedSize - size) < 1 + size / 1e5 : Math.abs(painted - laidOut) < 2;
        return undistorted ? painted : laidOut;
    }

    private double scrollPadding(double given, JSObject style, boolean atEnd) {
        if (!Double.isNaN(given)) {
            return given;
        }
        String name = axis().scrollPadding(atEnd);
        return Dom.length(style, name) * (Dom.isPercentage(style, name) ? viewport.size / 100 : 1);
    }

    private double outerSize(@Nullable HTMLElement element) {
        return element == null ? 0 : axis().outerSize(element);
    }
}

package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Numbers;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.ViewSlots;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The scroll code for a view that has a host. It finds the scroller, and measures what surrounds the rows. */
public class HostScrollSync extends ScrollSync {
    /** Far down a long spacer, a rectangle is only good to half a pixel. That noise must not count as a move. */
    private static final double RECTANGLE_NOISE = 0.6;

    protected final ViewElements elements;

    private final Data<?> data;
    private final ViewSlots<?> slots;
    private final Cleanup hostBox = new Cleanup();

    /** See {@link ViewElements#container}. */
    private HTMLElement host;

    private double laidOutStart;

    public HostScrollSync(ScrollController controller, ViewElements elements, Data<?> data, ViewSlots<?> slots) {
        super(controller);
        this.elements = elements;
        this.data = data;
        this.slots = slots;
        host = elements.host();
    }

    /** Starts with the scroller that the settings name. Reading the page may show that it is really another. */
    public void bind() {
        JSObject given = data.settings().scroller;
        bind(given == null ? host : given);
    }

    /** Makes the writes that reading a new scroller would, so that views which are made together read in one layout. */
    public void prepare() {
        if (!passes.isDisplayed()) {
            letHostScroll(Dom.computedStyle(host));
        }
    }

    /** The room that rows have across the axis. */
    public double crossSize() {
        return axis().clientCrossSize(elements.spacer());
    }

    /** Whether the rows are at another place in their scroller than when it was measured, unless they stay far ahead. */
    public boolean hasShifted() {
        double shift = laidOutSpacerStart() - laidOutStart;
        return shift != 0 && navigator.position() - Math.min(0, shift) > -viewport.size - viewport.overscanAfter;
    }

    /** The target is an element or a window. */
    private void bind(JSObject target) {
        binding.run();
        elements.setScroller(new ScrollContainer(host, target));
        if (container().isHost()) {
            binding.offerAttribute(host, "tabindex", "0");
            binding.setStyle(host, "overflowAnchor", "none");
            listen(binding);
        } else {
            elements.links().add(binding, this::listen);
        }
        markLost();
    }

    private double laidOutSpacerStart() {
        return axis().laidOutStart(elements.spacer())
                - axis().laidOutStart(container().element())
                + container().origin(axis());
    }

    /** Gives a new spacer its length. */
    public void startSpacer() {
        mapping.setLength(mapping.idealLength());
        writeLength();
    }

    @Override
    public void destroy() {
        // The browser would give the position back to the next view in this host.
        if (container().isHost() && mayBeScrolled()) {
            writeScrollOffset(container().origin(axis()));
            new Axis(!axis().horizontal(), false).scrollTo(host, 0);
        }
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
        if (elements.isStandingBy()) {
            return false;
        }
        if (axis().clientSize(host) > 0 || axis().clientCrossSize(host) > 0) {
            return true;
        }
        if (HostStyle.giveBox(host, hostBox)) {
            markLost();
            return hasBox();
        }
        // A host that takes its size from its rows has none while it is empty, and is not hidden for that.
        return mapping.length() == 0 && Dom.hasBox(host);
    }

    @Override
    protected boolean isShared() {
        return !container().isHost() && Neighbours.shareScroller(host, container(), axis());
    }

    @Override
    protected void measure(boolean full) {
        if (!full && container().isHost() && isAsMeasured()) {
            return;
        }
        if (host != elements.container()) {
            host = elements.container();
            bind();
        }
        JSObject style = Dom.computedStyle(host);
        boolean horizontal = data.settings().horizontal;
        Axis axis = new Axis(horizontal, horizontal && Js.isText(Js.get(style, "direction"), "rtl"));
        if (axis.reversed() != axis().reversed()) {
            markLost();
        }
        elements.setAxis(axis);
        letHostScroll(style);
        if (!container().isStoppingFling() && chooseScroller()) {
            letHostScroll(style);
        }
        measureSurroundings(style);
    }

    @Override
    protected void writeLength() {
        elements.setClipped(true);
        Dom.stylePx(elements.spacer(), axis().size(), mapping.length());
    }

    @Override
    protected boolean measureAfterResize() {
        measure(true);
        // A scrollbar may have come or gone.
        return viewport.crossSize != crossSize();
    }

    /** The spacer is resized in the same pass as the position, so only a growing viewport can do this. */
    @Override
    protected boolean wasPushedBack(double oldViewportSize) {
        return viewport.size > oldViewportSize;
    }

    /** A quick check of a host that scrolls, for what may change with no observer's report before the scroll event. */
    private boolean isAsMeasured() {
        Axis axis = axis();
        double end = viewport.contentBefore + mapping.length() + viewport.contentAfter;
        return axis.clientSize(host) == viewport.size
                && Dom.pixelRatioOf(host) == viewport.pixelRatio
                // The user may scroll to a menu that hangs below the last row.
                && (elements.isClipped() || container().offset(axis) + viewport.size < end + 1)
                && (!axis.horizontal() || axis.reversed() == Dom.isRightToLeft(host));
    }

    private void letHostScroll(JSObject style) {
        if (container().isHost()) {
            HostStyle.letScroll(host, elements.areRendered(), style, axis(), binding);
        }
    }

    /**
     * An element with no limit to its size grows with the spacer instead of scrolling, so an ancestor must scroll.
     * True if the scroller has changed.
     */
    private boolean chooseScroller() {
        JSObject given = data.settings().scroller;
        JSObject chosen = given == null ? host : given;
        if (Dom.isElement(chosen)) {
            chosen = realScrollerFor(Dom.asElement(chosen));
        } else {
            HTMLElement body = host.getOwnerDocument().getBody();
            chosen = body != null && axis().scrolls(body) && Dom.isAround(body, host) ? body : chosen;
        }
        boolean changed =
                new ScrollContainer(host, chosen).element() != container().element();
        if (changed) {
            bind(chosen);
        }
        return changed;
    }

    private JSObject realScrollerFor(HTMLElement element) {
        Axis axis = axis();
        double length = mapping.length();
        if (axis.clientSize(element) <= length - 1) {
            return element;
        }
        HTMLElement outer = ScrollContainer.around(element, axis);
        boolean delegates = container().element() != element
                || length > axis.clientSize(outer)
                || (outer != Dom.pageScrollerOf(host) && element == host && growsWithRows());
        return delegates ? outer : element;
    }

    private boolean growsWithRows() {
        JSObject style = Dom.computedStyle(host);
        JSObject position = Js.get(style, "position");
        return mapping.length() > 0
                && Numbers.near(axis().clientSize(host), viewport.before + mapping.length() + viewport.after)
                && Js.isText(Js.get(style, axis().horizontal() ? "maxWidth" : "maxHeight"), "none")
                && !Js.isText(position, "absolute")
                && !Js.isText(position, "fixed");
    }

    private void measureSurroundings(JSObject hostStyle) {
        Axis axis = axis();
        ScrollContainer scroller = container();
        boolean startedAtEnd = scroller.startsAtEnd();
        JSObject style = scroller.readStyle(axis);
        if (startedAtEnd != scroller.startsAtEnd()) {
            markLost();
        }
        double size = scroller.size(axis);
        viewport.size = size;
        viewport.pixelRatio = Dom.pixelRatioOf(host);
        double foot = slots.layout.measureInset(true);
        double cover = slots.layout.measureInset(false);
        double lead = slots.layout.measureLead();
        double before = axis.padding(hostStyle, false) + outerSize(elements.header()) + lead + cover;
        double after = axis.padding(hostStyle, true) + outerSize(elements.footer()) + foot;

        double measuredBefore = spacerStart(style) + lead + cover;
        double contentBefore = Math.abs(measuredBefore - viewport.contentBefore) > RECTANGLE_NOISE
                ? measuredBefore
                : viewport.contentBefore;
        double scrollSize = axis.scrollSize(scroller.element());
        double measuredAfter = scrollSize - contentBefore - mapping.length();
        double contentAfter = scrollSize <= size || Numbers.near(measuredAfter, after) ? after : measuredAfter;
        viewport.contentBefore = contentBefore;
        viewport.contentAfter = contentAfter;
        // All that follows the rows in the host is the view's own, but for what hangs out of them.
        double ownAfter =
                elements.overhang() == 0 ? contentAfter : Math.min(contentAfter, Math.max(after, viewport.after));
        viewport.before = before;
        viewport.after = scroller.isHost() ? ownAfter : after;
        viewport.cover = cover;
        viewport.followsOtherContent = !scroller.isHost() && contentBefore - before > emptyRoomAtStart(style) + 1;
        viewport.setPadding(
                scrollPadding(data.settings().paddingStart, style, false),
                scrollPadding(data.settings().paddingEnd, style, true) + foot);
    }

    /** The scroller's padding, or the margin that a page's body has. */
    private double emptyRoomAtStart(JSObject style) {
        HTMLElement body = host.getOwnerDocument().getBody();
        return container().isPage() && body != null
                ? axis().margin(Dom.computedStyle(body), false)
                : axis().padding(style, false);
    }

    /** The distance from the start of the scroller's content to the spacer. */
    private double spacerStart(JSObject style) {
        Axis axis = axis();
        boolean isPage = container().isPage();
        double border = isPage ? 0 : axis.border(style, false);
        double painted = axis.paintedStart(elements.spacer())
                - container().paintedStart(axis)
                + container().offset(axis)
                - border;
        // Rectangles are exact unless something is scaled. Layout offsets are rounded, and miss an outer view's window.
        double paintedSize = Js.number(host.getBoundingClientRect(), axis.size());
        double size = axis.boxSize(host, Dom.computedStyle(host));
        laidOutStart = laidOutSpacerStart();
        double laidOut = laidOutStart - border;
        boolean unscaled = Math.abs(paintedSize - size) < 1 + size / 1e5;
        boolean undistorted = container().isHost() ? Math.abs(painted - laidOut) < 2 : unscaled;
        return undistorted ? painted : laidOut;
    }

    private double scrollPadding(double given, JSObject style, boolean atEnd) {
        return Double.isNaN(given)
                ? Dom.resolveLength(style, axis().scrollPadding(atEnd), viewport.size, elements.spacer())
                : given;
    }

    private double outerSize(@Nullable HTMLElement element) {
        return element == null ? 0 : axis().outerSize(element);
    }
}

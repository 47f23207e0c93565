package dev.tealist.widget.headless;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.Numbers;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.SmoothScroll;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.scroll.ScrollActivity;
import dev.tealist.spi.ScrollRequest;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The scroller of a {@link Headless}: it reads the reader's scrolling, re-bases the scrollbar, and makes trips. */
public final class HeadlessScroller implements ScrollActivity.Owner {
    public final HTMLElement element;
    public final ObservedItems elements;
    public Axis axis;

    private final Headless engine;
    private final Navigator navigator;
    private final ScrollMapping scrollbar;
    private final Viewport viewport;
    private final ScrollActivity gesture = new ScrollActivity(this);
    private final Cleanup undo = new Cleanup();
    private final JSObject onFrame = Js.function(ignored -> frameCame());
    private int frame;
    private @Nullable ScrollRequest trip;
    private @Nullable SmoothScroll glide;

    /** The scroller's position when it was last read or written. */
    private double offset;

    private boolean hidden;
    private boolean dataChanged;
    private boolean rebaseDue;

    /** The last move is over, so it is safe to write. */
    private boolean stepped;

    public HeadlessScroller(Headless engine, JSObject target) {
        this.engine = engine;
        navigator = engine.navigator;
        scrollbar = engine.scrollbar;
        viewport = engine.viewport;
        HTMLElement given = Dom.isElement(target)
                ? (HTMLElement) target
                : (HTMLElement) Js.get(Js.get(target, "document"), "documentElement");
        boolean isPage = ScrollContainer.lendsOverflowToPage(given);
        element = isPage ? Dom.pageScrollerOf(given) : given;
        axis = new Axis(engine.settings.horizontal, false);
        elements = new ObservedItems(engine, this, isPage ? null : element);
        JSObject events = isPage ? Dom.windowOf(element) : element;
        undo.setStyle(element, "overflowAnchor", "none");
        undo.listen(events, "scroll", event -> engine.update());
        undo.listen(events, "scrollend", event -> {
            stepped = true;
            engine.update();
        });
        undo.listen(events, "resize", event -> engine.update());
        undo.listen(events, "focusin", event -> engine.request());
        undo.listen(events, "focusout", event -> requestFrame());
        gesture.listen(element, events, undo);
    }

    /** Brings the viewport and the anchor up to date with the page. False while the scroller is not displayed. */
    public boolean read() {
        boolean wasHidden = hidden;
        hidden = axis.clientSize(element) == 0 && axis.clientCrossSize(element) == 0;
        if (hidden) {
            return false;
        }
        axis = new Axis(axis.horizontal(), axis.horizontal() && Dom.isRightToLeft(element));
        viewport.size = axis.clientSize(element);
        viewport.pixelRatio = Js.number(Dom.windowOf(element), "devicePixelRatio");
        if (!gesture.inProgress()) {
            readSurroundings();
        }
        double now = axis.scrollOffset(element);
        double moved = now - offset;
        double thumb = now - viewport.lead;
        offset = now;
        // A browser forgets the position of what is hidden, and pushes it back when the content shrinks.
        boolean byBrowser = wasHidden || (moved < 0 && now > axis.scrollSize(element) - viewport.size - 1);
        if (byBrowser || (moved == 0 && navigator.position() > 0)) {
            scrollbar.thumb = thumb;
        } else if (thumb != scrollbar.thumb) {
            follow(thumb, moved);
        }
        return true;
    }

    /** Gives the content the length that the gesture allows. The write to the scroller follows in {@link #rebase}. */
    public void planRebase() {
        boolean travelling = glide != null || navigator.destination != null;
        double allowed = travelling
                ? ScrollActivity.REBASE
                : gesture.allows(scrollbar, navigator.position(), dataChanged, stepped);
        rebaseDue = allowed == ScrollActivity.REBASE;
        scrollbar.length =
                rebaseDue ? scrollbar.idealLength() : allowed == ScrollActivity.WAIT ? scrollbar.length : allowed;
    }

    /** True if the scroller has moved. It cannot go far until the caller has given the content its length. */
    public boolean rebase() {
        double target = scrollbar.idealThumb(navigator.position()) + viewport.lead;
        double before = offset;
        if (rebaseDue && !hidden && !Numbers.near(offset, target)) {
            axis.scrollTo(element, Math.floor(target * viewport.pixelRatio + 0.5) / viewport.pixelRatio);
            offset = axis.scrollOffset(element);
            scrollbar.thumb = offset - viewport.lead;
        }
        return offset != before;
    }

    /** False if the thumb is not where it belongs although it could be, as after the scroller was hidden. */
    public boolean isInStep() {
        return gesture.inProgress() || Numbers.near(scrollbar.thumb, scrollbar.idealThumb(navigator.position()));
    }

    public void travel(Destination destination, ScrollRequest next) {
        read();
        finish(false);
        trip = next;
        boolean glides = next.smooth && !hidden && next.duration != 0 && !Dom.prefersReducedMotion();
        glide = glides ? new SmoothScroll(navigator, destination, Js.now(), next.duration, next.easing) : null;
        navigator.destination = glides ? null : destination;
        gesture.moved(0, true, false);
        requestFrame();
    }

    public void apply(Change change) {
        dataChanged = true;
        elements.apply(change);
        if (glide != null) {
            glide.apply(change);
        }
    }

    public void afterUpdate(boolean unfinished) {
        dataChanged = false;
        stepped = false;
        if (glide != null && (glide.correctOvershoot() || navigator.destination != null)) {
            glide = null;
            engine.request();
        } else if (glide == null && elements.cover(navigator.rendered())) {
            finish(true);
        }
        if (unfinished) {
            requestFrame();
        }
    }

    @Override
    public void readerTookOver() {
        navigator.destination = null;
        finish(false);
    }

    /** A destination holds until now, as a caller may take its time to render and to have the items measured. */
    @Override
    public void scrollingPaused() {
        navigator.rest();
        engine.update();
        if (glide == null) {
            navigator.destination = hidden ? navigator.destination : null;
            finish(true);
        }
    }

    public void requestFrame() {
        if (frame == 0 && !engine.destroyed) {
            frame = Js.requestFrame(onFrame);
        }
    }

    public void destroy() {
        undo.run();
        gesture.destroy();
        elements.destroy();
        Js.cancelFrame(frame);
        finish(false);
    }

    private void frameCame() {
        frame = 0;
        read();
        if (glide != null) {
            glide.step(Js.now());
            gesture.moved(0, true, false);
            requestFrame();
        }
        engine.update();
        elements.watch();
    }

    private void follow(double thumb, double moved) {
        boolean jump = scrollbar.isJump(thumb - scrollbar.thumb, gesture.held);
        gesture.stepwise &= !jump;
        stepped = gesture.repeats(element, moved);
        navigator.stalled |= gesture.isLate();
        navigator.moveTo(scrollbar.follow(thumb, navigator.position(), jump, gesture.stepwise || stepped));
        if (moved != 0) {
            readerTookOver();
            gesture.moved(Math.abs(moved), moved > 0, true);
        }
    }

    /** What stands before and after the items' parent in the scroller. */
    private void readSurroundings() {
        HTMLElement content = elements.parent();
        if (content != null && content != element) {
            viewport.lead = Math.max(
                    0,
                    axis.laidOutStart(content)
                            - axis.laidOutStart(element)
                            - axis.border(Dom.computedStyle(element), false));
            double overflow = Math.max(axis.clientSize(content), axis.scrollSize(content));
            double scrollSize = axis.scrollSize(element);
            viewport.trail = scrollSize > viewport.size ? Math.max(0, scrollSize - viewport.lead - overflow) : 0;
        }
    }

    private void finish(boolean arrived) {
        ScrollRequest finished = trip;
        trip = null;
        glide = null;
        if (finished != null) {
            finished.finish(arrived);
        }
    }
}

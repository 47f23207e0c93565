package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.Numbers;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.view.View;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Keeps the anchor and the scroller in step: it reads the reader's scrolling, and re-bases the scrollbar. */
public final class ScrollSync {
    private final View<?> view;
    private final Viewport viewport;
    private final Navigator navigator;
    private final ScrollMapping scrollbar;
    private final Cleanup binding = new Cleanup();
    private final Cleanup hostBox = new Cleanup();

    public ScrollContainer scroller;

    /** The scroller's position when it was last read or written. */
    private double offset;

    /** The scroller's position cannot be trusted: it is new to us, or the host has been out of the page. */
    private boolean lost = true;

    private boolean mustRebase;
    private boolean scrollEnded;

    public ScrollSync(View<?> view) {
        this.view = view;
        viewport = view.viewport;
        navigator = view.navigator;
        scrollbar = view.scrollbar;
        scroller = new ScrollContainer(view.skeleton, view.skeleton.host);
    }

    public void bind(JSObject target) {
        binding.run();
        HTMLElement host = view.skeleton.host;
        scroller = new ScrollContainer(view.skeleton, target);
        if (scroller.isHost) {
            binding.offerAttribute(host, "tabindex", "0");
            binding.setStyle(host, "overflowAnchor", "none");
        }
        binding.listen(scroller.events, "scroll", event -> {
            if (view.axis.scrollOffset(scroller.element) != offset || view.layout.scrolledAcross()) {
                view.scheduler.runNow();
            }
        });
        // An animation is over, or this was one of a script's instant steps: either way it is safe to write.
        binding.listen(scroller.events, "scrollend", event -> {
            if (!lost && !view.gesture.held && scrollbar.driftsNear(view.gesture.forward, navigator.position())) {
                scrollEnded = true;
                view.scheduler.runNow();
            }
        });
        if (scroller.isPage) {
            binding.listen(scroller.events, "resize", event -> view.invalidate());
        }
        view.gesture.listen(scroller.element, scroller.events, binding);
        view.watcher.restart();
        lost = true;
    }

    public void markLost() {
        lost = true;
    }

    /** Brings the viewport and the anchor up to date with the page. False while the host is not displayed. */
    public boolean read(boolean thorough) {
        HTMLElement host = view.skeleton.host;
        double hostSize = view.axis.clientSize(host);
        if (hostSize == 0 && view.axis.clientCrossSize(host) == 0) {
            lost = true;
            return HostStyle.giveBox(host, hostBox) && read(thorough);
        }
        double lead = viewport.lead;
        double size = viewport.size;
        boolean wasLost = lost;
        if (thorough || lost || !scroller.isHost || hostSize != viewport.size) {
            measure();
        }
        double now = view.axis.scrollOffset(scroller.element);
        double moved = now - offset;
        double position = navigator.position();
        offset = now;
        if (lost) {
            boolean scrolledSince = wasLost && scroller.isHost && now != 0 && moved != 0;
            // A change of data may have brought the reader's row to the very start while the host was hidden.
            boolean amongRows = position > 0 || scrollbar.thumb > 0;
            recover(amongRows && !navigator.visible().isEmpty() && !scrolledSince);
            return true;
        }
        double shift = viewport.lead - lead;
        if (position >= 0 && now > 0 && Math.abs(moved) < Math.abs(moved - shift)) {
            // What comes before the rows has changed size, and the browser has not made up for it.
            scrollbar.thumb -= shift;
        }
        double distance = now - viewport.lead - scrollbar.thumb;
        boolean pushedBack = moved < 0 && now > viewport.lead + scrollbar.length + viewport.trail - viewport.size - 1;
        if (pushedBack && viewport.size > size) {
            // The viewport has grown to the spacer's end, which need not be the content's.
            scrollbar.thumb += distance;
            mustRebase = true;
        } else if (Math.abs(distance) > 0.001) {
            scrollEnded |= view.gesture.repeats(scroller.element, moved);
            follow(now - viewport.lead, scrollbar.isJump(distance, view.gesture.held));
            if (moved != 0 && shift == 0 && !pushedBack) {
                view.travel.yieldToReader();
                view.gesture.moved(Math.abs(navigator.position() - position), moved > 0, true);
                view.features.readerScrolled(moved > 0);
            }
        }
        return true;
    }

    /** Re-bases the scrollbar as far as the gesture allows. True if the viewport is no longer what the layout took it to be. */
    public boolean write(boolean travelling) {
        double position = navigator.position();
        double allowed = travelling || mustRebase
                ? ScrollActivity.REBASE
                : view.gesture.allows(scrollbar, position, view.dataChanged, scrollEnded);
        mustRebase = false;
        scrollEnded = false;
        if (allowed == ScrollActivity.WAIT) {
            return false;
        }
        boolean rebase = allowed == ScrollActivity.REBASE;
        double length = rebase ? scrollbar.idealLength() : allowed;
        if (rebase && scrollbar.thumb > length && navigator.atEnd() && view.gesture.wheelTurns()) {
            // Firefox would take the spacer's loss off the position twice, and a write instead would drop the turns.
            view.scheduler.requestFrame();
            return false;
        }
        double size = viewport.size;
        double lead = viewport.lead;
        double trail = viewport.trail;
        boolean narrowed = false;
        if (length != scrollbar.length) {
            setLength(length);
            measure();
            // A scrollbar may have come or gone.
            narrowed = viewport.crossSize != view.axis.clientCrossSize(view.skeleton.spacer);
        }
        double target = scrollbar.idealThumb(position) + viewport.lead;
        offset = view.axis.scrollOffset(scroller.element);
        if (rebase && !lost && !Numbers.near(offset, target)) {
            view.axis.scrollTo(scroller.element, Math.floor(target * viewport.pixelRatio + 0.5) / viewport.pixelRatio);
            offset = view.axis.scrollOffset(scroller.element);
        }
        scrollbar.thumb = offset - viewport.lead;
        return lost
                || narrowed
                || size != viewport.size
                || lead != viewport.lead
                || !Numbers.near(trail, viewport.trail);
    }

    public void setLength(double length) {
        scrollbar.length = length;
        Dom.stylePx(view.skeleton.spacer, view.axis.size(), length);
    }

    public void destroy() {
        binding.run();
        hostBox.run();
    }

    /** Either the anchor is the truth and the scroller is brought to it, or the other way round. */
    private void recover(boolean keepAnchor) {
        lost = false;
        mustRebase = true;
        view.watcher.watchAncestors();
        if (!keepAnchor) {
            navigator.setAnchor(0, 0);
            scrollbar.thumb = 0;
            follow(offset - viewport.lead, true);
        }
        scrollbar.thumb = offset - viewport.lead;
    }

    private void follow(double thumb, boolean jump) {
        ScrollActivity gesture = view.gesture;
        double distance = thumb - scrollbar.thumb;
        gesture.stepwise &= !jump;
        navigator.stalled |= gesture.isLate();
        navigator.moveTo(scrollbar.follow(thumb, navigator.position(), jump, gesture.stepwise || scrollEnded));
        if (jump && !gesture.held && thumb > 0 && thumb <= scrollbar.length - viewport.size - 1) {
            view.parking.landOnParkedRow(distance);
        }
    }

    private void measure() {
        HTMLElement host = view.skeleton.host;
        JSObject style = Dom.computedStyle(host);
        boolean horizontal = view.settings.horizontal;
        Axis axis = new Axis(horizontal, horizontal && Js.isText(Js.get(style, "direction"), "rtl"));
        lost |= axis.reversed() != view.axis.reversed();
        view.axis = axis;
        openHost(style);
        if (chooseScroller()) {
            openHost(style);
        }
        scroller.measure(axis, view.settings, scrollbar.length, viewport);
    }

    private void openHost(JSObject style) {
        if (scroller.isHost) {
            HostStyle.letScroll(scroller.element, style, view.axis, binding);
        }
    }

    /**
     * An element with no limit to its size grows with the spacer instead of scrolling, so what is around it must.
     * True if the scroller is now another.
     */
    private boolean chooseScroller() {
        JSObject chosen = view.settings.scroller == null ? view.host() : view.settings.scroller;
        if (!Dom.isElement(chosen)) {
            return false;
        }
        HTMLElement element = (HTMLElement) chosen;
        double screen = Js.number(Dom.windowOf(element), view.axis.horizontal() ? "innerWidth" : "innerHeight");
        boolean delegating = scroller.element != element;
        if (view.axis.clientSize(element) > scrollbar.length - 1 && (delegating || scrollbar.length > screen)) {
            chosen = ScrollContainer.around(element, view.axis);
        }
        boolean changed = new ScrollContainer(view.skeleton, chosen).element != scroller.element;
        if (changed) {
            bind(chosen);
        }
        return changed;
    }
}

package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Anchor;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.SmoothScroll;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;

/** The scroll that the program has asked for, from its start until it arrives or something takes over. */
public final class ScrollController {
    private final View<?> view;
    private final Navigator navigator;

    @Nullable
    public ScrollRequest trip;

    private @Nullable SmoothScroll glide;
    private @Nullable Destination target;

    /** Where the reader was before the trip's next move. */
    private @Nullable Anchor origin;

    /** The destination has been shown as well as it can be yet, and is waiting for rows to load. */
    private boolean waiting;

    public ScrollController(View<?> view) {
        this.view = view;
        navigator = view.navigator;
    }

    public void start(Destination destination, ScrollRequest next) {
        view.catchUp();
        if (next.smooth) {
            // A glide sets out from what is shown, which includes an instant trip just before it.
            view.flush();
        }
        finish(false);
        if (view.destroyed) {
            next.finish(false);
            return;
        }
        trip = next;
        waiting = false;
        target = destination;
        navigator.destination = null;
        if (next.smooth
                && view.displayed
                && view.sizes.count() > 0
                && next.duration != 0
                && !Dom.prefersReducedMotion()) {
            glide = new SmoothScroll(navigator, destination, Js.now(), next.duration, next.easing);
            view.scheduler.requestFrame();
        } else {
            navigator.destination = destination;
            view.invalidate();
        }
    }

    /** From where the last instant trip leads, even if it has not been shown yet. */
    public void startBy(double delta, ScrollRequest next) {
        view.flush();
        double pending = navigator.destination == null ? 0 : navigator.distanceTo(navigator.destination);
        Anchor from = navigator.anchor();
        start(Destination.anchor(new Anchor(from.index(), from.offset() - pending - delta)), next);
    }

    /** The row that is being scrolled to, or -1. */
    public int targetIndex() {
        return target == null ? -1 : target.index();
    }

    public boolean isGliding() {
        return glide != null && navigator.destination == null;
    }

    public boolean underWay() {
        return glide != null || navigator.destination != null;
    }

    /** Called at the start of an animation frame. */
    public void step() {
        if (glide != null) {
            view.catchUp();
        }
        if (glide != null) {
            origin = navigator.anchor();
            glide.step(Js.now());
            view.scheduler.requestFrame();
        }
    }

    public void beforeLayout() {
        if (origin == null && trip != null) {
            origin = navigator.anchor();
        }
    }

    /** A step by estimates may go too far. True if it did, and the layout must be done again at the destination. */
    public boolean correctOvershoot() {
        return glide != null && glide.correctOvershoot();
    }

    public void apply(Change change) {
        if (glide != null) {
            glide.apply(change);
        }
    }

    /** The reader has scrolled. An instant trip that has not been laid out yet is the later word, and stands. */
    public void yieldToReader() {
        if (glide != null || waiting) {
            waiting = false;
            navigator.destination = null;
            finish(false);
        }
    }

    /** Called when the layout is done. A view that is hidden or empty keeps its destination for when it is not. */
    public void afterLayout() {
        double moved = origin == null ? 0 : navigator.position() - navigator.positionOf(origin);
        origin = null;
        if (Math.abs(moved) > 0.01) {
            view.gesture.moved(Math.abs(moved), moved > 0, false);
        }
        if (glide != null && !view.displayed) {
            glide.arrive();
        }
        Destination destination = navigator.destination;
        if (destination == null) {
            return;
        }
        int count = view.sizes.count();
        boolean unloaded = (count == 0 || destination.index() >= count) && view.features.expectsRows();
        // A first place can be near the end of what has been loaded, and so out of reach as yet.
        boolean cutShort = destination.index() >= 0 && navigator.isFlushWithEnd() && view.features.expectsRows();
        boolean early = unloaded || (trip == null && (count == 0 || cutShort));
        // It stays in force until the rows there have their true sizes.
        boolean kept = !view.displayed || early || view.rows.hasPlaceholders();
        waiting = kept && view.displayed && count > 0;
        navigator.destination = kept ? destination : null;
        if (!unloaded || !view.displayed || target == null || target.index() < 0) {
            finish(true);
        }
    }

    public void finish(boolean arrived) {
        ScrollRequest finished = trip;
        trip = null;
        glide = null;
        target = null;
        if (finished != null) {
            finished.finish(arrived);
        }
    }
}

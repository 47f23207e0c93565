package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Anchor;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.SmoothScroll;
import dev.tealist.spi.Passes;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Scrolling;
import org.jspecify.annotations.Nullable;

/** Carries out the scroll that the program has asked for, from its start until it arrives or is cancelled. */
public final class ScrollController implements Scrolling, ScrollActivity.Owner {
    private final Navigator navigator;
    private final Passes passes;
    private final ScrollOwner owner;
    private final ScrollActivity activity = new ScrollActivity(this);

    private @Nullable ScrollRequest request;
    private @Nullable SmoothScroll animation;
    private @Nullable Destination target;

    /** The anchor before the request's next move. */
    private @Nullable Anchor origin;

    /** The destination has been shown as well as it can be so far, and is waiting for rows to load. */
    private boolean waiting;

    public ScrollController(Navigator navigator, Passes passes, ScrollOwner owner) {
        this.navigator = navigator;
        this.passes = passes;
        this.owner = owner;
    }

    public ScrollActivity activity() {
        return activity;
    }

    @Override
    public void scrollTo(Destination destination, ScrollRequest next) {
        passes.catchUp();
        if (next.smooth) {
            // A smooth scroll starts from what is shown, which includes an instant scroll just before it.
            passes.flush();
        }
        finish(false);
        if (passes.isDestroyed()) {
            next.finish(false);
            return;
        }
        request = next;
        waiting = false;
        target = destination;
        navigator.setDestination(null);
        if (next.smooth
                && passes.isDisplayed()
                && navigator.sizes().count() > 0
                && next.duration != 0
                && !Dom.prefersReducedMotion()) {
            animation = new SmoothScroll(navigator, destination, Js.now(), next.duration, next.easing);
            passes.requestFrame();
        } else {
            navigator.setDestination(destination);
            passes.request();
        }
    }

    @Override
    public void scrollBy(double distance, ScrollRequest next) {
        passes.flush();
        Destination destination = navigator.destination();
        double pending = destination == null ? 0 : navigator.distanceTo(destination);
        Anchor from = navigator.anchor();
        scrollTo(Destination.anchor(new Anchor(from.index(), from.offset() - pending - distance)), next);
    }

    @Override
    public void cancel() {
        waiting = false;
        navigator.setDestination(null);
        finish(false);
    }

    @Override
    public void setDestination(Destination destination) {
        navigator.setDestination(destination);
    }

    @Override
    public void setAnchor(int index, double offset) {
        navigator.setAnchor(index, offset);
    }

    @Override
    public void stayAtStartThrough(Runnable edit) {
        double position = navigator.position();
        edit.run();
        if (position + navigator.viewport().cover < 1) {
            navigator.setAnchor(0, -position);
        }
    }

    @Override
    public @Nullable Destination destination() {
        return navigator.destination();
    }

    @Override
    public int baseIndex() {
        return navigator.baseIndex();
    }

    @Override
    public @Nullable ScrollRequest request() {
        return request;
    }

    @Override
    public boolean isUnderWay() {
        return animation != null || navigator.destination() != null;
    }

    @Override
    public boolean isAnimating() {
        return animation != null && navigator.destination() == null;
    }

    @Override
    public boolean isScrolling() {
        return activity.isScrolling();
    }

    @Override
    public boolean isForward() {
        return activity.isForward();
    }

    @Override
    public boolean isByUser() {
        return activity.isByUser();
    }

    @Override
    public double speed() {
        return activity.speed();
    }

    @Override
    public int moveCount() {
        return activity.moveCount();
    }

    @Override
    public boolean isBusy() {
        return request != null;
    }

    @Override
    public void userTookOver() {
        finish(false);
    }

    @Override
    public void scrollingPaused() {
        owner.scrollingPaused();
    }

    /** The row that is being scrolled to, or -1. */
    public int targetIndex() {
        return target == null ? -1 : target.index();
    }

    /** Advances a smooth scroll. Call it at the start of an animation frame. */
    public void step() {
        if (animation != null) {
            passes.catchUp();
        }
        if (animation != null) {
            origin = navigator.anchor();
            animation.step(Js.now());
            passes.requestFrame();
        }
    }

    public void beforeLayout() {
        if (!isScrolling() && !isUnderWay()) {
            navigator.rest();
        }
        if (origin == null && request != null) {
            origin = navigator.anchor();
        }
    }

    /** A step over estimated rows may go too far. True if it did, and the layout must be redone at the destination. */
    public boolean correctOvershoot() {
        return animation != null && animation.correctOvershoot();
    }

    public void apply(Change change) {
        if (animation != null) {
            animation.apply(change);
        }
    }

    /** User scrolling cancels a smooth scroll and one that waits for rows, but not a pending instant one. */
    void yieldToUser() {
        if (animation != null || waiting) {
            cancel();
        }
    }

    /** A view that is hidden or empty keeps its destination until it shows rows. */
    public void afterLayout() {
        double moved = origin == null ? 0 : navigator.position() - navigator.positionOf(origin);
        origin = null;
        if (Math.abs(moved) > 0.01) {
            activity.moved(Math.abs(moved), moved > 0, false);
        }
        boolean displayed = passes.isDisplayed();
        if (animation != null && !displayed) {
            animation.arrive();
        }
        Destination destination = navigator.destination();
        if (destination == null) {
            return;
        }
        int count = navigator.sizes().count();
        boolean unloaded = (count == 0 || destination.index() >= count) && owner.expectsRows();
        // The initial row may be too near the end of what has been loaded to reach the viewport's start yet.
        boolean cutShort = destination.index() >= 0 && navigator.isFlushWithEnd() && owner.expectsRows();
        boolean early = unloaded || (request == null && (count == 0 || cutShort));
        boolean kept = !displayed || early || owner.holdsDestination();
        waiting = kept && displayed && count > 0;
        navigator.setDestination(kept ? destination : null);
        if (!displayed || (owner.hasRendered() && (!unloaded || targetIndex() < 0))) {
            finish(true);
        }
    }

    public void finish(boolean arrived) {
        ScrollRequest finished = request;
        request = null;
        animation = null;
        target = null;
        if (finished != null) {
            finished.finish(arrived);
        }
    }
}

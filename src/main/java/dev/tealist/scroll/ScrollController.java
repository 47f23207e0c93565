package dev.tealist.scroll;

import dev.tealist.data.Change;
import dev.tealist.engine.Anchor;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.SmoothScroll;
import dev.tealist.spi.Clock;
import dev.tealist.spi.Passes;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Scrolling;
import org.jspecify.annotations.Nullable;

/** Carries out the scroll that the program has asked for, from its start until it arrives or is cancelled. */
public class ScrollController implements Scrolling {
    protected final Navigator navigator;
    protected final Passes passes;
    protected final ScrollOwner owner;
    private final Clock clock;
    private final ScrollActivity activity;

    private @Nullable ScrollRequest request;
    private @Nullable SmoothScroll animation;
    private @Nullable Destination target;

    /** The anchor before the request's next move. */
    private @Nullable Anchor origin;

    /** The destination has been shown as well as it can be so far, and is waiting for rows to load. */
    private boolean waiting;

    private boolean hasLaidOut;

    /** The request is smooth, and was made before there was anything to start from, as by a framework's effect. */
    private boolean awaitsFirstLayout;

    public ScrollController(Navigator navigator, Passes passes, ScrollOwner owner, Clock clock) {
        this.clock = clock;
        activity = new ScrollActivity(clock, () -> owner.scrollingPaused());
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
        target = destination;
        awaitsFirstLayout = next.smooth && !hasLaidOut;
        if (!awaitsFirstLayout) {
            start(destination, next);
        }
    }

    private void start(Destination destination, ScrollRequest how) {
        waiting = false;
        if (how.smooth
                && passes.isDisplayed()
                && navigator.sizes().count() > 0
                && how.duration != 0
                && clock.allowsMotion()) {
            navigator.setDestination(null);
            animation = new SmoothScroll(navigator, destination, clock.now(), how.duration, how.easing);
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
        // A scroll that is read later would seem to come after whatever the caller does next.
        passes.catchUp();
        dropDestination();
    }

    private void dropDestination() {
        waiting = false;
        navigator.setDestination(null);
        finish(false);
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
            animation.step(clock.now());
            passes.requestFrame();
        }
    }

    public void beforeLayout() {
        if (!isScrolling() && !isUnderWay()) {
            navigator.rest();
        }
        if (origin == null && request != null && !awaitsFirstLayout) {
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
        } else if (awaitsFirstLayout && target != null) {
            target.apply(change);
        }
    }

    /** User scrolling cancels a smooth scroll and one that waits for rows, but not a pending instant one. */
    void yieldToUser() {
        if (animation != null || waiting) {
            dropDestination();
        }
    }

    public void afterLayout() {
        ScrollRequest deferred = awaitsFirstLayout ? request : null;
        Destination deferredTarget = target;
        hasLaidOut = true;
        request = deferred == null ? request : null;
        settle();
        if (deferred != null && deferredTarget != null) {
            awaitsFirstLayout = false;
            request = deferred;
            target = deferredTarget;
            start(deferredTarget, deferred);
        }
    }

    /** A view that is hidden or empty keeps its destination until it shows rows. */
    private void settle() {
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
        if (destination == null || (displayed && !navigator.hasReachedDestination())) {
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

    @Override
    public void finish(boolean arrived) {
        ScrollRequest finished = request;
        request = null;
        animation = null;
        target = null;
        awaitsFirstLayout = false;
        if (finished != null) {
            finished.finish(arrived);
        }
    }
}

package dev.tealist.scroll;

import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.Numbers;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import dev.tealist.spi.Passes;
import org.teavm.jso.JSObject;

/**
 * Keeps the anchor and the scroller in step. {@link #read} turns the user's scrolling into a move of the anchor, and
 * {@link #write} realigns the scrollbar with the anchor when that is safe. A subclass knows the elements.
 */
public abstract class ScrollSync {
    protected final Viewport viewport;
    protected final ScrollMapping mapping;
    protected final Passes passes;

    /** Undoes what was done to the present scroller. */
    protected final Cleanup binding = new Cleanup();

    private final Navigator navigator;
    private final ScrollController controller;
    private final ScrollActivity activity;
    private final ScrollOwner owner;

    /** The scroller's position when it was last read or written. */
    private double offset;

    /** The scroller's position cannot be trusted: the scroller is new, or the host has been out of the page. */
    private boolean lost = true;

    private boolean mustRealign;

    /** The last move is known to be over, so a write cannot cut an animation short. */
    private boolean scrollEnded;

    protected ScrollSync(
            Navigator navigator, ScrollMapping mapping, ScrollController controller, Passes passes, ScrollOwner owner) {
        this.navigator = navigator;
        this.mapping = mapping;
        this.controller = controller;
        this.passes = passes;
        this.owner = owner;
        viewport = navigator.viewport();
        activity = controller.activity();
    }

    protected abstract Axis axis();

    protected abstract ScrollContainer container();

    /** False while the view is not displayed. */
    protected abstract boolean hasBox();

    /** Updates the viewport from the page. Unless {@code thorough}, it may skip what scrolling alone cannot change. */
    protected abstract void measure(boolean thorough);

    /** Whether writing the scroll position would move content that is not this view's. */
    protected abstract boolean isShared();

    /** The mapping has a new length. True if applying it has changed the room across the axis. */
    protected abstract boolean resizeContent();

    /** Whether it is the browser, not the user, that has moved the position back at the end of the scroll range. */
    protected abstract boolean wasPushedBack(double oldViewportSize);

    /** Starts listening to {@link #container}. */
    protected final void listen() {
        ScrollContainer container = container();
        JSObject target = container.eventTarget();
        binding.listen(target, "scroll", event -> {
            if (scrollOffset() != offset || owner.needsPassOnScroll()) {
                passes.runNow();
            }
        });
        // An animation is over, or this was one of a script's instant steps. Either way it is safe to write.
        binding.listen(target, "scrollend", event -> {
            if (!lost && !activity.isThumbHeld() && mapping.driftsNear(activity.isForward(), navigator.position())) {
                scrollEnded = true;
                passes.runNow();
            }
        });
        if (container.isPage()) {
            binding.listen(target, "resize", event -> passes.request());
        }
        activity.listen(container, axis(), binding);
        binding.add(() -> container.resumeSnapping());
        lost = true;
    }

    /** Call it when the browser may have reset the scroll position. */
    public final void markLost() {
        lost = true;
    }

    /** Updates the viewport and the anchor from the page. False while the view is not displayed. */
    public final boolean read(boolean thorough) {
        if (!hasBox()) {
            lost = true;
            return false;
        }
        double lead = viewport.lead;
        double size = viewport.size;
        boolean wasLost = lost;
        measure(thorough || lost);
        double now = scrollOffset();
        double moved = now - offset;
        double position = navigator.position();
        offset = now;
        if (lost) {
            boolean scrolledSince =
                    wasLost && container().isHost() && now != container().origin(axis()) && moved != 0;
            // A change of data may have brought the user's row to the very start while the host was hidden.
            boolean amongRows = position > 0 || mapping.thumb() > 0;
            recover(amongRows && !navigator.visible().isEmpty() && !scrolledSince);
            return true;
        }
        double shift = viewport.lead - lead;
        if (position >= 0 && now > 0 && Math.abs(moved) < Math.abs(moved - shift) && !isShared()) {
            // The content before the rows has changed size, and the browser has not made up for it.
            mapping.setThumb(mapping.thumb() - shift);
        }
        double thumb = now - viewport.lead;
        double distance = thumb - mapping.thumb();
        boolean backAtEnd = moved < 0 && thumb > mapping.length() + viewport.trail - viewport.size - 1;
        if (backAtEnd && wasPushedBack(size)) {
            // The spacer's end need not be the content's, so the rows stay.
            mapping.setThumb(thumb);
            mustRealign = true;
        } else if (Math.abs(distance) > 0.001) {
            scrollEnded |= activity.repeats(container().element(), moved);
            follow(thumb, mapping.isJump(distance, activity.isThumbHeld()));
            if (moved != 0 && shift == 0 && !backAtEnd) {
                controller.yieldToUser();
                activity.moved(Math.abs(navigator.position() - position), moved > 0, true);
                owner.userScrolled(moved > 0);
            }
        }
        return true;
    }

    /** Like {@link #read}, between passes. True if anything has changed, and so a pass is needed. */
    public final boolean readAhead() {
        double thumb = mapping.thumb();
        double size = viewport.size;
        return !read(false) || thumb != mapping.thumb() || size != viewport.size;
    }

    /** Realigns the scrollbar as far as the user's scrolling allows. True if that has changed the viewport. */
    public final boolean write() {
        double position = navigator.position();
        double allowed = controller.isUnderWay() || mustRealign
                ? ScrollActivity.REALIGN
                : activity.allows(mapping, position, passes.hasDataChanged(), scrollEnded);
        mustRealign = false;
        scrollEnded = false;
        if (controller.isAnimating()) {
            container().suspendSnapping();
        }
        if (allowed == ScrollActivity.WAIT) {
            return false;
        }
        // In a scroller that starts at its end, resizing the spacer moves the thumb too.
        boolean realign = allowed == ScrollActivity.REALIGN || container().startsAtEnd();
        double length = realign ? mapping.idealLength() : allowed;
        boolean rowsMoved = false;
        if (realign && !controller.isUnderWay() && !isAligned() && !container().startsAtEnd() && isShared()) {
            realign = false;
            rowsMoved = followScrollerIfRowsAreOutOfReach();
            length = rowsMoved ? length : lengthThatEndsWithRows(position);
        }
        if (realign && activity.isWheelTurning() && navigator.atEnd() && wouldPushBack(length)) {
            // Firefox would subtract what the spacer loses twice, and a write would drop pending wheel events.
            passes.requestFrame();
            return false;
        }
        double size = viewport.size;
        double lead = viewport.lead;
        double trail = viewport.trail;
        boolean crossSizeChanged = false;
        if (length != mapping.length()) {
            mapping.setLength(length);
            crossSizeChanged = resizeContent();
        }
        double target = mapping.idealThumb(position) + viewport.lead;
        offset = scrollOffset();
        if (realign && !lost && !Numbers.near(offset, target)) {
            rowsMoved = scrollTo(Math.floor(target * viewport.pixelRatio + 0.5) / viewport.pixelRatio);
        }

        mapping.setThumb(offset - viewport.lead);
        return lost
                || rowsMoved
                || crossSizeChanged
                || size != viewport.size
                || lead != viewport.lead
                || !Numbers.near(trail, viewport.trail);
    }

    /** Call it when the rows are in their places, or the browser would snap to where one of them only was for a moment. */
    public final void resumeSnapping() {
        if (!controller.isAnimating() && container().snaps()) {
            container().resumeSnapping();
            // After a layout, WebKit goes to the snap position with the number that it was at, which is now another
            // row's.
            if (!lost && !Numbers.near(scrollOffset(), offset)) {
                container().scrollTo(axis(), offset);
            }
        }
    }

    public void destroy() {
        binding.run();
        activity.destroy();
    }

    private double scrollOffset() {
        return container().offset(axis());
    }

    /** Whether the thumb is beyond a spacer of this length, or beyond the scroll range that it would leave. */
    private boolean wouldPushBack(double length) {
        double lastThumb = Math.max(-viewport.lead, length + viewport.trail - viewport.size);
        return mapping.thumb() > length || (length < mapping.length() && mapping.thumb() > lastThumb);
    }

    /** For rows that keep their distance from the thumb. */
    private double lengthThatEndsWithRows(double position) {
        double length = Math.ceil(mapping.thumb() + mapping.idealLength() - mapping.idealThumb(position));
        // A change that is only rounding would move what follows, and the browser would scroll after it for ever.
        return Math.abs(length - mapping.length()) <= 1 ? mapping.length() : length;
    }

    private boolean isAligned() {
        return Numbers.near(mapping.thumb(), mapping.idealThumb(navigator.position()));
    }

    /** True if scroll snapping has chosen another position, and the rows have gone there. */
    private boolean scrollTo(double target) {
        boolean snaps = container().snaps();
        if (snaps) {
            mapping.setThumb(target - viewport.lead);
            owner.beforeSnapping();
        }
        container().scrollTo(axis(), target);
        offset = scrollOffset();
        owner.scrolled();
        if (!snaps || Numbers.near(offset, target)) {
            return false;
        }
        navigator.setAnchor(navigator.anchor().index(), navigator.anchor().offset() - (offset - target));
        if (navigator.destination() != null) {
            navigator.setDestination(Destination.anchor(navigator.anchor()));
        }
        return true;
    }

    /**
     * In a shared scroller the rows normally stay still, apart from the thumb. But that is no use if they are out of
     * sight, and cannot work if either they or the spacer have no room left before them. True if they had to move.
     */
    private boolean followScrollerIfRowsAreOutOfReach() {
        double thumb = mapping.thumb();
        double position = navigator.position();
        boolean fewAreLeft = position < viewport.size && thumb > position + mapping.reach();
        boolean passed = thumb >= mapping.length() + viewport.after;
        boolean moves = thumb < 1 || position < 1 || (passes.hasDataChanged() && (passed || fewAreLeft));
        if (moves) {
            navigator.moveTo(mapping.positionOfThumb());
        }
        return moves;
    }

    /** Either the scroller is brought to the anchor, or the anchor to the scroller. */
    private void recover(boolean keepAnchor) {
        lost = false;
        mustRealign = true;
        owner.reconnected();
        if (!keepAnchor) {
            navigator.setAnchor(0, 0);
            mapping.setThumb(0);
            follow(offset - viewport.lead, true);
        }
        mapping.setThumb(offset - viewport.lead);
    }

    private void follow(double thumb, boolean jump) {
        double distance = thumb - mapping.thumb();
        if (jump) {
            activity.endSteps();
        }
        if (activity.hasMissedFrame()) {
            navigator.markStalled();
        }
        // Near the start, only a write can make up for drift. Where that is not allowed, the steps are stretched.
        boolean realigns = (activity.isStepwise() || scrollEnded)
                && !(distance < 0 && mapping.driftsNear(false, navigator.position()) && isShared());
        navigator.moveTo(mapping.follow(thumb, navigator.position(), jump, realigns));
        if (jump && !activity.isThumbHeld() && thumb > 0 && thumb <= mapping.length() - viewport.size - 1) {
            owner.jumped(distance);
        }
    }
}

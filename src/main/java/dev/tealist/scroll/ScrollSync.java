package dev.tealist.scroll;

import dev.tealist.browser.Js;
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
 * {@link #resizeSpacer} and {@link #align} realign the scrollbar with the anchor when that is safe. A subclass knows the elements.
 */
public abstract class ScrollSync {
    /** A zoom moves the scroll position by less than this, to the nearest device pixel. */
    private static final double ROUNDING = 2;

    protected final Navigator navigator;
    protected final ScrollActivity activity;
    protected final Viewport viewport;
    protected final ScrollMapping mapping;
    protected final Passes passes;

    /** Undoes what was done to the present scroller. */
    protected final Cleanup binding = new Cleanup();

    private final ScrollController controller;
    private final ScrollOwner owner;
    private final ScrollInput input;

    /** The scroller's position when it was last read or written. */
    private double offset;

    /** The pixel ratio that the browser had rounded {@link #offset} for. */
    private double ratioOfOffset;

    /** The scroller has been pulled past an end, as Safari allows, and moves the rows by itself until it is back. */
    private boolean overscrolled;

    /** The scroller's position cannot be trusted: the scroller is new, or the host has been out of the page. */
    private boolean lost = true;

    private boolean mustRealign;
    private boolean hasScrolled;

    /** The last move is known to be over, so a write cannot cut an animation short. */
    private boolean scrollEnded;

    // From resizeSpacer to align.
    private ScrollbarAction action = ScrollbarAction.WAIT;
    private boolean resized;
    private boolean rowsMoved;

    protected ScrollSync(ScrollController controller) {
        this.controller = controller;
        navigator = controller.navigator;
        mapping = navigator.mapping();
        passes = controller.passes;
        owner = controller.owner;
        viewport = navigator.viewport();
        activity = controller.activity();
        input = new ScrollInput(controller);
    }

    protected abstract Axis axis();

    protected abstract ScrollContainer container();

    /** False while the view is not displayed. */
    protected abstract boolean hasBox();

    /** Updates the viewport from the page. Unless {@code full}, it may skip what scrolling alone cannot change. */
    protected abstract void measure(boolean full);

    /** Whether writing the scroll position would move content that is not this view's. */
    protected abstract boolean isShared();

    /** The mapping has a new length. */
    protected void writeLength() {}

    /** Updates the viewport after {@link #writeLength}. True if the room across the axis has changed. */
    protected boolean measureAfterResize() {
        return false;
    }

    /** Whether there is no thumb, fling or animation that a write could disturb. */
    protected boolean alwaysRealigns() {
        return false;
    }

    /** Whether it is the browser, not the user, that has moved the position back at the end of the scroll range. */
    protected abstract boolean wasPushedBack(double oldViewportSize);

    /** Listens to {@link #container} until {@code undo} runs. */
    protected final void listen(Cleanup undo) {
        ScrollContainer container = container();
        JSObject target = container.eventTarget();
        undo.listen(target, "scroll", event -> {
            hasScrolled = true;
            boolean wasOverscrolled = overscrolled;
            if (scrollOffset() != offset || wasOverscrolled || owner.needsPassOnScroll()) {
                passes.runNow();
            }
        });
        // An animation is over, or this was one of a script's instant steps. Either way it is safe to write.
        undo.listen(target, "scrollend", event -> {
            scrollEnded = !lost && !activity.isThumbHeld();
            if (input.endsScrollOfHome(event, offset) && offset > 0) {
                // Far down, Firefox sometimes drops that animation after a frame in which the rows have changed.
                writeScrollOffset(0);
            } else if (scrollEnded && mapping.driftsNear(activity.isForward(), navigator.position())) {
                passes.runNow();
            }
        });
        if (container.isPage()) {
            undo.listen(target, "resize", passes.requester());
        }
        input.listen(container, axis(), undo);
        container.restoreStyleWith(undo);
    }

    /** Call it when the browser may have reset the scroll position. */
    public final void markLost() {
        lost = true;
    }

    /** Updates the viewport and the anchor from the page. False while the view is not displayed. */
    public final boolean read(boolean full) {
        if (!hasBox()) {
            lost = true;
            return false;
        }
        double contentBefore = viewport.contentBefore;
        double size = viewport.size;
        boolean wasLost = lost;
        measure(full || lost);
        double now = scrollOffset();
        double moved = now - offset;
        double position = navigator.position();
        boolean isRounding = ratioOfOffset != viewport.pixelRatio && Math.abs(moved) < ROUNDING;
        ratioOfOffset = moved != 0 || lost ? viewport.pixelRatio : ratioOfOffset;
        offset = now;
        if (lost) {
            boolean scrolledSince =
                    wasLost && container().isHost() && now != container().origin(axis()) && moved != 0;
            // A change of data may have brought the user's row to the very start while the host was hidden.
            boolean amongRows = position > 0 || mapping.spacerOffset() > 0;
            recover(amongRows && !navigator.visible().isEmpty() && !scrolledSince);
            return true;
        }
        double shift = viewport.contentBefore - contentBefore;
        if (position >= 0 && now > 0 && Math.abs(moved) < Math.abs(moved - shift) && !isShared()) {
            // The content before the rows has changed size, and the browser has not made up for it.
            mapping.setSpacerOffset(mapping.spacerOffset() - shift);
        }
        double spacerOffset = now - viewport.contentBefore;
        double distance = spacerOffset - mapping.spacerOffset();
        boolean backAtEnd = moved < 0 && spacerOffset > mapping.length() + viewport.contentAfter - viewport.size - 1;
        if ((backAtEnd && wasPushedBack(size)) || (moved != 0 && (isRounding || activity.discardsMove()))) {
            // It is not the user who has moved it, so the rows stay.
            mapping.setSpacerOffset(spacerOffset);
            mustRealign = true;
        } else if (Math.abs(distance) > 0.001) {
            // WebKit has no event to tell a script's steps from an animation.
            scrollEnded = activity.repeats(moved) && Js.is(Js.get(container().element(), "onscrollend"), "undefined");
            follow(spacerOffset, mapping.isJump(distance, activity.isThumbHeld()));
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
        double spacerOffset = mapping.spacerOffset();
        double size = viewport.size;
        return !read(false) || spacerOffset != mapping.spacerOffset() || size != viewport.size;
    }

    /**
     * Gives the spacer the length that the user's scrolling allows. It reads nothing for a host that scrolls, so views can
     * all do this before any goes on to {@link #align}.
     */
    public final void resizeSpacer(boolean dataChanged) {
        double position = navigator.position();
        action = controller.isUnderWay() || mustRealign || alwaysRealigns()
                ? ScrollbarAction.REALIGN
                : activity.nextAction(mapping, position, dataChanged, scrollEnded);
        mustRealign = overscrolled && action == ScrollbarAction.REALIGN;
        action = overscrolled ? ScrollbarAction.WAIT : action;
        rowsMoved = false;
        resized = false;
        if (controller.request() != null && activity.stopFling()) {
            container().stopFling(axis());
        }
        if (controller.isAnimating()) {
            container().suspendSnapping();
        }
        if (action == ScrollbarAction.WAIT) {
            return;
        }
        // In a scroller that starts at its end, resizing the spacer moves the thumb too.
        boolean realign = action == ScrollbarAction.REALIGN || container().startsAtEnd();
        double length = realign ? mapping.idealLength() : mapping.lengthToEndWithContent(position);
        if (realign && !controller.isUnderWay() && !isAligned() && !container().startsAtEnd() && isShared()) {
            realign = false;
            rowsMoved = followScrollerIfRowsAreOutOfReach(dataChanged);
            length = rowsMoved ? length : lengthThatEndsWithRows(position);
        }
        action = realign ? ScrollbarAction.REALIGN : ScrollbarAction.FIT_SPACER;
        if (realign && position > 0 && activity.isWheelTurning() && navigator.atEnd() && wouldPushBack(length)) {
            // Firefox would subtract what the spacer loses twice, and a write would drop pending wheel events.
            passes.requestFrame();
            action = ScrollbarAction.WAIT;
        } else if (length != mapping.length()) {
            owner.beforeResizing();
            mapping.setLength(length);
            writeLength();
            resized = true;
        }
    }

    /** Writes the scroll position, if {@link #resizeSpacer} has found that safe. True if the rows must be laid out again. */
    public final boolean align() {
        if (action == ScrollbarAction.WAIT) {
            return false;
        }
        double size = viewport.size;
        double contentBefore = viewport.contentBefore;
        double contentAfter = viewport.contentAfter;
        boolean crossSizeChanged = resized && measureAfterResize();
        double target = mapping.idealSpacerOffset(navigator.position()) + viewport.contentBefore;
        offset = scrollOffset();
        // While a wheel turns, WebKit leaves the position beyond the end of a spacer that has become shorter.
        if (action == ScrollbarAction.REALIGN && !lost && (overscrolled || !Numbers.near(offset, target))) {
            rowsMoved = scrollTo(Math.floor(target * viewport.pixelRatio + 0.5) / viewport.pixelRatio);
        }
        mapping.setSpacerOffset(offset - viewport.contentBefore);
        return lost
                || rowsMoved
                || crossSizeChanged
                || size != viewport.size
                || contentBefore != viewport.contentBefore
                || !Numbers.near(contentAfter, viewport.contentAfter);
    }

    /** Call it when the rows are in their places, or the browser would snap to where one of them only was for a moment. */
    public final void resumeSnapping() {
        if (!controller.isAnimating() && container().snaps()) {
            container().resumeSnapping();
            // After a layout, WebKit goes to the snap position with the same number, which is now another row's.
            if (!lost && !Numbers.near(scrollOffset(), offset)) {
                container().scrollTo(axis(), offset);
            }
        }
    }

    /** Whether the scroller may be anywhere but at its start, on either axis. It costs no layout. */
    protected final boolean mayBeScrolled() {
        return hasScrolled || offset != 0;
    }

    public void destroy() {
        binding.run();
        input.destroy();
        activity.destroy();
    }

    /** Within the scroll range. */
    protected double scrollOffset() {
        double now = container().offset(axis());
        boolean mayBePastEnd =
                now + viewport.size > viewport.contentBefore + mapping.length() + viewport.contentAfter - 1;
        double last = mayBePastEnd && !alwaysRealigns() ? container().lastOffset(axis()) : now;
        overscrolled = now < 0 || now >= last + 1;
        return overscrolled ? Math.max(0, Math.min(now, last)) : now;
    }

    protected void writeScrollOffset(double target) {
        container().scrollTo(axis(), target);
    }

    /** Whether the thumb is beyond a spacer of this length, or beyond the scroll range that it would leave. */
    private boolean wouldPushBack(double length) {
        double lastOffset = Math.max(-viewport.contentBefore, length + viewport.contentAfter - viewport.size);
        return mapping.spacerOffset() > length || (length < mapping.length() && mapping.spacerOffset() > lastOffset);
    }

    /** For rows that keep their distance from the thumb. */
    private double lengthThatEndsWithRows(double position) {
        double length = Math.ceil(mapping.spacerOffset() + mapping.idealLength() - mapping.idealSpacerOffset(position));
        // A change that is only rounding would move what follows, and the browser would scroll after it for ever.
        return Math.abs(length - mapping.length()) <= 1 ? mapping.length() : length;
    }

    protected final boolean isAligned() {
        return Numbers.near(mapping.spacerOffset(), mapping.idealSpacerOffset(navigator.position()));
    }

    /** True if scroll snapping has chosen another position, and the rows have gone there. */
    private boolean scrollTo(double target) {
        boolean snaps = container().snaps();
        if (snaps) {
            mapping.setSpacerOffset(target - viewport.contentBefore);
            owner.beforeSnapping();
        }
        writeScrollOffset(target);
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
    private boolean followScrollerIfRowsAreOutOfReach(boolean dataChanged) {
        double spacerOffset = mapping.spacerOffset();
        double position = navigator.position();
        boolean fewAreLeft = position < viewport.size && spacerOffset > position + mapping.reach();
        boolean passed = spacerOffset >= mapping.length() + viewport.after;
        boolean moves = spacerOffset < 1 || position < 1 || (dataChanged && (passed || fewAreLeft));
        if (moves) {
            navigator.moveTo(mapping.positionOfSpacerOffset());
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
            mapping.setSpacerOffset(0);
            follow(offset - viewport.contentBefore, true);
        }
        mapping.setSpacerOffset(offset - viewport.contentBefore);
    }

    private void follow(double spacerOffset, boolean jump) {
        double distance = spacerOffset - mapping.spacerOffset();
        if (jump) {
            activity.setStepwise(false);
        }
        if (activity.hasMissedFrame()) {
            navigator.markStalled();
        }
        // Near the start, only a write can make up for drift. Where that is not allowed, the steps are stretched.
        double position = navigator.position();
        boolean drifts = distance < 0 && mapping.driftsNear(false, position);
        boolean shared = drifts && isShared();
        boolean byTouch = drifts && activity.isByTouch();
        if (byTouch && !shared && !jump && (activity.isTouching() || position > 2 * mapping.spacerOffset())) {
            // But rows stay under a finger, and a fling does not race. What is out of reach waits until it rests.
            mapping.setSpacerOffset(spacerOffset);
            navigator.moveTo(Math.max(Math.min(0, spacerOffset), position + distance));
            return;
        }
        boolean realigns = (activity.isStepwise() || scrollEnded) && !shared && !byTouch;
        navigator.moveTo(mapping.follow(spacerOffset, position, jump, realigns));
        if (jump
                && !activity.isThumbHeld()
                && spacerOffset > 0
                && spacerOffset <= mapping.length() - viewport.size - 1) {
            owner.jumped(distance);
        }
    }
}

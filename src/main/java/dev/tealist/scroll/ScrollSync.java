package dev.tealist.scroll;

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
        activity.listen(container.element(), target, binding);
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
            boolean scrolledSince = wasLost && container().isHost() && now != 0 && moved != 0;
            // A change of data may have brought the user's row to the very start while the host was hidden.
            boolean amongRows = position > 0 || mapping.thumb() > 0;
            recover(amongRows && !navigator.visible().isEmpty() && !scrolledSince);
            return true;
        }
        double shift = viewport.lead - lead;
        if (position >= 0 && now > 0 && Math.abs(moved) < Math.abs(moved - shift)) {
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
        if (allowed == ScrollActivity.WAIT) {
            return false;
        }
        boolean realign = allowed == ScrollActivity.REALIGN;
        double length = realign ? mapping.idealLength() : allowed;
        if (realign && mapping.thumb() > length && navigator.atEnd() && activity.isWheelTurning()) {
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
            axis().scrollTo(
                            container().element(),
                            Math.floor(target * viewport.pixelRatio + 0.5) / viewport.pixelRatio);
            offset = scrollOffset();
        }
        mapping.setThumb(offset - viewport.lead);
        return lost
                || crossSizeChanged
                || size != viewport.size
                || lead != viewport.lead
                || !Numbers.near(trail, viewport.trail);
    }

    public void destroy() {
        binding.run();
        activity.destroy();
    }

    private double scrollOffset() {
        return axis().scrollOffset(container().element());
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
        navigator.moveTo(mapping.follow(thumb, navigator.position(), jump, activity.isStepwise() || scrollEnded));
        if (jump && !activity.isThumbHeld() && thumb > 0 && thumb <= mapping.length() - viewport.size - 1) {
            owner.jumped(distance);
        }
    }
}

package dev.tealist.scroll;

/** What the scroll code needs from the view or the virtualizer that it serves. */
public interface ScrollOwner {
    /** Whether more rows may still be loaded. */
    default boolean expectsRows() {
        return false;
    }

    /** Whether a destination must stay in force, because the rows there may not have their true sizes yet. */
    boolean holdsDestination();

    /** Whether the rows at the destination have been rendered, so that the request may be reported as done. */
    default boolean hasRendered() {
        return true;
    }

    /** Whether a scroll event needs a pass although the position along the axis is known already. */
    boolean needsPassOnScroll();

    /** Nothing has moved for a while, though the user may still be touching the scroller. */
    void scrollingPaused();

    default void userScrolled(boolean forward) {}

    /** The scroller has jumped this far, and not by its thumb. The browser may have been revealing a focused row. */
    default void jumped(double distance) {}

    /** The spacer is about to get another length. */
    default void beforeResizing() {}

    /** The spacer's offset is about to be written to a scroller that snaps, so the rows must be there already. */
    default void beforeSnapping() {}

    /** The scroll position has been written. */
    default void scrolled() {}

    /** The scroller is a new one, or the host has been put back into the page. */
    default void reconnected() {}
}

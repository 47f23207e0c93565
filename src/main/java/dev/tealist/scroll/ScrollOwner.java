package dev.tealist.scroll;

/** What the scroll code needs from the view or the virtualizer that it serves. */
public interface ScrollOwner {
    /** Whether more rows may still be loaded. */
    boolean expectsRows();

    /** Whether a destination must stay in force, because the rows there may not have their true sizes yet. */
    boolean holdsDestination();

    /** Whether the rows at the destination have been rendered, so that the request may be reported as done. */
    boolean hasRendered();

    /** Whether a scroll event needs a pass although the position along the axis is known already. */
    boolean needsPassOnScroll();

    void userScrolled(boolean forward);

    /** The scroller has jumped this far, and not by its thumb. The browser may have been revealing a focused row. */
    void jumped(double distance);

    /** The mapping's thumb is about to be written to a scroller that snaps, so the rows must be there already. */
    void beforeSnapping();

    /** The scroll position has been written. */
    void scrolled();

    /** Nothing has moved for a while, though the user may still be touching the scroller. */
    void scrollingPaused();

    /** The scroller is a new one, or the host has been put back into the page. */
    void reconnected();
}

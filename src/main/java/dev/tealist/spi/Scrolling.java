package dev.tealist.spi;

import dev.tealist.engine.Destination;
import dev.tealist.types.Align;
import org.jspecify.annotations.Nullable;

/** Scrolls a view, and tells who is scrolling it. */
public interface Scrolling {
    /** Cancels the request in progress, if there is one. */
    void scrollTo(Destination destination, ScrollRequest request);

    /** Goes there at once. */
    default void scrollTo(Destination destination) {
        scrollTo(destination, new ScrollRequest());
    }

    /** Scrolls as little as it takes to show the row. */
    default void reveal(int row) {
        scrollTo(Destination.row(row, Align.NEAREST, 0));
    }

    /** Counts from where the last instant scroll leads, even if that has not been laid out yet. */
    void scrollBy(double distance, ScrollRequest request);

    /** Ends the request in progress, and drops the destination. */
    void cancel();

    /** Ends the request in progress. Its destination stays. */
    void finish(boolean arrived);

    /** The request in progress. */
    @Nullable
    ScrollRequest request();

    /** Whether there is a smooth scroll in progress, or a destination. */
    boolean isUnderWay();

    /** Whether a smooth scroll is in progress, and has not made its last step. */
    boolean isAnimating();

    /** Whether the rows are moving, or the user is still touching the scroller or holding its thumb. */
    boolean isScrolling();

    /** Whether the last move was toward the end. */
    boolean isForward();

    /** Whether the last move was the user's. */
    boolean isByUser();

    /** In content pixels a millisecond. It is 0 for the first move after a pause. */
    double speed();

    /** A number that changes with each move. */
    int moveCount();
}

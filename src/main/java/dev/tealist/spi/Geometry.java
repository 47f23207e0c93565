package dev.tealist.spi;

import dev.tealist.engine.Anchor;
import dev.tealist.engine.Lines;
import dev.tealist.engine.Viewport;
import dev.tealist.types.IndexRange;

/** Where the rows and the viewport are. {@link Navigator} defines position and anchor. The viewport and the lines are the
 * engine's own objects, which only the scroll code and the layout write to. */
public interface Geometry {

    Viewport viewport();

    double position();

    /** Where the layout that is under way leads, by what is known now. */
    double targetPosition();

    Anchor anchor();

    /** The position as the API reports it: from the start of the host's content, and never negative. */
    double scrollOffset();

    IndexRange visible();

    IndexRange rendered();

    Lines lines();

    /** The length of all rows together. */
    double total();

    double offsetOf(int index);

    int indexAt(double offset);

    /** Within a pixel. */
    boolean isAtEnd();

    /** Within {@code atEndThreshold}, which is what the application is told. */
    boolean isNearEnd();

    /** Exactly, so that growth by fractions of a pixel does not add up. */
    boolean isFlushWithEnd();

    /** How far into the spacer the viewport starts. */
    double spacerOffset();

    double spacerLength();
}

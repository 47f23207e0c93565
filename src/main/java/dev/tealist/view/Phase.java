package dev.tealist.view;

/**
 * The steps of a pass, in order. Each either writes to the page or reads from it, so views that take a step together
 * share the browser's layouts.
 */
public enum Phase {
    /** Writes the elements around the rows, if the settings have changed. */
    PREPARE,

    /** Reads the scroller, and what has changed size. */
    READ,

    /** Writes a batch of rows. */
    RENDER,

    /** Reads their sizes. It goes back to {@link #RENDER} until they cover the viewport. */
    MEASURE,

    /** Writes the spacer's length. */
    RESIZE,

    /** Reads what that did, and sets the scroll position. It goes back to {@link #RENDER} if the viewport has changed. */
    ALIGN,

    /** Writes where the window is. */
    PLACE,

    /** Calls the listeners. */
    NOTIFY,

    /** No pass is under way. */
    IDLE,

    DESTROYED;

    @SuppressWarnings("EnumOrdinal")
    boolean isBefore(Phase other) {
        return ordinal() < other.ordinal();
    }
}

package dev.tealist.view;

/**
 * The steps of a pass, in order. Views take each step together, so steps that only write or only read share one layout
 * of the browser. These four do both, and may cost a layout of their own:
 *
 * <ul>
 *   <li>Read restyles the host, the spacer or a table's columns when their size or the scroller has changed.
 *   <li>Render reads the focus and the selected text first, and a group's header before it sizes a placeholder.
 *   <li>Align writes the scroll position, and in a scroller that snaps it places the window before that.
 *   <li>Place first reads which line of a tall row is in sight, and how wide a tree's selected rows are.
 * </ul>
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

package dev.tealist.view;

import dev.tealist.spi.Update;
import dev.tealist.types.IndexRange;

/** What a {@link Pass} does to the page, in the order in which it does so. The pass itself touches no element. */
interface Surface {
    /** Reads the scroller, and with {@code full} all that surrounds the rows. False while the view is not displayed. */
    boolean read(boolean full);

    /** Gets ready for the layouts of one pass. */
    void start(Update update, boolean wasHidden);

    /** Fits the rows that are there to the viewport, before a layout. */
    void fit(boolean full);

    void render(IndexRange range, Update update);

    /** Measures what has been rendered. True if that has changed anything that the layout depends on. */
    boolean measure();

    /** Whether rendering has had a framework hide the whole view. */
    boolean wasHiddenByRendering();

    void resizeSpacer(boolean edited);

    /** Sets the scroll position. True if the viewport has changed, so that the rows must be laid out again. */
    boolean align();

    /** Whether a framework has yet to render the rows that were asked for. */
    boolean isPending();

    /** The rows and the scrollbar are final. */
    void finishLayout();

    void placeWindow();

    /** Observes what is new, as the pass ends. */
    void observe();
}

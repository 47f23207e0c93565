package dev.tealist.spi;

/** Runs the pass, which brings the DOM in line with the data and the scroll position. */
public interface Passes {
    /** Anything may have changed. A pass runs before the next paint. */
    void request();

    /** Runs a pass in the next animation frame. */
    void requestFrame();

    /** Asks for an animation frame in which new elements can be observed safely. */
    void requestObserving();

    /** Runs a pass now. Call it only from an event, a timer or an animation frame. */
    void runNow();

    /** Something has been resized. Runs a pass now, from inside a ResizeObserver's callback. */
    void runAfterResize();

    /**
     * Runs the pending pass, so that what the user reads next is up to date. With the {@code commit} option the pass
     * keeps waiting: the call may come from inside a framework, which cannot render just then.
     */
    void flush();

    /** Runs the pending pass even with the {@code commit} option. It is for the library's own event handlers. */
    void flushForInput();

    /** Takes in a scroll whose event has not arrived yet. Call it before changing the data. */
    void catchUp();

    /** Whether the data or the settings have changed since the last pass. */
    boolean hasDataChanged();

    /** Whether the pass that is running is known to be outside any ResizeObserver's callback. */
    boolean mayObserve();

    /** Whether the view had a box in the last pass. */
    boolean isDisplayed();

    boolean isDestroyed();
}

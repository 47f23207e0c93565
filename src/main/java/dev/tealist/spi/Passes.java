package dev.tealist.spi;

import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;

/** Asks for the pass, which brings the DOM in line with the data and the scroll position. */
public interface Passes {
    /** Anything may have changed. A pass runs before the next paint. */
    void request();

    /** A listener that calls {@link #request}. */
    default Js.Handler requester() {
        return event -> request();
    }

    /** Runs a pass in the next animation frame. */
    void requestFrame();

    /** Like {@link #requestFrame}, and that pass checks the rows even if the range is the same. */
    void recheckInFrame();

    /** Asks for an animation frame, in which new elements can be observed safely. */
    void requestObserving();

    /** Runs a pass now, from inside a ResizeObserver's callback. */
    void runAfterResize();

    /** Whether the pass that is running is known to be outside any ResizeObserver's callback. */
    boolean mayObserve();

    /** Runs a pass now. Call it only from an event, a timer or an animation frame. */
    void runNow();

    /** Takes in a scroll whose event is still to come. */
    void catchUp();

    /**
     * Takes in a scroll whose event is still to come, and runs the pending pass, so that what is read next is up to
     * date. With the {@code commit} option the pass keeps waiting: the call may come from inside a framework, which
     * cannot render just then.
     */
    void flush();

    /** Like {@link #flush}, even with the {@code commit} option. It is for the library's own event handlers. */
    void flushForInput();

    /** Runs the pending pass for a framework that has just rendered. The listeners wait for the next microtask. */
    void layOutNow();

    /** Runs {@code render} now, as a pass of its own that measures and moves nothing. No other pass runs until {@code undo} does. */
    void interrupt(Runnable render, Cleanup undo);

    /** Whether the view had a box in the last pass. */
    boolean isDisplayed();

    boolean isDestroyed();

    /** Runs when the view is destroyed. */
    Cleanup lifetime();

    Clock clock();
}

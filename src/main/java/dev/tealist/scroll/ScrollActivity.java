package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ScrollContainer;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Tracks how the user is scrolling, and when scrolling has come to rest. */
public final class ScrollActivity {
    static final double WAIT = -1;
    static final double REALIGN = -2;

    /** Longer than any pause between the scroll events of a fling. {@code scrollend} also fires between wheel ticks. */
    private static final double REST_MS = 150;

    /** Wait three more frames: after a stall, scroll events arrive late. */
    private static final int REST_FRAMES = 3;

    private static final double FRAME_MS = 16;
    private static final double MISSED_FRAME_MS = 28;

    /** How long after a wheel event a busy Firefox may still apply it. */
    private static final double WHEEL_LAG_MS = 500;

    /** Moves shorter than this also repeat while an animation eases in, so they prove nothing. */
    private static final double LEAST_REPEAT = 8;

    private static final int KEY_SPACE = 32;
    private static final int KEY_END = 35;
    private static final int KEY_HOME = 36;
    private static final int KEY_DOWN = 40;

    private final Owner owner;

    /** The listeners that wait for the finger or the mouse button to be lifted. */
    private final Cleanup whileDown = new Cleanup();

    private final JSObject onWait = Js.function(ignored -> checkRest());
    private int timer;
    private int frame;
    private int quietFrames;
    private double lastMoveAt;
    private double wheelBusyUntil;
    private double lastDistance;
    private boolean movesAreEqual;
    private boolean touching;
    private boolean thumbHeld;
    private boolean stepwise;
    private boolean scrolling;
    private boolean byUser;
    private boolean forward;
    private double speed;
    private int moveCount;

    interface Owner {
        /** Whether there is a scroll that input would cancel. */
        boolean isBusy();
        /** The user has turned the wheel, touched the scroller or pressed its scrollbar. */
        void userTookOver();

        void scrollingPaused();
    }

    ScrollActivity(Owner owner) {
        this.owner = owner;
    }

    boolean isScrolling() {
        return scrolling;
    }

    boolean isForward() {
        return forward;
    }

    boolean isByUser() {
        return byUser;
    }

    double speed() {
        return speed;
    }

    int moveCount() {
        return moveCount;
    }

    boolean isThumbHeld() {
        return thumbHeld;
    }

    /**
     * Whether the scrolling adds distances, as a wheel, a finger and the arrow keys do. Otherwise it may be an animation
     * toward a fixed position, which a write to the scroll position would cut short.
     */
    public boolean isStepwise() {
        return stepwise;
    }

    void endSteps() {
        stepwise = false;
    }

    /** True also where the wheel moves nothing, as against an end. */
    boolean isWheelTurning() {
        return Js.now() < wheelBusyUntil;
    }

    /** Whether a frame was missed between the last move and now. */
    boolean hasMissedFrame() {
        return timer != 0 && Js.now() - lastMoveAt > MISSED_FRAME_MS;
    }

    /** Whether a write to the scroll position or to the spacer could disturb the user. */
    public boolean isUserScrolling() {
        return (scrolling && byUser) || touching || thumbHeld;
    }

    void listen(ScrollContainer container, Axis axis, Cleanup cleanup) {
        HTMLElement scroller = container.element();
        JSObject target = container.eventTarget();
        cleanup.listen(target, "wheel", event -> {
            wheelBusyUntil = Js.now() + WHEEL_LAG_MS;
            boolean sideways = Events.flag(event, "shiftKey") || Js.number(event, "deltaY") == 0;
            takeOver(true, sideways == axis.horizontal() && isMeantFor(container, axis, event));
        });
        cleanup.listen(target, "keydown", event -> {
            double key = Js.number(event, "keyCode");
            stepwise = key >= KEY_SPACE && key <= KEY_DOWN && key != KEY_END && key != KEY_HOME;
            stepwise &= !Js.isTruthy(Js.get(event, "metaKey"));
        });
        cleanup.listen(target, "touchstart", event -> {
            takeOver(true, isMeantFor(container, axis, event));
            touched(Js.get(event, "target"), target);
        });
        cleanup.listen(target, "mousedown", event -> {
            stepwise = false;
            if (Js.get(event, "target") == scroller && Js.number(event, "button") == 0) {
                pressedScrollbar(Dom.windowOf(scroller));
            }
        });
    }

    /**
     * Whether this move looks like one of a script's instant steps. WebKit has no scrollend event to tell those from an
     * animation, but an animation eases, so moves that have all been equal are steps. Call it once for each move.
     */
    boolean repeats(HTMLElement scroller, double move) {
        boolean isFirst = !isUserScrolling() || move * lastDistance < 0;
        movesAreEqual = isFirst || (movesAreEqual && move == lastDistance);
        boolean same = movesAreEqual && move == lastDistance && Math.abs(move) >= LEAST_REPEAT;
        lastDistance = move;
        return same && !thumbHeld && Js.is(Js.get(scroller, "onscrollend"), "undefined");
    }

    public void moved(double distance, boolean forward, boolean byUser) {
        speed = timer == 0 ? 0 : distance / Math.max(FRAME_MS, Js.now() - lastMoveAt);
        this.forward = forward;
        this.byUser = byUser;
        scrolling = true;
        moveCount++;
        quietFrames = 0;
        lastMoveAt = Js.now();
        if (timer == 0) {
            timer = Js.setTimeout(onWait, REST_MS);
        }
    }

    /**
     * What may be done to the scrollbar now: {@link #WAIT}, {@link #REALIGN}, or else the length to give the spacer. On
     * iOS a write stops a fling, and everywhere resizing the spacer pulls the thumb away from the pointer.
     */
    double allows(ScrollMapping mapping, double position, boolean dataChanged, boolean scrollEnded) {
        if (!isUserScrolling()) {
            return REALIGN;
        }
        if (thumbHeld || !(stepwise || scrollEnded || dataChanged)) {
            return WAIT;
        }
        if ((dataChanged || !forward) && mapping.driftsNear(false, position)) {
            return REALIGN;
        }
        if (!mapping.driftsNear(true, position)) {
            return WAIT;
        }
        double length = mapping.lengthToEndWithContent(position);
        return length < 0 ? REALIGN : length;
    }

    void destroy() {
        whileDown.run();
        Js.clearTimeout(timer);
        Js.cancelFrame(frame);
        scrolling = false;
    }

    /** If input that seems meant for an inner scroller moves this one after all, the scroll event tells. */
    private boolean isMeantFor(ScrollContainer container, Axis axis, JSObject event) {
        HTMLElement target = Events.target(event);
        return owner.isBusy() && !(Dom.isElement(target) && container.hasScrollerAround(target, axis));
    }

    private void touched(JSObject touched, JSObject target) {
        touching = true;
        Js.Handler lift = end -> {
            JSObject touches = Js.get(end, "touches");
            if (Js.isNil(touches) || Js.number(touches, "length") == 0) {
                letGo();
            }
        };
        // A touch's events keep going to its first target, and stop bubbling once that row has left the page.
        for (JSObject listener = touched; listener != null; listener = listener == target ? null : target) {
            whileDown.listen(listener, "touchend", lift);
            whileDown.listen(listener, "touchcancel", lift);
        }
    }

    private void pressedScrollbar(JSObject window) {
        takeOver(false, true);
        thumbHeld = true;
        Js.Handler lift = move -> {
            if (Js.number(move, "buttons") == 0) {
                letGo();
            }
        };
        whileDown.listen(window, "mouseup", lift);
        whileDown.listen(window, "mousemove", lift);
    }

    private void takeOver(boolean inSteps, boolean cancels) {
        stepwise = inSteps;
        thumbHeld = false;
        if (cancels) {
            owner.userTookOver();
        }
    }

    private void letGo() {
        whileDown.run();
        touching = false;
        thumbHeld = false;
        // A fling may follow, so the rest is timed from now.
        quietFrames = 0;
        lastMoveAt = Js.now();
        if (timer == 0) {
            checkRest();
        }
    }

    /** One timer is set again when it fires early, which is cheaper than a new one for each scroll event. */
    private void checkRest() {
        double wait = lastMoveAt + REST_MS - Js.now();
        if (wait <= 0 && byUser && quietFrames++ < REST_FRAMES) {
            frame = Js.requestFrame(onWait);
            return;
        }
        timer = wait > 0 ? Js.setTimeout(onWait, wait) : 0;
        if (timer != 0) {
            return;
        }
        if (!touching && !thumbHeld) {
            scrolling = false;
            stepwise = false;
        }
        // Rows that were placeholders because of the speed are rendered now, even if the thumb is still held.
        speed = 0;
        owner.scrollingPaused();
    }
}

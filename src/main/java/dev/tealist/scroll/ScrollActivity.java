package dev.tealist.scroll;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.page.Cleanup;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** What the reader's hands are doing, and when scrolling has come to rest. */
public final class ScrollActivity {
    public static final double WAIT = -1;
    public static final double REBASE = -2;

    /** Longer than any pause between the scroll events of a fling. {@code scrollend} also fires between wheel ticks. */
    private static final double REST_MS = 150;

    /** That time may have gone in a stall, and word of what the compositor did meanwhile takes some frames to come. */
    private static final int REST_FRAMES = 3;

    private static final double FRAME_MS = 16;
    private static final double LATE_MS = 28;

    /** How long after its event a busy Firefox may apply a turn of the wheel. */
    private static final double WHEEL_LAG_MS = 500;

    /** Shorter moves also repeat as an animation eases in. */
    private static final double LEAST_REPEAT = 8;

    private static final int KEY_SPACE = 32;
    private static final int KEY_END = 35;
    private static final int KEY_HOME = 36;
    private static final int KEY_DOWN = 40;

    private final Owner owner;
    private final Cleanup grip = new Cleanup();
    private final JSObject onWait = Js.function(ignored -> checkRest());
    private int timer;
    private int frame;
    private int quietFrames;
    private double lastMove;
    private double wheelBusyUntil;
    private double lastDistance;
    private boolean even;
    private boolean touching;

    /** The rows are moving, or the reader still has hold of them. */
    public boolean scrolling;

    /** In content pixels a millisecond. It is 0 after a pause, and so for the first move. */
    public double speed;

    /** There has been a move that the listeners have not been told of. */
    public boolean untold;

    public boolean byUser;
    public boolean forward;

    /** The pointer is down on the scrollbar. */
    public boolean held;

    /**
     * The scrolling adds distances, as a wheel, a finger and the arrow keys do. Otherwise it may be an animation
     * toward a fixed position, which a write to the scroll position would cut short.
     */
    public boolean stepwise;

    public interface Owner {
        /** The reader has taken hold of the scroller. */
        void readerTookOver();

        /** Nothing has moved for a while, though the reader may still have hold. */
        void scrollingPaused();
    }

    public ScrollActivity(Owner owner) {
        this.owner = owner;
    }

    public void listen(HTMLElement scroller, JSObject target, Cleanup undo) {
        undo.listen(target, "wheel", event -> {
            wheelBusyUntil = Js.now() + WHEEL_LAG_MS;
            takeOver(true);
        });
        undo.listen(target, "keydown", event -> {
            double key = Js.number(event, "keyCode");
            stepwise = key >= KEY_SPACE && key <= KEY_DOWN && key != KEY_END && key != KEY_HOME;
            stepwise &= !Js.isTruthy(Js.get(event, "metaKey"));
        });
        undo.listen(target, "touchstart", event -> {
            takeOver(true);
            touching = true;
            // A touch's events keep going to its first target, and stop bubbling once that row has left the page.
            JSObject touched = Js.get(event, "target");
            Js.Handler lift = end -> {
                JSObject touches = Js.get(end, "touches");
                if (Js.isNil(touches) || Js.number(touches, "length") == 0) {
                    letGo();
                }
            };
            for (JSObject listener = touched; listener != null; listener = listener == target ? null : target) {
                grip.listen(listener, "touchend", lift);
                grip.listen(listener, "touchcancel", lift);
            }
        });
        undo.listen(target, "mousedown", event -> {
            stepwise = false;
            if (Js.get(event, "target") == scroller && Js.number(event, "button") == 0) {
                takeOver(false);
                held = true;
                JSObject window = Dom.windowOf(scroller);
                Js.Handler lift = move -> {
                    if (Js.number(move, "buttons") == 0) {
                        letGo();
                    }
                };
                grip.listen(window, "mouseup", lift);
                grip.listen(window, "mousemove", lift);
            }
        });
    }

    /**
     * WebKit has no scrollend event to tell a script's instant steps from an animation. But an animation eases, so moves
     * that have all been equal since they set out are steps. A few in a row prove nothing, as frames are uneven. Call it
     * once for each move of the scroller.
     */
    public boolean repeats(HTMLElement scroller, double move) {
        boolean setsOut = !inProgress() || move * lastDistance < 0;
        even = setsOut || (even && move == lastDistance);
        boolean same = even && move == lastDistance && Math.abs(move) >= LEAST_REPEAT;
        lastDistance = move;
        return same && !held && Js.is(Js.get(scroller, "onscrollend"), "undefined");
    }

    /** True also where the wheel moves nothing, as against an end. */
    public boolean wheelTurns() {
        return Js.now() < wheelBusyUntil;
    }

    /** Whether a frame was missed between the last move and one that comes now. */
    public boolean isLate() {
        return timer != 0 && Js.now() - lastMove > LATE_MS;
    }

    public void moved(double distance, boolean forward, boolean byUser) {
        speed = timer == 0 ? 0 : distance / Math.max(FRAME_MS, Js.now() - lastMove);
        this.forward = forward;
        this.byUser = byUser;
        scrolling = true;
        untold = true;
        quietFrames = 0;
        lastMove = Js.now();
        if (timer == 0) {
            timer = Js.setTimeout(onWait, REST_MS);
        }
    }

    /** Whether a write to the scroll position or the spacer could disturb the reader. */
    public boolean inProgress() {
        return (scrolling && byUser) || touching || held;
    }

    /**
     * What may be done to the scrollbar now: {@link #WAIT}, {@link #REBASE}, or else the length to give the spacer. A write
     * during a fling stops it on iOS, and a resized spacer pulls the thumb from the pointer.
     */
    public double allows(ScrollMapping scrollbar, double position, boolean dataChanged, boolean scrollEnded) {
        if (!inProgress()) {
            return REBASE;
        }
        if (held || !(stepwise || scrollEnded || dataChanged)) {
            return WAIT;
        }
        if ((dataChanged || !forward) && scrollbar.driftsNear(false, position)) {
            return REBASE;
        }
        if (!scrollbar.driftsNear(true, position)) {
            return WAIT;
        }
        double length = scrollbar.lengthToEndWithContent(position);
        return length < 0 ? REBASE : length;
    }

    public void destroy() {
        grip.run();
        Js.clearTimeout(timer);
        Js.cancelFrame(frame);
        scrolling = false;
    }

    private void takeOver(boolean stepwise) {
        this.stepwise = stepwise;
        held = false;
        owner.readerTookOver();
    }

    private void letGo() {
        grip.run();
        touching = false;
        held = false;
        // A fling may follow, so the rest is timed from now.
        quietFrames = 0;
        lastMove = Js.now();
        if (timer == 0) {
            checkRest();
        }
    }

    /** One timer is pushed back when it fires, which is cheaper than a new one for each scroll event. */
    private void checkRest() {
        double wait = lastMove + REST_MS - Js.now();
        if (wait <= 0 && byUser && quietFrames++ < REST_FRAMES) {
            frame = Js.requestFrame(onWait);
            return;
        }
        timer = wait > 0 ? Js.setTimeout(onWait, wait) : 0;
        if (timer != 0) {
            return;
        }
        if (!touching && !held) {
            scrolling = false;
            stepwise = false;
        }
        // Also in a pause with the thumb held, what was put off for the speed is due.
        speed = 0;
        owner.scrollingPaused();
    }
}

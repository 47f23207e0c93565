package dev.tealist.scroll;

import dev.tealist.engine.ScrollMapping;
import dev.tealist.spi.Clock;

/** Tracks how the user is scrolling, and when scrolling has come to rest. {@link ScrollInput} tells it of the events. */
public final class ScrollActivity {
    /** Longer than any pause between the scroll events of a fling. {@code scrollend} also fires between wheel ticks. */
    private static final double REST_MS = 150;

    /** Wait three more frames: after a stall, scroll events arrive late. */
    private static final int REST_FRAMES = 3;

    /** A finger that has been still for this long starts no fling when it lifts. */
    private static final double STILL_MS = 100;

    private static final double FRAME_MS = 16;
    private static final double MISSED_FRAME_MS = 28;

    /** How long after a wheel event a busy Firefox may still apply it. */
    private static final double WHEEL_LAG_MS = 500;

    /** Moves shorter than this also repeat while an animation eases in, so they prove nothing. */
    private static final double LEAST_REPEAT = 8;

    private final Clock clock;
    private final Runnable onPause;
    private final Runnable checkRest = this::checkRest;

    private int timer;
    private int frame;
    private int quietFrames;
    private double lastMoveAt;
    private double wheelBusyUntil;
    private double lastDistance;
    private boolean movesAreEqual;

    private boolean touching;
    private boolean thumbHeld;

    /** From when a finger comes down until its fling is over. */
    private boolean byTouch;

    private boolean flingStopped;
    private boolean stepwise;
    private boolean scrolling;
    private boolean byUser;
    private boolean forward;
    private double speed;
    private int moveCount;

    /** {@code onPause} is called when nothing has moved for a while, even if the user is still touching the scroller. */
    ScrollActivity(Clock clock, Runnable onPause) {
        this.clock = clock;
        this.onPause = onPause;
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

    void setStepwise(boolean inSteps) {
        stepwise = inSteps;
    }

    boolean isByTouch() {
        return byTouch;
    }

    boolean isTouching() {
        return touching;
    }

    /** True if there was a fling. Whatever still comes of it is then no move of the user's. */
    boolean stopFling() {
        boolean flings = byTouch && !touching && scrolling && !flingStopped;
        flingStopped |= flings;
        return flings;
    }

    /** Whether a move that has just been read belongs to a fling that has been stopped. */
    boolean discardsMove() {
        if (flingStopped) {
            restartRest();
        }
        return flingStopped;
    }

    /** True also where the wheel moves nothing, as against an end. */
    boolean isWheelTurning() {
        return clock.now() < wheelBusyUntil;
    }

    /** Whether a frame was missed between the last move and now. */
    boolean hasMissedFrame() {
        return timer != 0 && clock.now() - lastMoveAt > MISSED_FRAME_MS;
    }

    /** Whether a write to the scroll position or to the spacer could disturb the user. */
    public boolean isUserScrolling() {
        return (scrolling && byUser) || touching || thumbHeld;
    }

    void wheelTurned() {
        wheelBusyUntil = clock.now() + WHEEL_LAG_MS;
        stepwise = true;
        thumbHeld = false;
        byTouch = false;
        flingStopped = false;
    }

    /** A finger has come down on the scroller, or else the mouse button on its scrollbar. */
    void pressed(boolean byTouch) {
        stepwise = byTouch;
        thumbHeld = !byTouch;
        touching |= byTouch;
        this.byTouch = byTouch;
        flingStopped = false;
    }

    /** {@code stillFor} is the time since the finger or the pointer last moved. */
    void released(double stillFor) {
        boolean leavesNoFling = touching && Math.min(stillFor, clock.now() - lastMoveAt) > STILL_MS;
        touching = false;
        thumbHeld = false;
        // A fling may follow, so the rest is timed from now.
        restartRest();
        if (leavesNoFling) {
            byTouch = false;
            onPause.run();
        }
    }

    /**
     * Whether this move looks like one of a script's instant steps. An animation eases, so moves that have all been
     * equal are steps. Call it once for each move.
     */
    boolean repeats(double move) {
        boolean isFirst = !isUserScrolling() || move * lastDistance < 0;
        movesAreEqual = isFirst || (movesAreEqual && move == lastDistance);
        boolean same = movesAreEqual && move == lastDistance && Math.abs(move) >= LEAST_REPEAT;
        lastDistance = move;
        return same && !thumbHeld;
    }

    public void moved(double distance, boolean forward, boolean byUser) {
        speed = timer == 0 ? 0 : distance / Math.max(FRAME_MS, clock.now() - lastMoveAt);
        this.forward = forward;
        this.byUser = byUser;
        scrolling = true;
        moveCount++;
        restartRest();
    }

    /** On iOS a finger undoes a write and a fling is stopped by one. Everywhere, resizing the spacer pulls the thumb away from the pointer. */
    ScrollbarAction nextAction(ScrollMapping mapping, double position, boolean dataChanged, boolean scrollEnded) {
        if (!isUserScrolling()) {
            return ScrollbarAction.REALIGN;
        }
        if (thumbHeld || !(stepwise || scrollEnded || dataChanged)) {
            return ScrollbarAction.WAIT;
        }
        ScrollbarAction write = byTouch ? ScrollbarAction.WAIT : ScrollbarAction.REALIGN;
        if ((dataChanged || !forward) && mapping.driftsNear(false, position)) {
            return write;
        }
        if (!mapping.driftsNear(true, position)) {
            return ScrollbarAction.WAIT;
        }
        return mapping.lengthToEndWithContent(position) < 0 ? write : ScrollbarAction.FIT_SPACER;
    }

    void destroy() {
        clock.cancelTimer(timer);
        clock.cancelFrame(frame);
        scrolling = false;
    }

    private void restartRest() {
        quietFrames = 0;
        lastMoveAt = clock.now();
        if (timer == 0) {
            timer = clock.timer(checkRest, REST_MS);
        }
    }

    /** One timer is set again when it fires early, which is cheaper than a new one for each scroll event. */
    private void checkRest() {
        double wait = lastMoveAt + REST_MS - clock.now();
        if (wait > 0) {
            timer = clock.timer(checkRest, wait);
        } else if ((byUser || flingStopped) && quietFrames++ < REST_FRAMES) {
            frame = clock.frame(checkRest);
        } else {
            timer = 0;
            scrolling &= touching || thumbHeld;
            stepwise &= touching || thumbHeld;
            byTouch &= touching;
            flingStopped = false;
            // Rows that were placeholders because of the speed are rendered now, even if the thumb is still held.
            speed = 0;
            onPause.run();
        }
    }
}

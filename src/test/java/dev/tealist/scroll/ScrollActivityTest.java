package dev.tealist.scroll;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.data.Change;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.Viewport;
import dev.tealist.rig.FakeClock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScrollActivityTest {
    private final FakeClock clock = new FakeClock();
    private int pauses;
    private final ScrollActivity activity = new ScrollActivity(clock, () -> pauses++);

    @Test
    void theUsersScrollingRestsThreeFramesAfterAPause() {
        for (int frame = 0; frame < 30; frame++) {
            activity.moved(32, true, true);
            clock.advance(16);
        }
        assertEquals(2, activity.speed());
        clock.advance(150);
        assertTrue(activity.isUserScrolling());
        clock.advance(48);
        assertFalse(activity.isScrolling());
        assertEquals(1, pauses);
        assertTrue(clock.isIdle());
    }

    @Test
    void aFingerThatIsStillPausesButDoesNotRest() {
        activity.pressed(true);
        activity.moved(10, true, true);
        clock.advance(1000);
        assertTrue(activity.isScrolling() && activity.isStepwise() && pauses == 1 && clock.isIdle());
        activity.released(0);
        clock.advance(100);
        assertTrue(activity.isScrolling(), "a fling may follow");
        clock.advance(150);
        assertFalse(activity.isScrolling() || activity.isStepwise());
    }

    @Test
    void aFingerThatLiftsAfterBeingStillLeavesNoFlingToWaitFor() {
        activity.pressed(true);
        activity.moved(100, false, true);
        clock.advance(120);
        activity.released(120);
        assertEquals(ScrollbarAction.REALIGN, actionAt(300));
        assertEquals(1, pauses);
    }

    @Test
    void theScrollbarWaitsForTheUserUnlessAnEndIsNear() {
        assertEquals(ScrollbarAction.REALIGN, actionAt(5000));
        activity.moved(100, true, true);
        assertEquals(ScrollbarAction.WAIT, actionAt(9000), "it may be an animation");
        activity.wheelTurned();
        assertEquals(ScrollbarAction.WAIT, actionAt(5000));
        assertEquals(ScrollbarAction.FIT_SPACER, actionAt(9000));
        activity.moved(100, false, true);
        assertEquals(ScrollbarAction.REALIGN, actionAt(300));
        activity.pressed(false);
        assertEquals(ScrollbarAction.WAIT, actionAt(300), "the thumb is held");
    }

    @Test
    void nothingIsWrittenUntilATouchAndItsFlingAreOver() {
        activity.pressed(true);
        activity.moved(100, false, true);
        assertEquals(ScrollbarAction.WAIT, actionAt(300));
        assertFalse(activity.stopFling(), "the finger is down");
        activity.released(0);
        activity.moved(100, false, true);
        assertEquals(ScrollbarAction.WAIT, actionAt(300));
        assertTrue(activity.stopFling() && activity.discardsMove());
        clock.advance(400);
        assertEquals(ScrollbarAction.REALIGN, actionAt(300));
        assertFalse(activity.discardsMove());
    }

    @Test
    void onlyMovesThatHaveAllBeenEqualAreSteps() {
        List<Boolean> steps = new ArrayList<>();
        for (double move : new double[] {40, 40, 40, 30, 30}) {
            steps.add(activity.repeats(move));
            activity.moved(move, true, true);
        }
        assertEquals(List.of(false, true, true, false, false), steps);
    }

    @Test
    void aMissedFrameIsNoticedAndDestroyLeavesNoTimer() {
        activity.moved(10, true, true);
        clock.advance(17);
        assertFalse(activity.hasMissedFrame());
        clock.advance(17);
        assertTrue(activity.hasMissedFrame());
        activity.destroy();
        assertTrue(clock.isIdle());
    }

    /** In 10,000 px of rows, with the scrollbar 80 px astray. */
    private ScrollbarAction actionAt(double position) {
        SizeIndex sizes = new SizeIndex();
        sizes.apply(new Change(0, 0, 200));
        Viewport viewport = new Viewport();
        viewport.size = 500;
        ScrollMapping mapping = new ScrollMapping(sizes, viewport);
        mapping.setLength(mapping.idealLength());
        mapping.setSpacerOffset(position - 80);
        return activity.nextAction(mapping, position, false, false);
    }
}

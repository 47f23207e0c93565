package dev.tealist.plugin.follow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.data.Change;
import dev.tealist.types.Follow;
import dev.tealist.view.FakeView;
import org.junit.jupiter.api.Test;

class FollowTest {
    private final FakeView view = new FakeView(FakeView.numbers(0, 100));
    private final FollowSettings<Integer> settings =
            FollowSettings.edit(view.parts.data().settings());

    @Test
    void itFollowsFromWhenTheUserReachesTheEndUntilTheyScrollBack() {
        follow(Follow.INSTANT);
        assertEquals(0, positionAfterAppending());
        view.scrollBy(4550);
        assertEquals(4600, positionAfterAppending());
        view.scrollBy(-3);
        assertEquals(4597, positionAfterAppending());
        view.scrollBy(53);
        assertEquals(4700, positionAfterAppending());
    }

    @Test
    void anEndThatHasJustMovedOnStillCounts() {
        follow(Follow.INSTANT);
        view.scrollBy(4400);
        view.clock.advance(500);
        view.insert(100, 4, Change.Cause.EDIT);
        view.clock.advance(32);
        view.scrollBy(100);
        assertEquals(4750, positionAfterAppending());
    }

    @Test
    void aPageOfHistoryIsNotFollowed() {
        follow(Follow.INSTANT);
        view.scrollBy(4500);
        view.insert(100, 20, Change.Cause.LOAD_AFTER);
        assertEquals(4500, positionAfterAppending());
    }

    @Test
    void smoothFollowingTakesItsTimeAndCountsAsBeingAtTheEnd() {
        follow(Follow.SMOOTH);
        view.scrollBy(4500);
        view.insert(100, 10, Change.Cause.EDIT);
        view.clock.advance(120);
        assertTrue(view.position() > 4500 && view.position() < 5000);
        assertTrue(view.parts.slots().follower.isHeadingForEnd());
        view.clock.advance(1000);
        assertEquals(5000, view.position());
        assertTrue(view.clock.isIdle());
    }

    @Test
    void aRuleMayCallTheUserBackOrLetGo() {
        settings.setRule((added, atEnd) -> added.size() == 2 ? Follow.INSTANT : Follow.NO);
        settings.applyTo(view.parts);
        view.insert(100, 2, Change.Cause.EDIT);
        view.clock.advance(500);
        assertEquals(4600, view.position());
        assertEquals(4600, positionAfterAppending());
    }

    @Test
    void followStartShowsLiveRowsButNotHistory() {
        settings.start = Follow.INSTANT;
        follow(Follow.NO);
        view.insert(0, 3, Change.Cause.EDIT);
        view.clock.advance(500);
        assertEquals(0, view.position());
        view.insert(0, 3, Change.Cause.LOAD_BEFORE);
        view.clock.advance(500);
        assertEquals(150, view.position());
    }

    private void follow(Follow how) {
        settings.setFollow(how);
        settings.applyTo(view.parts);
        view.clock.advance(500);
    }

    private double positionAfterAppending() {
        view.insert(view.count(), 1, Change.Cause.EDIT);
        view.clock.advance(500);
        return view.position();
    }
}

package dev.tealist.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.rig.FakeClock;
import dev.tealist.spi.Update;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PassSchedulerTest {
    private final FakeClock clock = new FakeClock();
    private final PassQueue queue = new PassQueue(clock);
    private final List<String> log = new ArrayList<>();

    /** Its pass has three phases. */
    private final class Owner implements PassScheduler.Owner {
        final PassScheduler scheduler = new PassScheduler(this, queue);
        final String name;
        Runnable onRender = () -> {};
        boolean displayed = true;
        Update update;
        int passes;

        Owner(String name) {
            this.name = name;
        }

        @Override
        public Phase run(Phase phase) {
            log.add(name + " " + phase);
            if (phase == Phase.PREPARE) {
                passes++;
                update = scheduler.takeUpdate(displayed);
                return Phase.RENDER;
            } else if (phase == Phase.RENDER) {
                onRender.run();
                return Phase.NOTIFY;
            }
            return Phase.IDLE;
        }

        @Override
        public void startFrame(boolean hasPass) {}

        @Override
        public boolean readScroll() {
            return false;
        }

        @Override
        public boolean rendersLater() {
            return false;
        }

        @Override
        public void passFailed(boolean again) {
            log.add(again ? "failed again" : "failed");
        }

        @Override
        public void stopped() {
            log.add(name + " stopped");
        }
    }

    private final Owner a = new Owner("a");
    private final Owner b = new Owner("b");

    @Test
    void requestsShareOnePassThatKnowsTheirReasons() {
        a.scheduler.request(Update.DATA);
        a.scheduler.request(Update.SETTINGS);
        assertEquals(0, a.passes);
        clock.runMicrotasks();
        assertEquals(1, a.passes);
        assertTrue(a.update.has(Update.DATA) && a.update.has(Update.SETTINGS) && !a.update.has(Update.RESIZE));
        a.scheduler.runNow();
        assertFalse(a.update.isFull());
        assertTrue(clock.isIdle());
    }

    @Test
    void aHiddenViewKeepsItsReasons() {
        a.displayed = false;
        a.scheduler.request(Update.DATA);
        clock.runMicrotasks();
        a.displayed = true;
        a.scheduler.runAfterResize();
        assertTrue(a.update.isEdit());
    }

    @Test
    void viewsWithPendingPassesTakeEachPhaseTogether() {
        a.scheduler.request();
        b.scheduler.request();
        clock.runMicrotasks();
        assertEquals(List.of("a PREPARE", "b PREPARE", "a RENDER", "b RENDER", "a NOTIFY", "b NOTIFY"), log);
    }

    @Test
    void readingAViewFromAnothersCallbackFinishesItsPass() {
        a.onRender = () -> {
            a.scheduler.flush();
            b.scheduler.flush();
        };
        a.scheduler.request();
        b.scheduler.request();
        clock.runMicrotasks();
        assertEquals(List.of("a PREPARE", "b PREPARE", "a RENDER", "b RENDER", "b NOTIFY", "a NOTIFY"), log);
    }

    @Test
    void aChainYieldsToTheNextFrameEvenIfItRunsThroughOtherScripts() {
        a.onRender = () -> clock.microtask(() -> clock.microtask(a.scheduler::request));
        a.scheduler.request();
        clock.runMicrotasks();
        assertEquals(20, a.passes);
        clock.nextFrame();
        assertEquals(41, a.passes);
    }

    @Test
    void passesInSeparateTasksAreNoChainEvenWithNoFrames() {
        for (int task = 1; task < 100; task++) {
            a.scheduler.request();
            clock.runTasks();
            assertEquals(task, a.passes);
        }
    }

    @Test
    void aStreamOfEditsSharesAPassInEachFrame() {
        for (int task = 0; task < 160; task++) {
            a.scheduler.request(Update.DATA);
            clock.advance(1);
            clock.runTasks();
        }
        assertTrue(a.passes >= 10 && a.passes <= 13, a.passes + " passes in ten frames");
        clock.advance(100);
        assertTrue(clock.isIdle());
    }

    @Test
    void anExceptionCostsOnePassAndNoOtherViewAnything() {
        a.onRender = () -> {
            a.onRender = () -> {};
            throw new IllegalStateException();
        };
        a.scheduler.request();
        b.scheduler.request();
        clock.runMicrotasks();
        assertEquals(
                List.of("a RENDER", "failed", "b RENDER", "b NOTIFY", "a PREPARE", "a RENDER", "a NOTIFY"),
                log.subList(2, log.size()));
        assertEquals(1, clock.reported.size());
    }

    @Test
    void aPassThatAlwaysThrowsIsTriedTwiceEvenIfItAsksForAnother() {
        a.onRender = () -> {
            a.scheduler.request();
            throw new IllegalStateException();
        };
        a.scheduler.request();
        clock.advance(100);
        assertEquals(2, a.passes);
        assertTrue(log.contains("failed again") && clock.isIdle());
        a.onRender = () -> {};
        a.scheduler.request();
        clock.runMicrotasks();
        assertEquals("a NOTIFY", log.get(log.size() - 1));
    }

    @Test
    void aViewThatIsDestroyedInACallbackStopsWhenThatPhaseEnds() {
        a.onRender = () -> {
            a.scheduler.requestFrame();
            for (Owner owner : List.of(a, b)) {
                owner.scheduler.destroy();
                owner.scheduler.stop();
            }
        };
        a.scheduler.request();
        b.scheduler.request();
        clock.runMicrotasks();
        assertEquals(List.of("a RENDER", "b stopped", "a stopped"), log.subList(2, log.size()));
        assertTrue(clock.isIdle());
    }
}

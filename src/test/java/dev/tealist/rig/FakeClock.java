package dev.tealist.rig;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.spi.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.TreeMap;

/** An event loop that moves only when a test says so. A frame comes every 16 ms. */
public final class FakeClock implements Clock {
    public final List<RuntimeException> reported = new ArrayList<>();

    private final Queue<Runnable> microtasks = new ArrayDeque<>();
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final TreeMap<Integer, Runnable> frames = new TreeMap<>();
    private final TreeMap<Integer, Timer> timers = new TreeMap<>();
    private int now = 1600;
    private int lastId;

    private record Timer(double at, Runnable action) {}

    /** Ends the task that the test stands for. A chain that would freeze a page fails instead. */
    public void runMicrotasks() {
        for (int count = 0; !microtasks.isEmpty(); count++) {
            assertTrue(count < 1000, "the microtasks must end");
            microtasks.remove().run();
        }
    }

    public void runTasks() {
        runMicrotasks();
        while (!tasks.isEmpty()) {
            run(tasks.remove());
        }
    }

    public void advance(int milliseconds) {
        for (int end = now + milliseconds; now < end; ) {
            runTasks();
            now++;
            for (int id : List.copyOf(timers.keySet())) {
                if (timers.containsKey(id) && timers.get(id).at <= now) {
                    run(timers.remove(id).action);
                }
            }
            for (int id : now % 16 == 0 ? List.copyOf(frames.keySet()) : List.<Integer>of()) {
                if (frames.containsKey(id)) {
                    run(frames.remove(id));
                }
            }
        }
    }

    public void nextFrame() {
        advance(16 - now % 16);
    }

    public boolean isIdle() {
        return microtasks.isEmpty() && tasks.isEmpty() && frames.isEmpty() && timers.isEmpty();
    }

    @Override
    public double now() {
        return now;
    }

    @Override
    public void microtask(Runnable action) {
        microtasks.add(action);
    }

    @Override
    public void task(Runnable action) {
        tasks.add(action);
    }

    @Override
    public int frame(Runnable action) {
        frames.put(++lastId, action);
        return lastId;
    }

    @Override
    public void cancelFrame(int id) {
        frames.remove(id);
    }

    @Override
    public int timer(Runnable action, double milliseconds) {
        timers.put(++lastId, new Timer(now + milliseconds, action));
        return lastId;
    }

    @Override
    public void cancelTimer(int id) {
        timers.remove(id);
    }

    @Override
    public boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException e) {
            reported.add(e);
            return false;
        }
    }

    @Override
    public boolean allowsMotion() {
        return true;
    }

    private void run(Runnable action) {
        action.run();
        runMicrotasks();
    }
}

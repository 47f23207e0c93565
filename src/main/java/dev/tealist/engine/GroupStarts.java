package dev.tealist.engine;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds where an item's group starts, which is where a grid counts its columns from. It remembers the latest. */
public final class GroupStarts {
    /** Past this many items a group is searched by halves, which takes its key not to come again further back. */
    private static final int MAX_SCAN = 4096;

    private static final int REMEMBERED = 32;

    // Stretches that are known to be of one group, and the answer for each.
    private final int[] firsts = new int[REMEMBERED];
    private final int[] lasts = new int[REMEMBERED];
    private final int[] answers = new int[REMEMBERED];
    private int stretches;

    void forget() {
        stretches = 0;
    }

    /** 0 if it cannot be told, because the item, or one on the way to the start, has not arrived. */
    int of(int index, IntFunction<@Nullable Object> groups) {
        int nearest = -1;
        for (int slot = Math.min(stretches, REMEMBERED) - 1; slot >= 0; slot--) {
            if (firsts[slot] <= index && index <= lasts[slot]) {
                return answers[slot];
            }
            if (lasts[slot] < index && (nearest < 0 || lasts[slot] > lasts[nearest])) {
                nearest = slot;
            }
        }
        Object group = groups.apply(index);
        if (group == null) {
            return 0;
        }
        int floor = nearest < 0 ? 0 : lasts[nearest];
        int first = firstOf(group, index, floor, groups);
        if (nearest >= 0 && first == floor) {
            lasts[nearest] = index;
            return answers[nearest];
        }
        int slot = stretches++ % REMEMBERED;
        firsts[slot] = first;
        lasts[slot] = index;
        answers[slot] = first > 0 && groups.apply(first - 1) == null ? 0 : first;
        return answers[slot];
    }

    private static int firstOf(Object group, int index, int floor, IntFunction<@Nullable Object> groups) {
        int first = index;
        while (first > floor && index - first < MAX_SCAN && group.equals(groups.apply(first - 1))) {
            first--;
        }
        for (int step = index - first < MAX_SCAN ? 0 : MAX_SCAN; step > 0; ) {
            if (step <= first - floor && group.equals(groups.apply(first - step))) {
                first -= step;
                step = Math.min(step, 1 << 29) * 2;
            } else {
                step >>= 1;
            }
        }
        return first;
    }
}

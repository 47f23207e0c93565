package dev.tealist.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tealist.data.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GridLinesTest {
    private static GridLines grid(SizeIndex sizes, int count, int columns) {
        sizes.apply(new Change(0, 0, count));
        GridLines lines = new GridLines(sizes);
        lines.setColumns(columns);
        return lines;
    }

    @Property(seed = "1", tries = 60)
    void eachGroupStartsALineInWhateverOrderItIsAsked(@ForAll long seed) {
        Random random = new Random(seed);
        int columns = 1 + random.nextInt(7);
        List<Integer> groups = new ArrayList<>();
        List<Integer> lineStarts = new ArrayList<>();
        for (int group = 0; group < 60; group++) {
            int first = groups.size();
            int length = 1 + random.nextInt(random.nextInt(20) == 0 ? 10_000 : 12);
            for (int i = 0; i < length; i++) {
                groups.add(group);
                lineStarts.add(first + i - i % columns);
            }
        }
        GridLines lines = grid(new SizeIndex(), groups.size(), columns);
        lines.regroup(groups::get);
        for (int step = 0; step < 200; step++) {
            int index = random.nextInt(groups.size());
            assertEquals(lineStarts.get(index), lines.startOf(index));
            assertEquals(lineStarts.lastIndexOf(lineStarts.get(index)), lines.endOf(index));
        }
    }

    @Property(seed = "1", tries = 100)
    void measuredLinesFollowOneAnother(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(200);
        int gap = random.nextInt(12);
        SizeIndex sizes = new SizeIndex();
        GridLines lines = grid(sizes, count, 1 + random.nextInt(7));
        lines.assume(50, gap, false);
        double top = 0;
        for (int start = 0; start < count; start = lines.endOf(start) + 1) {
            int end = lines.endOf(start);
            double extent = 20 + random.nextInt(200);
            lines.record(start, end, extent, true);
            assertEquals(top, sizes.offsetOf(end), 1e-6);
            assertEquals(extent, lines.extentOf(start), 1e-6);
            assertEquals(start, lines.firstPast(top + 1));
            assertEquals(end, lines.lastBefore(top + 1));
            top += extent + gap;
        }
        assertEquals(top - gap, sizes.total(), 1e-6);
    }

    @Test
    void theLastLineOfTheLargestGridIsShortAndExact() {
        SizeIndex sizes = new SizeIndex();
        GridLines lines = grid(sizes, Integer.MAX_VALUE, 10);
        lines.assume(100, 5, true);
        assertEquals(2_147_483_640, lines.startOf(Integer.MAX_VALUE - 1));
        assertEquals(Integer.MAX_VALUE - 1, lines.endOf(2_147_483_640));
        assertEquals(214_748_365 * 105.0 - 5, sizes.total());
    }
}

package dev.tealist.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.data.Change;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ScrollMappingTest {
    private static final double VIEWPORT = 600;

    private final SizeIndex sizes = new SizeIndex();
    private ScrollMapping scrollbar;
    private double contentEnd;
    private double end;

    /** From 1,000 rows to the most there can be, evenly over the powers of two. */
    private void setUp(int bits, Random random) {
        int count = (int) Math.min(Integer.MAX_VALUE, (1L << bits) + random.nextInt(1000));
        sizes.apply(new Change(0, sizes.count(), count));
        Viewport viewport = new Viewport();
        viewport.size = VIEWPORT;
        scrollbar = new ScrollMapping(sizes, viewport);
        scrollbar.setLength(scrollbar.idealLength());
        contentEnd = sizes.total() - VIEWPORT;
        end = scrollbar.length() - VIEWPORT;
    }

    @Property(seed = "1")
    void theThumbIsAProportionalPicture(@ForAll @IntRange(min = 10, max = 31) int bits, @ForAll Random random) {
        setUp(bits, random);
        double share = random.nextDouble();
        assertTrue(scrollbar.length() <= ScrollMapping.MAX_LENGTH);
        assertEquals(share, scrollbar.idealSpacerOffset(share * contentEnd) / end, 0.005);
        assertEquals(900, scrollbar.idealSpacerOffset(900));
        assertEquals(end - 900, scrollbar.idealSpacerOffset(contentEnd - 900), 1e-3);
    }

    @Property(seed = "1")
    void aJumpLandsWhereTheThumbPictures(@ForAll @IntRange(min = 10, max = 31) int bits, @ForAll Random random) {
        setUp(bits, random);
        double position = random.nextDouble() * contentEnd;
        scrollbar.setSpacerOffset(scrollbar.idealSpacerOffset(position));
        double to = random.nextDouble() * (end - 1);
        assertEquals(to, scrollbar.idealSpacerOffset(scrollbar.follow(to, position, true, false)), 1e-3);
    }

    @Property(seed = "1")
    void aStepMovesOneToOneHoweverFarTheThumbHasDrifted(
            @ForAll @IntRange(min = 10, max = 31) int bits, @ForAll Random random) {
        setUp(bits, random);
        double position = (0.2 + 0.6 * random.nextDouble()) * contentEnd;
        scrollbar.setSpacerOffset((0.2 + 0.6 * random.nextDouble()) * end);
        double step = random.nextInt(2001) - 1000;
        assertEquals(
                position + step,
                scrollbar.follow(scrollbar.spacerOffset() + step, position, false, random.nextBoolean()),
                1e-3);
    }

    @Property(seed = "1")
    void roundingAloneStretchesNoStepNearTheEnd(@ForAll Random random) {
        setUp(10, random);
        sizes.fix(0, 50 + random.nextDouble());
        scrollbar.setLength(scrollbar.idealLength());
        double position = sizes.total() - VIEWPORT - 300 - random.nextDouble();
        scrollbar.setSpacerOffset((double) Math.round(position));
        assertEquals(position + 200, scrollbar.follow(scrollbar.spacerOffset() + 200, position, false, false), 1e-3);
    }

    @Property(seed = "1")
    void roundingAloneDoesNotShortenTheSpacerAtTheEnd(
            @ForAll @IntRange(min = 10, max = 31) int bits, @ForAll Random random) {
        setUp(bits, random);
        scrollbar.setSpacerOffset(end - 2 * random.nextDouble());
        assertEquals(scrollbar.length(), scrollbar.lengthToEndWithContent(contentEnd));
        scrollbar.setSpacerOffset(end - 10);
        assertEquals(scrollbar.length() - 10, scrollbar.lengthToEndWithContent(contentEnd), 1);
    }

    @Property(seed = "1")
    void aDragMovesOneWayAndEndsFlushDespiteDrift(
            @ForAll @IntRange(min = 10, max = 31) int bits, @ForAll boolean forward, @ForAll Random random) {
        setUp(bits, random);
        double position = random.nextDouble() * contentEnd;
        scrollbar.setSpacerOffset(1 + random.nextDouble() * (end - 2));
        double goal = forward ? end : 0;
        while (scrollbar.spacerOffset() != goal) {
            double left = goal - scrollbar.spacerOffset();
            double step = Math.abs(left) < 20 ? left : left * random.nextDouble() / 2;
            double next =
                    scrollbar.follow(scrollbar.spacerOffset() + step, position, scrollbar.isJump(step, true), false);
            assertTrue(forward ? next >= position - 1e-3 : next <= position + 1e-3);
            position = Numbers.clamp(next, 0, contentEnd);
        }
        assertEquals(forward ? contentEnd : 0, position, 1e-3);
    }
}

package dev.tealist.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tealist.types.Align;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ColumnTrackTest {
    @Test
    void columnsWithNoWidthShareWhatIsLeftDownToAMinimum() {
        double[] widths = {150, Double.NaN, Double.NaN};
        assertEquals(225, new ColumnTrack(widths, 0, 0, 600).widthOf(2));
        assertEquals(ColumnTrack.MIN_SHARE, new ColumnTrack(widths, 0, 0, 200).widthOf(1));
    }

    @Property(seed = "1", tries = 300)
    void itShowsThePinnedTheKeptAndThoseInTheStretch(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 7 + random.nextInt(60);
        ColumnTrack track =
                new ColumnTrack(random.doubles(count, 20, 200).toArray(), random.nextInt(3), random.nextInt(3), 600);
        double from = track.startOf(3) + random.nextDouble() * (track.startOf(count - 3) - track.startOf(3));
        int[] kept = random.ints(random.nextInt(3), 0, count).toArray();
        int[] expected = IntStream.range(0, count)
                .filter(column -> !track.isLoose(column)
                        || Arrays.stream(kept).anyMatch(other -> other == column)
                        || (track.startOf(column + 1) > from && track.startOf(column) <= from + 600))
                .toArray();
        assertArrayEquals(expected, track.shown(track.looseWithin(from, from + 600), kept));
    }

    @Test
    void aColumnIsBroughtClearOfThePinnedOnes() {
        double[] widths = new double[20];
        Arrays.fill(widths, 100);
        ColumnTrack track = new ColumnTrack(widths, 2, 1, 600);
        assertEquals(800, track.positionFor(10, Align.START, 0, 600));
        assertEquals(600, track.positionFor(10, Align.END, 0, 600));
        assertEquals(650, track.positionFor(10, Align.NEAREST, 650, 600));
        assertEquals(650, track.positionFor(19, Align.START, 650, 600));
    }
}

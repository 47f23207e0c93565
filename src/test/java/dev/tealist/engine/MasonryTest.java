package dev.tealist.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.data.Change;
import dev.tealist.types.IndexRange;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MasonryTest {
    private static final int COUNT = 2000;
    private static final int GAP = 8;

    private static final class Photos implements Masonry.Cells {
        private final int[] heights;

        Photos(int[] heights) {
            this.heights = heights;
        }

        @Override
        public double sizeOf(int index) {
            return heights[index];
        }

        @Override
        public double headerOf(int index) {
            return -1;
        }

        @Override
        public boolean isSeen(int index) {
            return true;
        }
    }

    private final SizeIndex sizes = new SizeIndex();

    private Masonry wall(int count, int columns) {
        sizes.apply(new Change(0, sizes.count(), count));
        Masonry wall = new Masonry(sizes);
        wall.configure(columns, GAP, true);
        return wall;
    }

    private static Photos photos(Random random) {
        return new Photos(random.ints(COUNT, 30, 400).toArray());
    }

    @Property(seed = "1", tries = 50)
    void fromTheTopEachItemGoesIntoTheShortestColumn(@ForAll long seed) {
        Random random = new Random(seed);
        Photos photos = photos(random);
        double[] tails = new double[1 + random.nextInt(8)];
        Masonry wall = wall(COUNT, tails.length);
        for (int first = 0; first < COUNT; first += 20) {
            wall.lay(new IndexRange(first, first + 19), photos, first, sizes.offsetOf(first));
        }
        for (int index = 0; index < COUNT; index++) {
            int shortest = 0;
            for (int column = 1; column < tails.length; column++) {
                shortest = tails[column] < tails[shortest] ? column : shortest;
            }
            assertEquals(shortest, wall.columnOf(index));
            assertEquals(tails[shortest], sizes.offsetOf(index), 1e-6);
            tails[shortest] += photos.sizeOf(index) + GAP;
        }
        assertEquals(Numbers.greatest(tails) - GAP, sizes.total(), 1e-6);
    }

    @Property(seed = "1", tries = 50)
    void throughJumpsAndStepsNothingOverlapsOrChangesItsColumn(@ForAll long seed) {
        Random random = new Random(seed);
        Photos photos = photos(random);
        int columns = 1 + random.nextInt(6);
        Masonry wall = wall(COUNT, columns);
        Map<Integer, Integer> seenIn = new HashMap<>();
        int reader = 0;
        for (int step = 0; step < 150; step++) {
            reader = random.nextInt(8) == 0 ? random.nextInt(COUNT) : reader + random.nextInt(21) - 10;
            reader = Math.max(0, Math.min(COUNT - 1, reader));
            IndexRange range = new IndexRange(Math.max(0, reader - 12), Math.min(COUNT - 1, reader + 30));
            wall.lay(range, photos, reader, sizes.offsetOf(reader));
            double[] bottoms = new double[columns];
            Arrays.fill(bottoms, Double.NEGATIVE_INFINITY);
            for (int index = range.first(); index <= range.last(); index++) {
                int column = wall.columnOf(index);
                assertEquals(seenIn.computeIfAbsent(index, unseen -> column), column);
                assertTrue(sizes.offsetOf(index) >= bottoms[column] + GAP - 1e-6);
                bottoms[column] = sizes.offsetOf(index) + photos.sizeOf(index);
            }
        }
    }

    @Property(seed = "1", tries = 50)
    void aWallThatIsLaidUpwardIsLooseOnlyInItsFirstTwelveLines(@ForAll long seed) {
        Random random = new Random(seed);
        Photos photos = photos(random);
        int columns = 2 + random.nextInt(4);
        Masonry wall = wall(COUNT, columns);
        wall.lay(new IndexRange(150, 180), photos, 150, sizes.offsetOf(150));
        wall.lay(new IndexRange(1, 180), photos, 150, sizes.offsetOf(150));
        wall.lay(new IndexRange(0, 180), photos, 150, sizes.offsetOf(150));
        for (int index = 12 * columns; index < 150; index++) {
            double below = sizes.offsetOf(wall.inLineWith(index, 1));
            assertEquals(sizes.offsetOf(index) + photos.sizeOf(index) + GAP, below, 1e-6);
        }
    }

    @Property(seed = "1", tries = 50)
    void appendingMovesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Photos photos = photos(random);
        int count = 1 + random.nextInt(100);
        Masonry wall = wall(count, 1 + random.nextInt(6));
        wall.layAll(photos, 0);
        double[] before = IntStream.range(0, count).mapToDouble(sizes::offsetOf).toArray();
        wall.apply(new Change(count, 0, 50), random.nextInt(count));
        wall.layAll(photos, 0);
        for (int index = 0; index < count; index++) {
            assertEquals(before[index], sizes.offsetOf(index), 1e-6);
        }
    }
}

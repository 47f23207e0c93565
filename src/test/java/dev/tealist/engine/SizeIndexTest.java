package dev.tealist.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.data.Change;
import dev.tealist.data.Move;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SizeIndexTest {
    private static final double UNKNOWN = -1;

    @Property(seed = "1")
    void agreesWithAPlainList(@ForAll Random random, @ForAll boolean hintByIndex) {
        IntToDoubleFunction hint = index -> hintByIndex ? 20 + index % 7 : 40;
        List<Double> model = new ArrayList<>();
        SizeIndex sizes = new SizeIndex();
        sizes.setGap(random.nextInt(3));
        for (int step = 0; step < 60; step++) {
            changeBoth(random, model, sizes);
            sizes.setBaseline(hintByIndex ? new SizeTable().fill(hint, model.size()) : new Baseline(40));
            assertAgree(model, hint, sizes);
        }
    }

    @Example
    void reachesTheLargestCount() {
        SizeIndex sizes = new SizeIndex();
        sizes.apply(new Change(0, 0, Integer.MAX_VALUE));
        sizes.measure(Integer.MAX_VALUE - 1, 80);
        assertEquals(50.0 * Integer.MAX_VALUE + 30, sizes.total());
        assertEquals(Integer.MAX_VALUE - 1, sizes.indexAt(sizes.total()));
        sizes.apply(new Change(5, Integer.MAX_VALUE - 6, 0));
        assertEquals(80, sizes.sizeOf(5));
    }

    @Example
    void staysShallowWhenRowsAreSeenInOrder() {
        SizeIndex sizes = new SizeIndex();
        sizes.apply(new Change(0, 0, 200_000));
        for (int index = 0; index < 200_000; index++) {
            sizes.measure(index, 30);
        }
        assertEquals(6_000_000, sizes.total());
    }

    @Example
    void learnsOnlyWhenTheMeasurementsHaveDoubled() {
        SizeIndex sizes = new SizeIndex();
        sizes.apply(new Change(0, 0, 100));
        double[] estimates = new double[3];
        for (int index = 0; index < 3; index++) {
            sizes.measure(index, 10 + 30 * index);
            sizes.updateEstimate();
            estimates[index] = sizes.sizeOf(99);
        }
        assertEquals(List.of(10.0, 10.0, 40.0), List.of(estimates[0], estimates[1], estimates[2]));
    }

    @Example
    void fixedSizesTeachNothingAndTakeNoMemoryWhereTheyMatch() {
        SizeIndex sizes = new SizeIndex();
        sizes.apply(new Change(0, 0, 100));
        assertFalse(sizes.fix(3, 50));
        assertTrue(sizes.fix(4, 90));
        sizes.updateEstimate();
        List<Integer> known = new ArrayList<>();
        sizes.forEachKnown(known::add);
        assertEquals(List.of(4), known);
        assertEquals(5040, sizes.total());
    }

    @Example
    void aLongBaselineIsSampledOutOfStepWithCommonPatterns() {
        for (int period : new int[] {2, 3, 4, 5, 10}) {
            Baseline baseline = new SizeTable().fill(index -> index % period == 0 ? 100 : 0, 1_000_000);
            assertEquals(100.0 / period, baseline.sizeOf(7), 0.5);
        }
    }

    private static void changeBoth(Random random, List<Double> model, SizeIndex sizes) {
        int choice = model.isEmpty() ? 0 : random.nextInt(6);
        if (choice <= 1) {
            int start = random.nextInt(model.size() + 1);
            int removed = random.nextInt(Math.min(10, model.size() - start) + 1);
            int added = random.nextInt(14);
            model.subList(start, start + removed).clear();
            model.addAll(start, Collections.nCopies(added, UNKNOWN));
            sizes.apply(new Change(start, removed, added));
        } else if (choice == 2) {
            int from = random.nextInt(model.size());
            int to = random.nextInt(model.size());
            model.add(to, model.remove(from));
            sizes.apply(new Move(from, to));
        } else {
            int index = random.nextInt(model.size());
            model.set(index, 25 + random.nextInt(400) / 4.0);
            sizes.measure(index, model.get(index));
        }
    }

    private static void assertAgree(List<Double> model, IntToDoubleFunction hint, SizeIndex sizes) {
        double excess = 0;
        int known = 0;
        for (int index = 0; index < model.size(); index++) {
            if (model.get(index) != UNKNOWN) {
                excess += model.get(index) - hint.applyAsDouble(index);
                known++;
            }
        }
        double offset = 0;
        for (int index = 0; index < model.size(); index++) {
            double size = model.get(index) != UNKNOWN
                    ? model.get(index)
                    : hint.applyAsDouble(index) + excess / Math.max(1, known);
            assertEquals(size, sizes.sizeOf(index), 1e-6);
            assertEquals(offset, sizes.offsetOf(index), 1e-6);
            assertEquals(index, sizes.indexAt(offset + size / 2));
            offset += size + sizes.gap();
        }
        assertEquals(model.size(), sizes.count());
        assertEquals(Math.max(0, offset - sizes.gap()), sizes.total(), 1e-6);
    }
}

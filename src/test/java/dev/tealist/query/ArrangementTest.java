package dev.tealist.query;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tealist.data.Change;
import dev.tealist.data.JavaItems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ArrangementTest {
    private record Pupil(int arrival, Integer grade, String name) {}

    private static final Comparator<Pupil> ORDER = Comparator.comparing(
                    Pupil::grade, Comparator.nullsLast(Comparator.<Integer>reverseOrder()))
            .thenComparing(Pupil::name)
            .thenComparing(Pupil::arrival);

    private static List<Pupil> listOf(JavaItems<Pupil> items) {
        return IntStream.range(0, items.size()).mapToObj(items::get).toList();
    }

    @Property(seed = "1", tries = 100)
    void additionsGoToTheirPlacesAndUnsortingBringsBackTheOrderOfArrival(@ForAll long seed) {
        Random random = new Random(seed);
        Language language = new PlainLanguage();
        SortKeys<Pupil> keys = new SortKeys<>(language);
        Arrangement<Pupil> arrangement = new Arrangement<>(keys);
        keys.addCriterion(pupil -> pupil.grade() == null ? Datum.missing() : Datum.of(pupil.grade()), true);
        keys.addCriterion(pupil -> Datum.of(pupil.name(), language), false);
        JavaItems<Pupil> items = new JavaItems<>(List.of());
        for (int step = 0; step < 20; step++) {
            List<Pupil> added = new ArrayList<>();
            for (int i = random.nextInt(9); i > 0; i--) {
                Integer grade = random.nextInt(5) == 0 ? null : random.nextInt(4);
                added.add(new Pupil(step * 10 - i, grade, "n" + random.nextInt(3)));
            }
            int start = items.size() == 0 ? 0 : 1 + random.nextInt(items.size());
            int removed = random.nextInt(Math.min(3, items.size() - start) + 1);
            items.splice(start, removed, new JavaItems<>(added));
            arrangement.splice(start, removed, added.size());
            List<Pupil> before = listOf(items);
            Change change = arrangement.settle(items, start, added.size());
            assertEquals(before.stream().sorted(ORDER).toList(), listOf(items));
            for (int index = 0; index < before.size(); index++) {
                assertEquals(before.get(index), items.get(change.newIndex(index)));
            }
        }
        List<Pupil> sorted = listOf(items);
        keys.clear(null, language);
        arrangement.sortAll(items);
        assertEquals(
                sorted.stream().sorted(Comparator.comparing(Pupil::arrival)).toList(), listOf(items));
    }
}

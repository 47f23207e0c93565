package dev.tealist.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;

class KeyedChangeTest {
    private static KeyedChange<Integer> change(List<Integer> old, int start, int removed, List<Integer> fresh) {
        return new KeyedChange<>(new JavaItems<>(old), start, removed, new JavaItems<>(fresh), item -> item);
    }

    @Property(seed = "1")
    void trackedItemsAreFoundWhereAScanFindsThem(
            @ForAll @Size(max = 25) @UniqueElements List<@IntRange(max = 40) Integer> old,
            @ForAll @Size(max = 25) @UniqueElements List<@IntRange(max = 40) Integer> fresh,
            @ForAll Random random) {
        KeyedChange<Integer> change = change(old, 0, old.size(), fresh);
        int[] tracked = IntStream.range(0, old.size())
                .filter(index -> random.nextBoolean())
                .toArray();
        IntStream.of(tracked).forEach(change::track);
        change.match();
        for (int index : tracked) {
            assertEquals(fresh.indexOf(old.get(index)), change.newIndex(index));
        }
    }

    @Property(seed = "1")
    void aSpliceWithEqualKeysPairsAsManyAsItCanAndNoneTwice(
            @ForAll @Size(max = 20) List<@IntRange(max = 4) Integer> old,
            @ForAll @Size(max = 20) List<@IntRange(max = 4) Integer> fresh,
            @ForAll Random random) {
        int start = random.nextInt(old.size() + 1);
        int removed = random.nextInt(old.size() - start + 1);
        KeyedChange<Integer> change = change(old, start, removed, fresh);
        IntStream.range(0, old.size()).forEach(change::track);
        change.match();
        JavaItems<Integer> result = new JavaItems<>(old);
        result.splice(start, removed, new JavaItems<>(fresh));

        Set<Integer> taken = new HashSet<>();
        for (int index = 0; index < old.size(); index++) {
            if (change.newIndex(index) != Change.GONE) {
                assertEquals(old.get(index), result.get(change.newIndex(index)));
                assertTrue(taken.add(change.newIndex(index)));
            }
        }
        List<Integer> unpaired = new ArrayList<>(old.subList(start, start + removed));
        fresh.forEach(unpaired::remove);
        assertEquals(old.size() - unpaired.size(), taken.size());
        assertEquals(old.size() - removed + fresh.size(), result.size());
    }

    @Example
    void aPrependAmongRepeatedKeysKeepsEveryOldItem() {
        KeyedChange<Integer> change = change(List.of(1, 1, 2), 0, 3, List.of(7, 1, 1, 1, 2));
        assertEquals(List.of(0, 0, 2), List.of(change.start, change.removed, change.added));
    }
}

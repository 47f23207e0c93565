package dev.tealist.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SelectionSetTest {
    @Property(seed = "1", tries = 300)
    void behavesAsASetOfKeys(@ForAll long seed, @ForAll boolean someDisabled, @ForAll boolean counted) {
        Random random = new Random(seed);
        Predicate<Integer> disabled = item -> someDisabled && item % 7 == 0;
        Items<Integer> items = counted ? new Counted<>(30, index -> index) : someNumbers(random, 30);
        SelectionSet<Integer> selected =
                new SelectionSet<>(new Numbers(items, counted), new JavaItems<>(List.of())::newKeyTable, row -> null);
        selected.setDisabled(someDisabled ? disabled : null);
        Set<Object> model = new HashSet<>();
        for (int step = 1; step < 40; step++) {
            int start = random.nextInt(items.size());
            int end = start + random.nextInt(items.size() - start + 1);
            int action = random.nextInt(7);
            Set<Object> before = Set.copyOf(model);
            int version = selected.version();
            if (action < 2) {
                model.removeIf(key -> action == 0);
                IntStream.range(start, end)
                        .mapToObj(items::get)
                        .filter(disabled.negate())
                        .forEach(model::add);
                selected.selectRows(start, end, action == 1);
            } else if (action == 2) {
                selected.toggle(start);
                if (!model.remove(items.get(start))) {
                    model.add(items.get(start));
                }
            } else if (action == 3) {
                Sequence<Object> keys = new Sequence<>();
                someNumbers(random, 5).forEach(keys::add);
                model.clear();
                keys.forEach(model::add);
                selected.set(keys, false);
            } else if (action == 4 && selected.firstRow(true) >= 0) {
                items.forEach(model::remove);
                selected.unselectAll();
            } else if (items instanceof JavaItems<Integer> array) {
                Items<Integer> old = array.copy();
                int removed = Math.min(3, end - start);
                List<Integer> gone = new ArrayList<>();
                array.slice(start, start + removed).forEach(gone::add);
                array.splice(start, removed, someNumbers(random, 3));
                array.forEach(item -> gone.removeIf(item::equals));
                gone.forEach(model::remove);
                selected.follow(new Change(start, removed, 3), old);
            }
            Set<Object> listed = new HashSet<>();
            selected.forEachKey(listed::add);
            assertEquals(model, listed);
            assertEquals(model.size(), selected.count());
            assertEquals(before.equals(model), version == selected.version());
            for (int row = 0; row < items.size(); row++) {
                assertEquals(model.contains(items.get(row)), selected.hasRow(row));
                assertEquals(selected.hasRow(row), selected.rows().contains(row));
            }
        }
    }

    /** Some of them are the same. */
    private static JavaItems<Integer> someNumbers(Random random, int count) {
        return new JavaItems<>(random.ints(count, 0, 60).boxed().toList());
    }

    private record Numbers(Items<Integer> items, boolean isKeyedByIndex) implements KeyedItems<Integer> {
        @Override
        public Object keyOf(Integer item) {
            return item;
        }

        @Override
        public int toIndex(Object key) {
            return (Integer) key;
        }
    }
}

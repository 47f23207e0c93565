package dev.tealist.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SelectionSetTest {
    @Property(seed = "1", tries = 300)
    void behavesAsASetOfKeys(@ForAll long seed, @ForAll boolean someDisabled) {
        Random random = new Random(seed);
        Predicate<Integer> disabled = item -> someDisabled && item % 7 == 0;
        JavaItems<Integer> items = numbers(0, 30);
        SelectionSet<Integer> selected = new SelectionSet<>(new Numbers(items, someDisabled ? disabled : null));
        Set<Object> model = new HashSet<>();
        for (int step = 1; step < 40; step++) {
            int start = random.nextInt(items.size());
            int end = start + random.nextInt(items.size() - start + 1);
            int action = random.nextInt(6);
            if (action < 2) {
                Set<Object> before = Set.copyOf(model);
                model.removeIf(key -> action == 0);
                IntStream.range(start, end)
                        .mapToObj(items::get)
                        .filter(disabled.negate())
                        .forEach(model::add);
                assertEquals(!before.equals(model), selected.select(start, end, action == 1));
            } else if (action == 2 && !disabled.test(items.get(start))) {
                selected.toggle(start);
                if (!model.remove(items.get(start))) {
                    model.add(items.get(start));
                }
            } else if (action == 3) {
                Set<Object> listed = new HashSet<>();
                selected.forEachKey(listed::add);
                assertEquals(model, listed);
            } else {
                int removed = action == 4 ? 0 : Math.min(3, end - start);
                if (removed > 0) {
                    selected.beforeRearranging();
                }
                items.splice(start, removed, numbers(step * 100, 2));
                selected.apply(new Change(start, removed, 2));
            }
            assertEquals(model.size(), selected.count());
            for (int row = 0; row < items.size(); row++) {
                assertEquals(model.contains(items.get(row)), selected.hasRow(row));
            }
        }
    }

    private static JavaItems<Integer> numbers(int first, int count) {
        return new JavaItems<>(IntStream.range(first, first + count).boxed().toList());
    }

    private record Numbers(Items<Integer> items, Predicate<Integer> disabled) implements SelectionSet.Subject<Integer> {
        @Override
        public Object keyOf(Integer item) {
            return item;
        }

        @Override
        public ToIntFunction<Object> indexes() {
            return null;
        }

        @Override
        public KeyTable newKeyTable() {
            return new JavaItems<>(List.of()).newKeyTable();
        }
    }
}

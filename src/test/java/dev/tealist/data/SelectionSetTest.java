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
            int action = random.nextInt(9);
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
            } else if (action == 6) {
                int to = random.nextInt(items.size());
                items.move(start, to);
                selected.follow(new Move(start, to), null);
            } else if (action == 7) {
                JavaItems<Integer> old = (JavaItems<Integer>) items.copy();
                IntStream.range(start, end).forEach(row -> items.set(row, old.get(start + end - 1 - row)));
                selected.follow(
                        new Mapped(start, end - start, end - start, row -> start + end - 1 - row, row -> false), null);
            } else if (action == 8) {
                Items<Integer> old = items.copy();
                items.set(start, random.nextBoolean() ? items.get(start) : step * 100 + 50);
                selected.follow(Change.refresh(start, 1), old);
            } else {
                int removed = action == 4 ? 0 : Math.min(3, end - start);
                Items<Integer> old = items.copy();
                items.splice(start, removed, numbers(step * 100, 2));
                selected.follow(new Change(start, removed, 2), old);
            }
            assertEquals(model.size(), selected.count());
            for (int row = 0; row < items.size(); row++) {
                assertEquals(model.contains(items.get(row)), selected.hasRow(row));
                assertEquals(selected.hasRow(row), selected.rows().firstFrom(row) == row);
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

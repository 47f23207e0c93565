package dev.tealist.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tealist.data.Change;
import dev.tealist.data.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SizeTableTest {
    @Property(seed = "1", tries = 100)
    void itsOffsetsAreThoseOfItsRowsThroughAnyEdits(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> sizes = new ArrayList<>(List.of(30));
        SizeTable table = new SizeTable();
        for (int step = 0; step < 100; step++) {
            int start = random.nextInt(sizes.size());
            int action = random.nextInt(3);
            if (action == 0) {
                int to = random.nextInt(sizes.size());
                sizes.add(to, sizes.remove(start));
                table.apply(new Move(start, to));
            } else if (action == 1) {
                sizes.set(start, random.nextInt(90));
                table.apply(Change.refresh(start, 1));
            } else {
                int removed = random.nextInt(Math.min(20, sizes.size() - start));
                List<Integer> added =
                        random.ints(random.nextInt(60), 0, 90).boxed().toList();
                sizes.subList(start, start + removed).clear();
                sizes.addAll(start, added);
                table.apply(new Change(start, removed, added.size()));
            }
            if (random.nextBoolean()) {
                table.fill(sizes::get, sizes.size());
                for (int index = 0, offset = 0; index < sizes.size(); offset += sizes.get(index++)) {
                    assertEquals(offset, table.offsetOf(index));
                }
            }
        }
    }
}

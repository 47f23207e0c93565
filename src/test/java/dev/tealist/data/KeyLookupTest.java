package dev.tealist.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KeyLookupTest {
    @Property(seed = "1", tries = 100)
    void findsTheFirstItemWithAKeyThroughAnyEdits(@ForAll long seed, @ForAll boolean withRepeats) {
        Random random = new Random(seed);
        List<Integer> model = new ArrayList<>(IntStream.range(0, 60).boxed().toList());
        JavaItems<Integer> items = new JavaItems<>(model);
        KeyLookup<Integer> lookup = new KeyLookup<>();
        for (int step = 0; step < 300; step++) {
            int from = random.nextInt(model.size());
            int to = random.nextInt(model.size());
            if (random.nextBoolean()) {
                model.add(to, model.remove(from));
                items.move(from, to);
                lookup.follow(new Move(from, to), items, item -> item);
            } else {
                int removed = Math.min(random.nextInt(3), model.size() - from);
                List<Integer> added = List.of(withRepeats && step % 20 == 0 ? model.get(to) : 100 + step);
                model.subList(from, from + removed).clear();
                model.addAll(from, added);
                items.splice(from, removed, new JavaItems<>(added));
                lookup.follow(new Change(from, removed, 1), items, item -> item);
            }
            for (Integer key : List.of(model.get(random.nextInt(model.size())), random.nextInt(400))) {
                assertEquals(model.indexOf(key), lookup.indexOf(key, items, item -> item, null));
            }
        }
    }
}

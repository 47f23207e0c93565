package dev.tealist.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.tealist.data.Change;
import dev.tealist.data.JavaItems;
import dev.tealist.data.KeyTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A tree of numbers, compared with what plain recursion makes of the same map. */
class OutlineTest {
    private static final int TOP = -1;

    private final Map<Integer, List<Integer>> children = new HashMap<>();
    private final Set<Integer> open = new HashSet<>();

    private List<Integer> childrenOf(int parent) {
        return children.computeIfAbsent(parent, leaf -> new ArrayList<>());
    }

    private Forest<Integer> emptyForest() {
        return new Forest<>(new Shape<Integer>() {
            @Override
            public Object keyOf(Integer item) {
                return item;
            }

            @Override
            public boolean listChildren(Integer item, Consumer<Integer> each) {
                childrenOf(item).forEach(each);
                return true;
            }

            @Override
            public boolean isDisabled(Integer item) {
                return false;
            }

            @Override
            public KeyTable newKeyTable() {
                return new JavaItems<>(List.of()).newKeyTable();
            }
        });
    }

    private Outline<Integer> outline() {
        Outline<Integer> outline = new Outline<>(emptyForest());
        assertNull(outline.forest().addChildren(null, new JavaItems<>(childrenOf(TOP))));
        Checking.gatherUnder(outline.forest(), null);
        outline.rebuild(null);
        return outline;
    }

    private Outline<Integer> randomOutline(Random random, int count) {
        children.clear();
        open.clear();
        for (int node = 0; node < count; node++) {
            childrenOf(random.nextInt(node + 1) - 1).add(node);
        }
        return outline();
    }

    private List<Integer> under(int parent, IntPredicate descend) {
        List<Integer> found = new ArrayList<>();
        for (int child : childrenOf(parent)) {
            found.add(child);
            if (descend.test(child)) {
                found.addAll(under(child, descend));
            }
        }
        return found;
    }

    private List<Integer> withDescendants(int node) {
        List<Integer> all = under(node, any -> true);
        all.add(node);
        return all;
    }

    private static List<Integer> rowsOf(Outline<Integer> outline) {
        return IntStream.range(0, outline.size()).mapToObj(outline::get).toList();
    }

    @Property(seed = "1", tries = 100)
    void theRowsAndTheirChangesFollowExpandingAndMoving(@ForAll long seed) {
        Random random = new Random(seed);
        Outline<Integer> outline = randomOutline(random, 60);
        for (int step = 0; step < 80; step++) {
            List<Integer> before = rowsOf(outline);
            int key = random.nextInt(60);
            int parent = random.nextInt(61) - 1;
            Node<Integer> node = outline.forest().find(key);
            Change change;
            if (random.nextInt(4) > 0 || withDescendants(key).contains(parent)) {
                boolean opens = !open.remove(key) && !childrenOf(key).isEmpty() && open.add(key);
                outline.setExpanded(node, opens);
                change = outline.update(node);
            } else {
                children.values().forEach(siblings -> siblings.remove((Integer) key));
                int index = random.nextInt(childrenOf(parent).size() + 1);
                childrenOf(parent).add(index, key);
                outline.forest().move(node, outline.forest().find(parent), index);
                change = outline.rebuild(node);
                assertEquals(index, node.position);
            }
            List<Integer> after = under(TOP, open::contains);
            assertEquals(after, rowsOf(outline));
            for (int row = 0; row < before.size(); row++) {
                assertEquals(after.indexOf(before.get(row)), change.newIndex(row));
            }
        }
    }

    @Property(seed = "1", tries = 100)
    void aFilterShowsMatchesWithTheirAncestorsAndLeavesNoTrace(@ForAll long seed) {
        Outline<Integer> outline = randomOutline(new Random(seed), 80);
        List<Integer> before = rowsOf(outline);
        outline.setFilter(node -> node % 9 == 0);
        outline.rebuild(null);
        List<Integer> expected = under(TOP, any -> true);
        expected.removeIf(node -> withDescendants(node).stream().noneMatch(inner -> inner % 9 == 0));
        assertEquals(expected, rowsOf(outline));
        outline.setFilter(null);
        outline.rebuild(null);
        assertEquals(before, rowsOf(outline));
    }

    @Property(seed = "1", tries = 100)
    void aNodeIsCheckedAsItsLeavesAre(@ForAll long seed) {
        Random random = new Random(seed);
        Forest<Integer> forest = randomOutline(random, 40).forest();
        Map<Integer, Boolean> checked = new HashMap<>();
        for (int step = 0; step < 30; step++) {
            int key = random.nextInt(40);
            boolean on = random.nextBoolean();
            withDescendants(key).forEach(node -> checked.put(node, on));
            Checking.check(forest.find(key), on);
            for (int node = 0; node < 40; node++) {
                List<Boolean> states = withDescendants(node).stream()
                        .filter(inner -> childrenOf(inner).isEmpty())
                        .map(leaf -> checked.getOrDefault(leaf, false))
                        .distinct()
                        .toList();
                int expected = states.size() > 1 ? Node.MIXED : states.get(0) ? Node.CHECKED : Node.UNCHECKED;
                assertEquals(expected, forest.find(node).check);
            }
        }
    }

    @Test
    void aChainOfAHundredThousandNeedsNoStack() {
        for (int node = 0; node < 100_000; node++) {
            childrenOf(node - 1).add(node);
        }
        Outline<Integer> outline = outline();
        outline.setAllExpanded(true);
        outline.rebuild(null);
        assertEquals(99_999, outline.nodeAt(99_999).depth);
        Checking.check(outline.nodeAt(99_999), true);
        assertEquals(100_000, Checking.inState(outline.forest(), Node.CHECKED).size());
    }

    @Test
    void aCycleIsNamedAndPlantsNothing() {
        childrenOf(0).add(1);
        childrenOf(1).add(0);
        Forest<Integer> forest = emptyForest();
        assertEquals(0, forest.addChildren(null, new JavaItems<>(List.of(0))));
        assertNull(forest.find(1));
        assertEquals(0, forest.childCount(null));
    }
}

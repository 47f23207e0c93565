package dev.tealist.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.tealist.data.JavaItems;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A tree whose nodes are fetched again and again, against plain sets of keys. Keys below 20 are folders. */
class TreeStateTest {
    private static final int TOP = -1;
    private static final int FOLDERS = 20;

    private final Map<Integer, List<Integer>> server = new HashMap<>();
    private final Set<Integer> checkedFiles = new HashSet<>();
    private final Set<Integer> open = new HashSet<>();
    private int fetches;

    /** Each fetch gives other objects. */
    private record Item(int key, int fetch) {}

    private static boolean isLazy(int key) {
        return key < FOLDERS && key % 3 == 0;
    }

    private static boolean hasCheckbox(int key) {
        return key >= FOLDERS ? key % 7 != 0 : key % 4 != 1;
    }

    private List<Item> fetch(int parent) {
        fetches++;
        return server.getOrDefault(parent, List.of()).stream()
                .map(key -> new Item(key, fetches))
                .toList();
    }

    private Forest<Item> fetchRoots() {
        Forest<Item> forest = new Forest<>(new Shape<Item>() {
            @Override
            public Object keyOf(Item item) {
                return item.key();
            }

            @Override
            public boolean listChildren(Item item, Consumer<Item> each) {
                if (!isLazy(item.key())) {
                    fetch(item.key()).forEach(each);
                }
                return !isLazy(item.key());
            }

            @Override
            public boolean isDisabled(Item item) {
                return false;
            }

            @Override
            public boolean isCheckable(Item item) {
                return hasCheckbox(item.key());
            }

            @Override
            public KeyTable newKeyTable() {
                return new JavaItems<>(List.of()).newKeyTable();
            }
        });
        assertNull(forest.addChildren(null, new JavaItems<>(fetch(TOP))));
        return forest;
    }

    /** A folder's key is above its parent's, so this goes from the top down. */
    private void loadAll(Forest<Item> forest) {
        for (int key = 0; key < FOLDERS; key++) {
            if (isLazy(key)) {
                assertNull(forest.replaceChildren(forest.find(key), new JavaItems<>(fetch(key))));
            }
        }
        Checking.gatherUnder(forest, null);
    }

    private List<Integer> under(int parent, boolean onlyOpen) {
        List<Integer> found = new ArrayList<>();
        for (int child : server.getOrDefault(parent, List.of())) {
            found.add(child);
            if (!onlyOpen || open.contains(child)) {
                found.addAll(under(child, onlyOpen));
            }
        }
        return found;
    }

    private List<Integer> filesAt(int key) {
        return (key >= FOLDERS ? List.of(key) : under(key, false))
                .stream()
                        .filter(inner -> inner >= FOLDERS && hasCheckbox(inner))
                        .toList();
    }

    private static List<Object> keysOf(Sequence<Node<Item>> nodes) {
        return IntStream.range(0, nodes.size()).mapToObj(i -> nodes.get(i).key).toList();
    }

    @Property(seed = "1", tries = 150)
    void checksAndOpenFoldersOutliveNewRootsReloadsAndFilters(@ForAll long seed) {
        Random random = new Random(seed);
        server.clear();
        checkedFiles.clear();
        open.clear();
        for (int folder = 0; folder < FOLDERS; folder++) {
            server.computeIfAbsent(random.nextInt(folder + 1) - 1, none -> new ArrayList<>())
                    .add(folder);
            // Each folder keeps a file with a checkbox, so that its state is that of its files.
            server.put(folder, new ArrayList<>(List.of(1000 + 7 * folder)));
        }
        Outline<Item> outline = new Outline<>(fetchRoots());
        loadAll(outline.forest());
        outline.rebuild(null);
        for (int step = 0; step < 60; step++) {
            int folder = random.nextInt(FOLDERS);
            List<Integer> all = under(TOP, false);
            int key = all.get(random.nextInt(all.size()));
            switch (random.nextInt(5)) {
                case 0 -> fetchAgain(outline, folder, FOLDERS + step, random.nextBoolean());
                case 1 -> {
                    outline.setExpanded(outline.forest().find(folder), !open.remove(folder) && open.add(folder));
                    outline.update(outline.forest().find(folder));
                }
                case 2 -> toggleUnderFilter(outline, folder);
                default -> {
                    boolean on = random.nextBoolean();
                    Checking.check(outline.forest().find(key), on);
                    filesAt(key).forEach(on ? checkedFiles::add : checkedFiles::remove);
                }
            }
            List<Integer> boxes = under(TOP, false).stream()
                    .filter(TreeStateTest::hasCheckbox)
                    .toList();
            assertEquals(
                    boxes.stream()
                            .filter(box -> checkedFiles.containsAll(filesAt(box)))
                            .toList(),
                    keysOf(Checking.inState(outline.forest(), Node.CHECKED)));
            assertEquals(
                    boxes.stream()
                            .filter(box -> filesAt(box).stream()
                                            .map(checkedFiles::contains)
                                            .distinct()
                                            .count()
                                    > 1)
                            .toList(),
                    keysOf(Checking.inState(outline.forest(), Node.MIXED)));
            assertEquals(
                    under(TOP, true),
                    IntStream.range(0, outline.size())
                            .mapToObj(row -> outline.get(row).key())
                            .toList());
        }
    }

    private void fetchAgain(Outline<Item> outline, int folder, int newFile, boolean removes) {
        List<Integer> children = server.get(folder);
        if (removes) {
            children.removeIf(
                    child -> child >= FOLDERS && child < 1000 && (checkedFiles.remove(child) || child % 2 == 0));
        }
        children.add(0, newFile);
        Forest<Item> forest = fetchRoots();
        forest.inherit(outline.forest());
        outline.setForest(forest);
        loadAll(forest);
        outline.rebuild(null);
    }

    private void toggleUnderFilter(Outline<Item> outline, int folder) {
        outline.setFilter(item -> item.key() >= FOLDERS && item.key() % 2 == 0);
        List<Integer> shown =
                filesAt(folder).stream().filter(file -> file % 2 == 0).toList();
        Checking.toggleShown(outline.forest().find(folder));
        shown.forEach(checkedFiles.containsAll(shown) ? checkedFiles::remove : checkedFiles::add);
        outline.setFilter(null);
        outline.rebuild(null);
    }
}

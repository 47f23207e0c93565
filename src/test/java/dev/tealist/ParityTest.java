package dev.tealist;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tealist.types.IndexRange;
import dev.tealist.types.Sort;
import dev.tealist.types.VirtualItem;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Every function, option and method of index.d.ts has a counterpart in Java, or a reason here why it has none. */
class ParityTest {
    private static final List<Class<?>> VIEW_OPTIONS =
            List.of(ListOptions.class, GridOptions.class, TableOptions.class);

    /** Each of these classes must have each member of the interface. */
    private static final Map<String, List<Class<?>>> CLASSES = Map.ofEntries(
            entry("IndexRange", List.of(IndexRange.class)),
            entry("DataOptions", VIEW_OPTIONS),
            entry("LoadOptions", VIEW_OPTIONS),
            entry("ViewOptions", VIEW_OPTIONS),
            entry("GroupOptions", VIEW_OPTIONS),
            entry("RenderOptions", List.of(ListOptions.class, GridOptions.class)),
            entry("Source", List.of(Source.class)),
            entry("ScrollOptions", List.of(ScrollOptions.class)),
            entry("View", List.of(VirtualList.class, VirtualGrid.class, VirtualTable.class)),
            entry("ListOptions", List.of(ListOptions.class)),
            entry("List", List.of(VirtualList.class)),
            entry("GridOptions", List.of(GridOptions.class)),
            entry("Grid", List.of(VirtualGrid.class)),
            entry("Sort", List.of(Sort.class)),
            entry("Column", List.of(Column.class)),
            entry("TableOptions", List.of(TableOptions.class)),
            entry("Table", List.of(VirtualTable.class)),
            entry("TreeOptions", List.of(TreeOptions.class)),
            entry("Tree", List.of(VirtualTree.class)),
            entry("Query", List.of(Query.class)),
            entry("CollectionOptions", List.of(CollectionOptions.class)),
            entry("Collection", List.of(IndexedCollection.class)),
            entry("AddOn", List.of(AddOn.class)),
            entry("SelectionOptions", List.of(SelectionOptions.class)),
            entry("RowSelection", List.of(RowSelection.class)),
            entry("ReorderOptions", List.of(ReorderOptions.class)),
            entry("FindOptions", List.of(VirtualView.class)),
            entry("VirtualItem", List.of(VirtualItem.class)),
            entry("VirtualizerOptions", List.of(VirtualizerOptions.class)),
            entry("Virtualizer", List.of(Virtualizer.class)));

    private static final Map<String, Class<?>> CONSTRUCTORS = Map.of(
            "createList", VirtualList.class,
            "createGrid", VirtualGrid.class,
            "createTable", VirtualTable.class,
            "createTree", VirtualTree.class,
            "createCollection", IndexedCollection.class,
            "createVirtualizer", Virtualizer.class);

    /** By a member's name, alone or after its interface's. */
    private static final Map<String, String> JAVA_NAMES = Map.ofEntries(
            entry("destroy", "close"),
            entry("getState", "saveState"),
            entry("atEnd", "isAtEnd"),
            entry("pending", "isPending"),
            entry("scrolling", "isScrolling"),
            entry("initial", "startAt"),
            entry("groups", "groupBy"),
            entry("positioning", "positionByOffset"),
            entry("behavior", "smooth"),
            entry("direction", "descending"),
            entry("searchFields", "searchIn"),
            entry("DataOptions.items", "of"),
            entry("DataOptions.count", "ofCount"),
            entry("DataOptions.source", "of"),
            entry("GroupOptions.by", "groupBy"),
            entry("GroupOptions.counts", "groupCounts"),
            entry("GroupOptions.render", "renderGroup"),
            entry("GroupOptions.sticky", "groupBy"),
            entry("Source.load", "blocking"),
            entry("Column.field", "of"),
            entry("Column.value", "of"),
            entry("Column.compare", "of"),
            entry("TreeOptions.roots", "of"),
            entry("TreeOptions.key", "of"),
            entry("TreeOptions.text", "of"),
            entry("TreeOptions.loadChildren", "lazy"),
            entry("TreeOptions.select", "selectMultiple"),
            entry("Query.filter", "where"),
            entry("Query.sort", "sortBy"),
            entry("FindOptions.text", "addFind"),
            entry("FindOptions.limit", "addFind"),
            entry("VirtualizerOptions.scroller", "in"),
            entry("VirtualizerOptions.count", "in"),
            entry("VirtualizerOptions.initialViewport", "detached"));

    private static final Map<String, String> REASONS = Map.of(
            "Plugin", "TeaVM links only the plugins whose options an application sets",
            "CheckedFields", "It only has TypeScript check the names of fields",
            "ViewOptions.plugins", "the same",
            "ViewState", "it is JSON text",
            "TreeMove", "its members are the parameters of MoveListener",
            "Query.where", "it is the second parameter of IndexedCollection.query",
            "VirtualizerOptions.onChange", "it is the second parameter of Virtualizer's constructor");

    @Test
    void everyMemberHasACounterpart() throws IOException {
        Set<String> unusedNotes = new TreeSet<>(JAVA_NAMES.keySet());
        unusedNotes.addAll(REASONS.keySet());
        List<String> missing = new ArrayList<>();
        for (MatchResult type : matches("(?ms)^export interface (\\w+)(.*?)^}", declarations())) {
            // A member, or a name that is picked from another interface.
            for (MatchResult found : matches("(?m)^  (?:readonly )?(\\w+)[?:(]|^    \\| '(\\w+)'", type.group(2))) {
                String member = found.group(found.group(1) == null ? 2 : 1);
                String full = type.group(1) + "." + member;
                String name = JAVA_NAMES.getOrDefault(full, JAVA_NAMES.getOrDefault(member, member));
                unusedNotes.removeAll(List.of(member, full));
                List<Class<?>> owners = CLASSES.get(type.group(1));
                boolean exists = owners != null && owners.stream().allMatch(owner -> has(owner, name));
                if (!exists && !REASONS.containsKey(full) && !REASONS.containsKey(type.group(1))) {
                    missing.add(full);
                }
            }
            unusedNotes.remove(type.group(1));
        }
        assertEquals(List.of(), missing);
        assertEquals(Set.of(), unusedNotes);
    }

    @Test
    void everyFunctionHasACounterpart() throws IOException {
        List<String> functions = matches("(?m)^export function (\\w+)", declarations()).stream()
                .map(found -> found.group(1))
                .toList();
        assertEquals(true, functions.containsAll(CONSTRUCTORS.keySet()));
        assertEquals(
                List.of(),
                functions.stream()
                        .filter(name -> !CONSTRUCTORS.containsKey(name) && !has(VirtualView.class, name))
                        .toList());
    }

    private static boolean has(Class<?> owner, String name) {
        return Arrays.stream(owner.getMethods()).map(Method::getName).anyMatch(name::equals);
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static String declarations() throws IOException {
        return Files.readString(Path.of("src/main/npm/index.d.ts"));
    }
}

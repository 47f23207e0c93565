package dev.tealist.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class GroupingTest {
    @Property(seed = "1")
    void countsAndKeysAgreeWithAPlainListOfGroups(
            @ForAll @Size(min = 1, max = 12) List<@IntRange(max = 5) Integer> counts) {
        List<Integer> groups = new ArrayList<>();
        for (int group = 0; group < counts.size(); group++) {
            groups.addAll(Collections.nCopies(counts.get(group), group));
        }
        Items<Integer> items = new JavaItems<>(groups);
        List<Grouping<Integer>> groupings = List.of(
                Grouping.ofCounts(counts.stream().mapToInt(Integer::intValue).toArray(), Integer::valueOf),
                Grouping.by((item, index) -> item));
        for (Grouping<Integer> grouping : groupings) {
            for (int index = 0; index < groups.size(); index++) {
                int start = groups.indexOf(groups.get(index));
                assertEquals(groups.get(index), grouping.groupOf(items, index));
                assertEquals(index == start, grouping.startsGroup(items, index));
                assertEquals(start, grouping.startOf(items, groups.get(index)));
            }
            assertEquals(-1, grouping.startOf(items, counts.size()));
        }
    }
}

package dev.tealist.query;

import dev.tealist.data.Grouping;
import dev.tealist.data.Ints;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values that a table's items are sorted by, and compares them. Items are sorted within their groups, unless
 * the sort keeps each group together by itself, as one by the field that they are grouped by does.
 */
public final class SortKeys<T> {
    private Language language;
    private final Sequence<Criterion<T>> criteria = new Sequence<>();

    private @Nullable Grouping<T> grouping;

    /** Numbers the groups in the order they first come. */
    private @Nullable KeyTable groupNumbers;

    private int groupCount;

    /** How many of the items that are counted each group has. */
    private final Ints groupSizes = new Ints();

    private boolean byGroup;

    /** The {@link #rules} by which all were last sorted. */
    private int rulesUsed;

    /** What one item is sorted by. */
    static final class Key {
        @SuppressWarnings("NullAway.Init")
        private Datum first;

        /** For the other criteria. Most sorts have none, and an array for each item is expensive. */
        private Datum @Nullable [] rest;

        private int group;
        double arrival;
        /** The index that its item has until the items are rearranged. */
        int source;

        /** Its values are counted in their fields' orders. */
        private boolean counted;

        /** The arrival is greater the later the item came. */
        Key(double arrival) {
            this.arrival = arrival;
        }

        private Datum value(int criterion) {
            return criterion == 0 || rest == null ? first : rest[criterion - 1];
        }
    }

    /** Not a record, whose equals would bring reflection into the bundle. */
    private static final class Criterion<T> {
        final Function<T, Datum> field;
        final boolean descending;
        FieldOrder order;

        Criterion(Function<T, Datum> field, boolean descending, FieldOrder order) {
            this.field = field;
            this.descending = descending;
            this.order = order;
        }
    }

    public SortKeys(Language language) {
        this.language = language;
    }

    public boolean sorts() {
        return criteria.size() > 0;
    }

    /** Follow it with the new criteria, and then with {@link Arrangement#sortAll}. */
    public void clear(@Nullable Grouping<T> groups, Language next) {
        language = next;
        criteria.truncate(0);
        grouping = groups;
        // Groups that are given by their lengths cannot change places.
        byGroup = groups != null && groups.countBefore(0) >= 0;
    }

    public void addCriterion(Function<T, Datum> field, boolean descending) {
        criteria.add(new Criterion<>(field, descending, new FieldOrder(language)));
    }

    @Nullable
    Refusal check(int criterion, Sequence<Key> sorted) {
        return criteria.get(criterion)
                .order
                .check(
                        sorted.size(),
                        place -> sorted.get(place).value(criterion),
                        place -> compare(sorted.get(place - 1), sorted.get(place)) < 0);
    }

    /** Every item is about to be read. */
    void startOver(ItemArray<T> items) {
        criteria.forEach(criterion -> criterion.order = new FieldOrder(language));
        groupNumbers = items.newKeyTable();
        groupCount = 0;
        groupSizes.resize(0);
    }

    void read(Key key, Items<T> items, int index) {
        T item = items.get(index);
        key.rest = criteria.size() > 1 ? new Datum[criteria.size() - 1] : null;
        for (int i = 0; item != null && i < criteria.size(); i++) {
            Datum value = criteria.get(i).field.apply(item);
            if (i == 0) {
                key.first = value;
            } else if (key.rest != null) {
                key.rest[i - 1] = value;
            }
        }
        key.group = grouping == null || !sorts() ? 0 : numberOf(grouping.groupOf(items, index));
    }

    void count(Key key, boolean present) {
        int step = present ? 1 : key.counted ? -1 : 0;
        for (int i = 0; step != 0 && i < criteria.size(); i++) {
            criteria.get(i).order.count(key.value(i), step);
        }
        countInGroup(key, step);
        key.counted = present;
    }

    /** A number that changes when a field's texts come to be read in another way. */
    private int rules() {
        int rules = 0;
        for (int i = 0; i < criteria.size(); i++) {
            rules = 31 * rules + criteria.get(i).order.spelling().decision();
        }
        return rules;
    }

    /** Whether the rules have changed since the last sort, so that no earlier order holds. */
    boolean isDirty() {
        return rulesUsed != rules();
    }

    private boolean maySplitGroups() {
        return grouping != null && !byGroup;
    }

    /** Whether a group would be split if the key stood between these two, in an order that splits none without it. */
    boolean wouldSplitGroup(@Nullable Key before, Key key, @Nullable Key after) {
        int groupBefore = before == null ? -1 : before.group;
        int groupAfter = after == null ? -2 : after.group;
        return maySplitGroups()
                && key.group != groupBefore
                && key.group != groupAfter
                && (groupBefore == groupAfter || groupSizes.get(key.group) > 1);
    }

    private void countInGroup(Key key, int step) {
        while (groupSizes.size() <= key.group) {
            groupSizes.add(0);
        }
        groupSizes.set(key.group, groupSizes.get(key.group) + step);
    }

    /** True if this order splits a group, so that groups count from now on. */
    boolean startsSortingByGroup(Sequence<Key> order) {
        int splits = 0;
        Slots seen = new Slots(groupCount);
        for (int i = 0; maySplitGroups() && sorts() && i < order.size(); i++) {
            int group = order.get(i).group;
            if (i == 0 || group != order.get(i - 1).group) {
                splits += seen.has(group) ? 1 : 0;
                seen.add(group);
            }
        }
        byGroup |= splits > 0;
        return splits > 0;
    }

    boolean isSame(Key a, Key b) {
        boolean same = a.counted && a.group == b.group;
        for (int i = 0; same && i < criteria.size(); i++) {
            same = criteria.get(i).order.isSame(a.value(i), b.value(i));
        }
        return same;
    }

    int compare(Key a, Key b) {
        int order = byGroup ? a.group - b.group : 0;
        for (int i = 0; order == 0 && i < criteria.size(); i++) {
            order = criteria.get(i).order.compare(a.value(i), b.value(i), criteria.get(i).descending);
        }
        return order != 0 ? order : a.arrival < b.arrival ? -1 : 1;
    }

    /** The places of these keys in the order that their items came in. */
    int[] byArrival(Sequence<Key> keys) {
        return language.sort(keys.size(), (a, b) -> keys.get(a).arrival < keys.get(b).arrival ? -1 : 1);
    }

    /** Most comparisons are settled by the first criterion's number or text, which is quicker to read from an array. */
    Sequence<Key> sorted(Sequence<Key> keys) {
        rulesUsed = rules();
        int sign = sorts() && criteria.get(0).descending ? -1 : 1;
        double[] ranks = new double[keys.size()];
        @Nullable String[] texts = new String[keys.size()];
        for (int i = 0; i < ranks.length && sorts() && !byGroup; i++) {
            Datum value = keys.get(i).first;
            int kind = criteria.get(0).order.kindOf(value);
            ranks[i] = kind == Datum.NUMBER
                    ? sign * criteria.get(0).order.spelling().quantityOf(value)
                    : Double.NaN;
            texts[i] = kind == Datum.TEXT ? value.text : null;
        }
        Sequence<Key> sorted = new Sequence<>();
        sorted.reserve(ranks.length);
        for (int place : language.sort(ranks.length, (a, b) -> {
            int order = texts[a] != null && texts[b] != null ? sign * language.compare(texts[a], texts[b]) : 0;
            order = ranks[a] < ranks[b] ? -1 : ranks[a] > ranks[b] ? 1 : order;
            return order != 0 ? order : compare(keys.get(a), keys.get(b));
        })) {
            sorted.add(keys.get(place));
        }
        return sorted;
    }

    private int numberOf(@Nullable Object group) {
        int number = group == null || groupNumbers == null ? 0 : groupNumbers.get(group);
        if (number < 0 && group != null && groupNumbers != null) {
            number = groupCount++;
            groupNumbers.put(group, number);
        }
        return number;
    }
}

package dev.tealist.query;

import dev.tealist.data.Change;
import dev.tealist.data.Counted;
import dev.tealist.data.Ints;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.Mapped;
import dev.tealist.data.Move;
import dev.tealist.data.Sequence;
import org.jspecify.annotations.Nullable;

/** Keeps a table's items in a sorted order, and remembers the order they came in, for ties and for unsorting. */
public final class Arrangement<T> {
    /** How many items in a row may have come or gone in new data, for those after them still to be recognised. */
    private static final int MAX_SKIPPED = 16;

    private final SortKeys<T> keys;

    /** For each item, as they stand now. They hold the values that it was sorted by, which may since have changed. */
    private Sequence<SortKeys.Key> order = new Sequence<>();

    /** The same in the order they came in, as of the last time that all were read. */
    private Sequence<SortKeys.Key> unsorted = new Sequence<>();

    private double earliest;
    private double latest;

    public Arrangement(SortKeys<T> keys) {
        this.keys = keys;
    }

    /** Takes this many items to stand as they came. */
    public void reset(int count) {
        order = new Sequence<>();
        unsorted = new Sequence<>();
        splice(0, 0, count);
    }

    /** Items that are put at the very start count as earlier than all the rest, and any others as later. */
    public void splice(int start, int removed, int added) {
        double first = start == 0 ? earliest - added : latest;
        earliest = Math.min(earliest, first);
        latest = Math.max(latest, first + added);
        for (int i = 0; i < removed; i++) {
            keys.count(order.get(start + i), false);
        }
        Sequence<SortKeys.Key> fresh = new Sequence<>();
        for (int i = 0; i < added; i++) {
            fresh.add(new SortKeys.Key(first + i));
        }
        order.splice(start, removed, fresh);
    }

    /** The index of the item that came last, or first. */
    public int outermost(boolean last) {
        int found = 0;
        for (int i = 1; i < order.size(); i++) {
            found = (order.get(i).arrival > order.get(found).arrival) == last ? i : found;
        }
        return found;
    }

    /** Null unless the order by this criterion cannot be trusted. */
    public @Nullable Refusal check(int criterion) {
        return keys.check(criterion, order);
    }

    /** Reads every item again, and sorts them all. */
    public Change sortAll(ItemArray<T> items) {
        Sequence<SortKeys.Key> old = order;
        int[] byArrival = keys.byArrival(old);
        Items<T> asTheyCame = new Counted<>(old.size(), place -> items.get(byArrival[place]));
        keys.startOver(items);
        unsorted = new Sequence<>();
        for (int place = 0; place < byArrival.length; place++) {
            SortKeys.Key key = old.get(byArrival[place]);
            key.source = byArrival[place];
            keys.read(key, asTheyCame, place);
            keys.count(key, true);
            unsorted.add(key);
        }
        order = keys.sorted(unsorted);
        keepGroupsTogether();
        return rearrange(items, 0, items.size(), 0, 0);
    }

    /** Sorts new data. Items whose values are those of the old data, in the same order, are not compared again. */
    public void replace(ItemArray<T> items) {
        keys.startOver(items);
        Sequence<SortKeys.Key> old = unsorted;
        order.forEach(key -> key.source = -1);
        unsorted = new Sequence<>();
        Sequence<SortKeys.Key> changed = new Sequence<>();
        SortKeys.Key next = new SortKeys.Key(0);
        for (int index = 0, known = 0; index < items.size(); index++) {
            keys.read(next, items, index);
            int found =
                    changed.size() > items.size() / 4 + MAX_SKIPPED ? -1 : findSame(next, old, known, changed.size());
            SortKeys.Key key = found < 0 ? next : old.get(found);
            if (found < 0) {
                changed.add(key);
                next = new SortKeys.Key(0);
            }
            known = found < 0 ? known : found + 1;
            keys.count(key, true);
            key.arrival = index;
            key.source = index;
            unsorted.add(key);
        }
        earliest = 0;
        latest = items.size();
        order.removeIf(key -> key.source < 0);
        order = keys.isDirty() ? keys.sorted(unsorted) : merge(order, keys.sorted(changed));
        keepGroupsTogether();
        rearrange(items, 0, items.size(), 0, 0);
    }

    /** Reads {@code count} items from {@code start} on, and puts them in their places among the others. */
    public Change settle(ItemArray<T> items, int start, int count) {

        Sequence<SortKeys.Key> changed = new Sequence<>();
        for (int index = start; index < start + count; index++) {
            keys.count(order.get(index), false);
            keys.read(order.get(index), items, index);
            keys.count(order.get(index), true);
            changed.add(order.get(index));
        }
        if (keys.isDirty()) {
            return sortAll(items);
        }
        Change move = count == 1 ? moveOne(items, start) : null;
        if (move != null) {
            return move;
        }
        for (int index = 0; index < order.size(); index++) {
            order.get(index).source = index;
        }
        order.splice(start, count, new Sequence<>());
        order = merge(order, keys.sorted(changed));
        keepGroupsTogether();
        int from = 0;
        int to = order.size();
        while (from < to && order.get(from).source == from) {
            from++;
        }
        while (to > from && order.get(to - 1).source == to - 1) {
            to--;
        }
        return rearrange(items, from, to, start, count < items.size() ? start + count : start);
    }

    /** Null if that would split a group. */
    private @Nullable Change moveOne(ItemArray<T> items, int from) {
        SortKeys.Key key = order.get(from);
        int to = Ints.firstWhere(
                order.size() - 1, other -> keys.compare(order.get(other < from ? other : other + 1), key) > 0);
        SortKeys.Key before = to == 0 ? null : order.get(to <= from ? to - 1 : to);
        SortKeys.Key after = to == order.size() - 1 ? null : order.get(to < from ? to : to + 1);
        if (keys.wouldSplitGroup(before, key, after)) {
            return null;
        }
        if (to == from) {
            return new Change(0, 0, 0);
        }
        order.move(from, to);
        items.move(from, to);
        return new Move(from, to);
    }

    /** Where one with the same values is among the next few old keys, or -1. It looks further the more have changed. */
    private int findSame(SortKeys.Key key, Sequence<SortKeys.Key> old, int from, int changedSoFar) {
        int end = Math.min(old.size(), from + MAX_SKIPPED + Math.min(changedSoFar, MAX_SKIPPED));
        for (int place = from; place < end; place++) {
            if (keys.isSame(old.get(place), key)) {
                return place;
            }
        }
        return -1;
    }

    private Sequence<SortKeys.Key> merge(Sequence<SortKeys.Key> many, Sequence<SortKeys.Key> few) {
        if (many.size() == 0) {
            return few;
        }
        Sequence<SortKeys.Key> merged = new Sequence<>();
        merged.reserve(many.size() + few.size());
        for (int taken = 0, next = 0; taken <= few.size(); taken++) {
            SortKeys.Key key = taken < few.size() ? few.get(taken) : null;
            int place = key == null
                    ? many.size()
                    : Ints.firstWhere(many.size(), other -> keys.compare(many.get(other), key) > 0);
            while (next < place) {
                merged.add(many.get(next++));
            }
            if (key != null) {
                merged.add(key);
            }
        }
        return merged;
    }

    private void keepGroupsTogether() {
        if (keys.startsSortingByGroup(order)) {
            order = keys.sorted(order);
        }
    }

    /** Moves the items of a stretch to where their keys are. The viewport does not follow those that were changed. */
    private Change rearrange(ItemArray<T> items, int from, int to, int changedStart, int changedEnd) {
        ItemArray<T> old = items.slice(from, to);
        int[] targets = new int[to - from];
        for (int index = from; index < to; index++) {
            int source = order.get(index).source - from;
            items.copy(index, old, source);
            targets[source] = index;
        }
        return new Mapped(
                from,
                targets.length,
                targets.length,
                index -> targets[index - from],
                index -> index >= Math.max(from, changedStart)
                        && index < Math.min(to, changedEnd)
                        && targets[index - from] != index);
    }
}

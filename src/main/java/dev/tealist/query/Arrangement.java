package dev.tealist.query;

import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Mapped;
import dev.tealist.data.Sequence;
import java.util.function.Function;

/** Keeps a table's items in a sorted order, and remembers the order they came in, for ties and for unsorting. */
public final class Arrangement<T> {
    private final Collation collation;
    private final Sequence<Criterion<T>> criteria = new Sequence<>();

    /** For each item as they stand now, a number that is greater the later it came. */
    private double[] arrivals = new double[0];

    private double earliest;
    private double latest;

    /** Not a record, whose equals would bring reflection into the bundle. */
    private static final class Criterion<T> {
        final Function<T, Datum> field;
        final boolean descending;

        Criterion(Function<T, Datum> field, boolean descending) {
            this.field = field;
            this.descending = descending;
        }
    }

    public Arrangement(Collation collation) {
        this.collation = collation;
    }

    public boolean sorts() {
        return criteria.size() > 0;
    }

    public void clearCriteria() {
        criteria.truncate(0);
    }

    public void addCriterion(Function<T, Datum> field, boolean descending) {
        criteria.add(new Criterion<>(field, descending));
    }

    /** Takes this many items to stand as they came. */
    public void reset(int count) {
        arrivals = new double[0];
        splice(0, 0, count);
    }

    /** Items that are put at the very start count as earlier than all the rest, and any others as later. */
    public void splice(int start, int removed, int added) {
        double[] old = arrivals;
        arrivals = new double[old.length - removed + added];
        double first = start == 0 ? earliest - added : latest;
        earliest = Math.min(earliest, first);
        latest = Math.max(latest, first + added);
        for (int i = 0; i < arrivals.length; i++) {
            arrivals[i] = i < start ? old[i] : i < start + added ? first + (i - start) : old[i - added + removed];
        }
    }

    /** The index of the item that came last, or first. */
    public int outermost(boolean last) {
        int found = 0;
        for (int i = 1; i < arrivals.length; i++) {
            found = (arrivals[i] > arrivals[found]) == last ? i : found;
        }
        return found;
    }

    /** Puts {@code count} items from {@code start} on in their places among the others, which are in order. */
    public Change settle(ItemArray<T> items, int start, int count) {
        Datum[] keys = keysOf(items, start, count);
        int[] order =
                Orders.sorted(count, (a, b) -> compare(keys, a, arrivals[start + a], keys, b, arrivals[start + b]));
        // For each of them in order, how many of the others come before it.
        int[] places = new int[count];
        for (int i = 0; i < count; i++) {
            int item = order[i];
            places[i] = Orders.firstWhere(items.size() - count, other -> {
                int index = other < start ? other : other + count;
                return compare(keysOf(items, index, 1), 0, arrivals[index], keys, item, arrivals[start + item]) > 0;
            });
        }
        int from = count == 0 ? start : Math.min(start, places[0]);
        int[] sources = new int[count == 0 ? 0 : Math.max(start, places[count - 1]) + count - from];
        for (int i = 0, placed = 0, other = from; i < sources.length; i++) {
            if (placed < count && places[placed] <= other) {
                sources[i] = start + order[placed++];
            } else {
                sources[i] = other < start ? other : other + count;
                other++;
            }
        }
        int[] targets = permute(items, from, sources);
        boolean some = count < items.size();
        return new Mapped(
                from,
                targets.length,
                targets.length,
                index -> targets[index - from],
                index -> some && index >= start && index < start + count && targets[index - from] != index);
    }

    /** Returns where each item has gone. */
    private int[] permute(ItemArray<T> items, int from, int[] sources) {
        ItemArray<T> old = items.slice(from, from + sources.length);
        double[] moved = new double[sources.length];
        int[] targets = new int[sources.length];
        for (int i = 0; i < sources.length; i++) {
            items.set(from + i, old.get(sources[i] - from));
            moved[i] = arrivals[sources[i]];
            targets[sources[i] - from] = from + i;
        }
        for (int i = 0; i < sources.length; i++) {
            arrivals[from + i] = moved[i];
        }
        return targets;
    }

    private Datum[] keysOf(ItemArray<T> items, int start, int count) {
        int width = criteria.size();
        Datum[] keys = new Datum[count * width];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = criteria.get(i % width).field.apply(items.get(start + i / width));
        }
        return keys;
    }

    private int compare(Datum[] keysA, int a, double arrivalA, Datum[] keysB, int b, double arrivalB) {
        int width = criteria.size();
        for (int i = 0; i < width; i++) {
            int order = keysA[a * width + i].compareTo(keysB[b * width + i], criteria.get(i).descending, collation);
            if (order != 0) {
                return order;
            }
        }
        return arrivalA < arrivalB ? -1 : 1;
    }
}

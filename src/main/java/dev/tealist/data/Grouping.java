package dev.tealist.data;

import dev.tealist.types.Callbacks.Classifier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Which group each item is in. It is asked only about the rows in the page, so it never scans the data. */
public abstract class Grouping<T> {
    /** Null while it cannot be told, because the item has not arrived. */
    public abstract @Nullable Object groupOf(Items<T> items, int index);

    /** The index of the group's first item, or -1. */
    public abstract int startOf(Items<T> items, Object group);

    /** How many groups start before this index, or -1 if that cannot be told without reading the items. */
    public int countBefore(int index) {
        return -1;
    }

    /** Whether the item is known to be the first of a group. */
    public boolean startsGroup(Items<T> items, int index) {
        Object group = groupOf(items, index);
        if (group == null || index == 0) {
            return group != null;
        }
        Object before = groupOf(items, index - 1);
        return before != null && !group.equals(before);
    }

    /** The same groups without the first {@code skipped} items, which are in none. */
    public final Grouping<T> without(int skipped) {
        Grouping<T> all = this;
        return new Grouping<>() {
            @Override
            public @Nullable Object groupOf(Items<T> items, int index) {
                return index < skipped ? null : all.groupOf(items, index);
            }

            @Override
            public boolean startsGroup(Items<T> items, int index) {
                return index > skipped ? all.startsGroup(items, index) : groupOf(items, index) != null;
            }

            @Override
            public int startOf(Items<T> items, Object group) {
                int start = all.startOf(items, group);
                if (start < 0 || start >= skipped) {
                    return start;
                }
                int later = countBefore(0) < 0 ? items.find(index -> group.equals(groupOf(items, index))) : -1;
                return later >= 0 || skipped >= items.size() ? Math.max(start, later) : skipped;
            }

            @Override
            public int countBefore(int index) {
                return index <= skipped || all.countBefore(0) < 0
                        ? all.countBefore(0)
                        : all.countBefore(index) - all.countBefore(skipped + 1) + 1;
            }
        };
    }

    public static <T> Grouping<T> by(Classifier<T> classifier) {
        return new Grouping<>() {
            @Override
            public @Nullable Object groupOf(Items<T> items, int index) {
                T item = items.get(index);
                return item == null ? null : classifier.classify(item, index);
            }

            @Override
            public int startOf(Items<T> items, Object group) {
                return items.find(index -> group.equals(groupOf(items, index)));
            }
        };
    }

    /** Groups of these lengths. Items beyond their sum are in the last. */
    public static <T> Grouping<T> ofCounts(int[] counts, IntFunction<Object> groupAt) {
        double[] starts = new double[counts.length + 1];
        // A group with no items has no header, and does not count.
        int[] filledBefore = new int[counts.length + 1];
        for (int position = 0; position < counts.length; position++) {
            starts[position + 1] = starts[position] + counts[position];
            filledBefore[position + 1] = filledBefore[position] + (counts[position] > 0 ? 1 : 0);
        }
        return new Grouping<>() {
            @Override
            public Object groupOf(Items<T> items, int index) {
                return groupAt.apply(positionOf(index));
            }

            @Override
            public int countBefore(int index) {
                return index == 0 ? 0 : filledBefore[positionOf(index - 1)] + 1;
            }

            private int positionOf(int index) {
                return Ints.firstWhere(starts.length - 2, position -> starts[position + 1] > index);
            }

            @Override
            public int startOf(Items<T> items, Object group) {
                for (int position = 0; position < starts.length - 1; position++) {
                    if (group.equals(groupAt.apply(position)) && starts[position] < items.size()) {
                        return (int) starts[position];
                    }
                }
                return -1;
            }
        };
    }
}

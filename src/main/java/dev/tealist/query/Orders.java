package dev.tealist.query;

import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/** Sorts positions, so that the items themselves stay where they are. */
public final class Orders {
    private Orders() {}

    /** The numbers below {@code count} in the comparator's order. It is stable, and quick where they nearly are. */
    public static int[] sorted(int count, IntBinaryOperator comparator) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = i;
        }
        sort(order, new int[count], 0, count, comparator);
        return order;
    }

    /** The first number from 0 to {@code count} that passes, where all that follow one that passes do too. */
    public static int firstWhere(int count, IntPredicate passes) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = low + ((high - low) >> 1);
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static void sort(int[] order, int[] spare, int from, int to, IntBinaryOperator comparator) {
        int middle = from + ((to - from) >> 1);
        if (middle == from) {
            return;
        }
        sort(order, spare, from, middle, comparator);
        sort(order, spare, middle, to, comparator);
        if (comparator.applyAsInt(order[middle - 1], order[middle]) <= 0) {
            return;
        }
        for (int i = from; i < middle; i++) {
            spare[i] = order[i];
        }
        for (int left = from, right = middle, next = from; left < middle; next++) {
            boolean takeRight = right < to && comparator.applyAsInt(spare[left], order[right]) > 0;
            order[next] = takeRight ? order[right++] : spare[left++];
        }
    }
}

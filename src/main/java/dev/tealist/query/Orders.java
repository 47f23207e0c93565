package dev.tealist.query;

import dev.tealist.data.Ints;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;

/** Sorts positions, so that the items themselves stay where they are. */
public final class Orders {
    private static final int DIGIT_BITS = 9;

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

    /** A stable radix sort of numbers by their ranks, which go up to {@code most}. It spoils both arguments. */
    static Ints byRank(Ints numbers, int[] ranks, int most) {
        Ints from = numbers;
        int[] fromRanks = ranks;
        int mask = (1 << DIGIT_BITS) - 1;
        Ints to = new Ints();
        to.resize(ranks.length);
        int[] toRanks = new int[ranks.length];
        for (int shift = 0; shift < 32 && most >> shift > 0; shift += DIGIT_BITS) {
            int[] starts = new int[mask + 2];
            for (int rank : fromRanks) {
                starts[((rank >> shift) & mask) + 1]++;
            }
            for (int digit = 0; digit < mask; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int i = 0; i < ranks.length; i++) {
                int place = starts[(fromRanks[i] >> shift) & mask]++;
                to.set(place, from.get(i));
                toRanks[place] = fromRanks[i];
            }
            Ints spare = from;
            from = to;
            to = spare;
            int[] spareRanks = fromRanks;
            fromRanks = toRanks;
            toRanks = spareRanks;
        }
        return from;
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

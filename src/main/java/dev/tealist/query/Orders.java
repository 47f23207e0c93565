package dev.tealist.query;

import dev.tealist.data.Ints;
import java.util.function.IntBinaryOperator;

/** Sorts positions, so that the items themselves stay where they are. */
public final class Orders {
    private static final int DIGIT_BITS = 9;

    /** Hints are asked for this many levels deep at the most. */
    private static final int MAX_LEVELS = 4;

    /** Shorter runs are quicker to sort by insertion, and not worth another level of hints. */
    private static final int SHORT_RUN = 8;

    /** Longer runs are first dealt into buckets, of this many each if their hints are spread evenly. */
    private static final int LONG_RUN = 256;

    private static final int BUCKET = 4;

    /** Numbers that are in about the wanted order. A deeper level tells apart those that tie, and is 0 if it cannot. */
    @FunctionalInterface
    interface Hints {
        double of(int position, int level);
    }

    private Orders() {}

    /** The numbers below {@code count} in the order of their hints. It is stable. */
    static int[] sorted(int count, Hints hints) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = i;
        }
        new HintSort(order, hints).sort(0, count, 0);
        return order;
    }

    /** It is stable, and asks the comparator about once for each number if they are nearly in order. */
    static void sort(int[] order, IntBinaryOperator comparator) {
        sort(order, new int[order.length], 0, order.length, comparator);
    }

    /** A sort with no call for each comparison. */
    private static final class HintSort {
        private final int[] order;
        private final Hints hints;
        private final double[] keys;
        private final int[] spareOrder;
        private final double[] spareKeys;

        HintSort(int[] order, Hints hints) {
            this.order = order;
            this.hints = hints;
            keys = new double[order.length];
            spareOrder = new int[order.length];
            spareKeys = new double[order.length];
        }

        void sort(int from, int to, int level) {
            for (int i = from; i < to; i++) {
                keys[i] = hints.of(order[i], level);
            }
            if (to - from > LONG_RUN) {
                bucketSort(from, to);
            } else {
                mergeSort(from, to);
            }
            for (int start = from, end; start < to && level + 1 < MAX_LEVELS; start = end) {
                end = start + 1;
                while (end < to && keys[end] == keys[start]) {
                    end++;
                }
                if (end - start > SHORT_RUN && keys[start] != 0) {
                    sort(start, end, level + 1);
                }
            }
        }

        private void bucketSort(int from, int to) {
            double least = Double.MAX_VALUE;
            double most = -Double.MAX_VALUE;
            for (int i = from; i < to; i++) {
                spareKeys[i] = keys[i];
                spareOrder[i] = order[i];
                if (Math.abs(keys[i]) <= Double.MAX_VALUE) {
                    least = Math.min(least, keys[i]);
                    most = Math.max(most, keys[i]);
                }
            }
            int last = (to - from) / BUCKET;
            double scale = last / (most - least);
            if (!(scale > 0 && scale <= Double.MAX_VALUE)) {
                mergeSort(from, to);
                return;
            }
            int[] buckets = new int[to - from];
            int[] starts = new int[last + 2];
            for (int i = from; i < to; i++) {
                buckets[i - from] = (int) Math.max(0, Math.min(last, (keys[i] - least) * scale));
                starts[buckets[i - from] + 1]++;
            }
            for (int bucket = 0; bucket < last; bucket++) {
                starts[bucket + 1] += starts[bucket];
            }
            for (int i = from; i < to; i++) {
                int place = from + starts[buckets[i - from]]++;
                keys[place] = spareKeys[i];
                order[place] = spareOrder[i];
            }
            // Each start has moved on to its bucket's end.
            for (int bucket = 0; bucket <= last; bucket++) {
                mergeSort(from + (bucket == 0 ? 0 : starts[bucket - 1]), from + starts[bucket]);
            }
        }

        private void mergeSort(int from, int to) {
            if (to - from <= SHORT_RUN) {
                insertionSort(from, to);
                return;
            }
            int middle = from + ((to - from) >> 1);
            mergeSort(from, middle);
            mergeSort(middle, to);
            if (keys[middle - 1] <= keys[middle]) {
                return;
            }
            merge(keys, order, from, middle, to);
        }

        private void merge(double[] values, int[] positions, int from, int middle, int to) {
            double[] leftValues = spareKeys;
            int[] leftPositions = spareOrder;
            for (int i = from; i < middle; i++) {
                leftPositions[i] = positions[i];
                leftValues[i] = values[i];
            }
            for (int left = from, right = middle, next = from; left < middle; next++) {
                if (right < to && values[right] < leftValues[left]) {
                    values[next] = values[right];
                    positions[next] = positions[right++];
                } else {
                    values[next] = leftValues[left];
                    positions[next] = leftPositions[left++];
                }
            }
        }

        private void insertionSort(int from, int to) {
            for (int next = from + 1; next < to; next++) {
                double key = keys[next];
                int position = order[next];
                int place = next;
                for (; place > from && keys[place - 1] > key; place--) {
                    keys[place] = keys[place - 1];
                    order[place] = order[place - 1];
                }
                keys[place] = key;
                order[place] = position;
            }
        }
    }

    /** A stable radix sort of numbers by their ranks, which go up to {@code most}. It overwrites both arguments. */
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
        // What is in place at the start is left alone, and what is in place at the end is not compared.
        int start =
                from + Ints.firstWhere(middle - from, i -> comparator.applyAsInt(order[from + i], order[middle]) > 0);
        int end = middle
                + Ints.firstWhere(to - middle, i -> comparator.applyAsInt(order[middle - 1], order[middle + i]) <= 0);
        for (int i = start; i < middle; i++) {
            spare[i] = order[i];
        }
        for (int left = start, right = middle, next = start; left < middle; next++) {
            boolean takeRight = right < end && comparator.applyAsInt(spare[left], order[right]) > 0;
            order[next] = takeRight ? order[right++] : spare[left++];
        }
    }
}

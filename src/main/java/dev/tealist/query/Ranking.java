package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.Sequence;

/** The order of a field's distinct values. With it, sorting items compares no text. */
final class Ranking {
    private static final int DIGIT_BITS = 9;

    private final Sequence<Datum> values;
    private final FieldOrder fieldOrder;
    private final Language language;

    /** How the field was spelt when it was ranked. */
    private int spelling;

    /** The codes, in ascending order of their values. */
    private int[] order = {};

    /** By code. Values that the collation cannot tell apart have the same. */
    private int[] ranks = {};

    /** The ranks from this one on come last in either direction. */
    private int last;

    Ranking(Sequence<Datum> values, FieldOrder fieldOrder, Language language) {
        this.values = values;
        this.fieldOrder = fieldOrder;
        this.language = language;
    }

    /** A stable radix sort, which needs no comparison. It may overwrite {@code slots}. */
    Ints sort(Ints slots, Ints codes, boolean descending) {
        catchUp();
        Ints from = slots;
        Ints to = new Ints();
        to.resize(slots.size());
        int mask = (1 << DIGIT_BITS) - 1;
        for (int shift = 0; shift < 32 && values.size() >> shift > 0; shift += DIGIT_BITS) {
            int[] starts = new int[mask + 2];
            for (int i = 0; i < from.size(); i++) {
                starts[((rankOf(codes.get(from.get(i)), descending) >> shift) & mask) + 1]++;
            }
            for (int digit = 0; digit < mask; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int i = 0; i < from.size(); i++) {
                to.set(starts[(rankOf(codes.get(from.get(i)), descending) >> shift) & mask]++, from.get(i));
            }
            Ints spare = from;
            from = to;
            to = spare;
        }
        return from;
    }

    private int rankOf(int code, boolean descending) {
        int rank = ranks[code];
        return descending && rank < last ? last - 1 - rank : rank;
    }

    /** Merges in the values that are new. */
    private void catchUp() {
        if (spelling != fieldOrder.spelling().decision()) {
            spelling = fieldOrder.spelling().decision();
            order = new int[0];
        }
        int known = order.length;
        if (known == values.size()) {
            return;
        }
        int[] fresh = language.sort(values.size() - known, (a, b) -> compare(known + a, known + b));
        int[] merged = new int[values.size()];
        for (int taken = 0, old = 0; taken <= fresh.length; taken++) {
            int code = taken < fresh.length ? known + fresh[taken] : -1;
            int place = code < 0 ? known : Ints.firstWhere(known, other -> compare(order[other], code) > 0);
            for (; old < place; old++) {
                merged[old + taken] = order[old];
            }
            if (code >= 0) {
                merged[old + taken] = code;
            }
        }
        order = merged;
        renumber(known);
    }

    private void renumber(int known) {
        int[] old = ranks;
        ranks = new int[order.length];
        for (int place = 1; place < order.length; place++) {
            int code = order[place];
            int before = order[place - 1];
            boolean tied = Math.max(code, before) < known ? old[code] == old[before] : compare(before, code) == 0;
            ranks[code] = ranks[before] + (tied ? 0 : 1);
        }
        int readable =
                Ints.firstWhere(order.length, place -> fieldOrder.kindOf(values.get(order[place])) >= Datum.UNREADABLE);
        last = readable == 0 ? 0 : ranks[order[readable - 1]] + 1;
    }

    private int compare(int code, int other) {
        return fieldOrder.compare(values.get(code), values.get(other), false);
    }
}

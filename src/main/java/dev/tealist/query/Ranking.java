package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.Sequence;

/** The order of a field's distinct values. With it, sorting items compares no text. */
final class Ranking {
    private final Sequence<Datum> values;
    private final FieldOrder fieldOrder;

    /** How the field was spelt when it was ranked. */
    private int spelling;
    /** The codes, in ascending order of their values. */
    private int[] order = {};
    /** By code. Values that the collation cannot tell apart have the same. */
    private int[] ranks = {};
    /** The rank of what is missing, which is above all others. */
    private int last;

    Ranking(Sequence<Datum> values, FieldOrder fieldOrder) {
        this.values = values;
        this.fieldOrder = fieldOrder;
    }

    /** Merges in the values that are new. */
    void catchUp() {
        if (spelling != fieldOrder.spelling().decision()) {
            spelling = fieldOrder.spelling().decision();
            order = new int[0];
        }
        int known = order.length;
        if (known == values.size()) {
            return;
        }
        int[] fresh = Orders.sorted(
                values.size() - known, (place, level) -> fieldOrder.hint(values.get(known + place), level, false));
        Orders.sort(fresh, (a, b) -> compare(known + a, known + b));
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

    /** From 0 up to the number of values. */
    int rankOf(int code, boolean descending) {
        int rank = ranks[code];
        return descending && rank < last ? last - 1 - rank : rank;
    }

    /** Adds the codes of the values of the bounds' kind that lie between them. One of the bounds may be missing. */
    void collectBetween(Datum min, Datum max, Ints codes) {
        catchUp();
        int kind = Math.min(fieldOrder.kindOf(min), fieldOrder.kindOf(max));
        int from = Ints.firstWhere(order.length, place -> compareWithBound(place, min, kind) >= 0);
        int to = Ints.firstWhere(order.length, place -> compareWithBound(place, max, kind) > 0);

        for (int place = from; place < to; place++) {
            codes.add(order[place]);
        }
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
        int greatest = order[order.length - 1];
        last = ranks[greatest] + (fieldOrder.kindOf(values.get(greatest)) == Datum.MISSING ? 0 : 1);
    }

    private int compareWithBound(int place, Datum bound, int kind) {
        Datum value = values.get(order[place]);
        return bound.isMissing() ? fieldOrder.kindOf(value) - kind : fieldOrder.compare(value, bound, false);
    }

    private int compare(int code, int other) {
        return fieldOrder.compare(values.get(code), values.get(other), false);
    }
}

package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;

/** One field of every item. Each distinct value has a code, and each code the items that have it. */
final class FieldIndex {
    private final String name;
    private final KeyTable codesByValue;
    private final Sequence<Datum> values = new Sequence<>();
    private final Ints codes = new Ints();
    private final Postings postings = new Postings();
    private final Ranking ranking;

    /** Some slot is still filed under a value that it no longer has. */
    private boolean outdated;

    FieldIndex(String name, Language language) {
        this.name = name;
        codesByValue = language.newValueTable();
        ranking = new Ranking(values, language);
    }

    int size() {
        return codes.size();
    }

    /** The slot is one it has, or the next. */
    void put(int slot, Datum value) {
        int code = codesByValue.get(value);
        if (code < 0) {
            code = values.size();
            codesByValue.put(value, code);
            values.add(value);
            postings.growTo(code + 1);
        }
        outdated |= slot < size() && codes.get(slot) != code;
        codes.resize(Math.max(size(), slot + 1));
        codes.set(slot, code);
        postings.add(code, slot);
    }

    Condition anyOf(Sequence<Datum> wanted) {
        Ints found = new Ints();
        for (int i = 0; i < wanted.size(); i++) {
            int code = codesByValue.get(wanted.get(i));
            if (code >= 0) {
                found.add(code);
            }
        }
        return new Among(found);
    }

    Condition between(Datum min, Datum max) {
        return new Among(ranking.between(min, max));
    }

    /** The same slots by this field, with ties as they were. */
    Ints sort(Ints slots, boolean descending) {
        ranking.catchUp();
        int[] ranks = new int[slots.size()];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = ranking.rankOf(codes.get(slots.get(i)), descending);
        }
        return Orders.byRank(slots, ranks, values.size());
    }

    private final class Among implements Condition {
        private final Ints wanted;
        private final Slots isWanted = new Slots(values.size());
        private double weight;

        Among(Ints wanted) {
            this.wanted = wanted;
            for (int i = 0; i < wanted.size(); i++) {
                isWanted.add(wanted.get(i));
                weight += postings.weigh(wanted.get(i));
            }
        }

        @Override
        public double weight() {
            return weight;
        }

        @Override
        public boolean collect(Slots candidates) {
            for (int i = 0; i < wanted.size(); i++) {
                postings.collect(wanted.get(i), candidates);
            }
            return !outdated;
        }

        @Override
        public boolean passes(int slot) {
            return isWanted.has(codes.get(slot));
        }
    }

    String name() {
        return name;
    }
}

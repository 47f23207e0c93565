package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One field of every item. Each distinct value has a code, and each code the items that have it. */
final class FieldIndex {
    private final String name;
    private final Language language;
    private final KeyTable codesByValue;
    private final Sequence<Datum> values = new Sequence<>();
    private final Ints codes = new Ints();
    private final Postings postings = new Postings();
    private final FieldOrder order;
    private final Ranking ranking;

    /** Pairs of a list's code and the code of one of its members. */
    private final Ints memberships = new Ints();

    /** Some slot is still filed under a value that it no longer has. */
    private boolean outdated;

    FieldIndex(String name, Language language) {
        this.name = name;
        this.language = language;
        codesByValue = language.newValueTable();
        order = new FieldOrder(language);
        ranking = new Ranking(values, order);
    }

    String name() {
        return name;
    }

    FieldOrder order() {
        return order;
    }

    int size() {
        return codes.size();
    }

    /** The slot is one it has, or the next. */
    void put(int slot, Datum value) {
        int code = codeFor(value);
        if (slot < size()) {
            order.count(values.get(codes.get(slot)), -1);
            outdated |= codes.get(slot) != code;
        }
        order.count(values.get(code), 1);
        codes.resize(Math.max(size(), slot + 1));
        codes.set(slot, code);
        postings.add(code, slot);
    }

    Condition anyOf(Sequence<Datum> wanted) {
        Ints found = new Ints();
        for (int i = 0; i < wanted.size(); i++) {
            Datum value = wanted.get(i);
            int code = codesByValue.get(value);
            if (code >= 0 && value.kind != Datum.ORDERED) {
                found.add(code);
            }
            // A number finds those held as text, a day's text finds its times, and so on.
            boolean hasDates = order.has(Datum.DATE) || order.spelling().has(Datum.DATE_TEXT);
            boolean otherForms =
                    value.isNumberOrDate() ? !order.has(Datum.NUMBER) : value.form == Datum.DATE_TEXT && hasDates;
            if (otherForms || value.kind == Datum.ORDERED) {
                new Range(value, value, this, language).collect(values, ranking, found);
            }
            if (value.isMissing()
                    && order.spelling().has(Datum.PLACEHOLDER)
                    && !order.spelling().isText()) {
                addPlaceholders(found);
            }
        }
        return new Among(found);
    }

    Condition within(Range range) {
        Ints found = new Ints();
        range.collect(values, ranking, found);
        return new Among(found);
    }

    /** The first value that an item has now, and that passes the test. */
    @Nullable
    Datum find(Predicate<Datum> test) {
        Datum found = null;
        for (int slot = 0; found == null && slot < size(); slot++) {
            found = values.get(codes.get(slot)).find(test);
        }
        return found;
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

    private void addPlaceholders(Ints found) {
        for (int code = 0; code < values.size(); code++) {
            if (values.get(code).form == Datum.PLACEHOLDER) {
                found.add(code);
            }
        }
    }

    /** Lists are not compared with each other here, so each gets a code of its own. */
    private int codeFor(Datum value) {
        int code = value.kind == Datum.LIST ? -1 : codesByValue.get(value);
        if (code >= 0 && (value.kind != Datum.ORDERED || order.compare(value, values.get(code), false) == 0)) {
            return code;
        }
        code = values.size();
        values.add(value);
        postings.growTo(code + 1);
        if (value.kind != Datum.LIST) {
            codesByValue.put(value, code);
        }
        for (int i = 0; value.kind == Datum.LIST && i < value.members().size(); i++) {
            int member = codeFor(value.members().get(i));
            memberships.add(code);
            memberships.add(member);
        }
        return code;
    }

    /** Passes the items that have one of these values, or a list with one of them in it. */
    private final class Among implements Condition {
        private final Ints wanted = new Ints();
        private final Slots isWanted = new Slots(values.size());
        private double weight;

        Among(Ints found) {
            for (int i = 0; i < found.size(); i++) {
                want(found.get(i));
            }
            for (int i = 0; i < memberships.size(); i += 2) {
                if (isWanted.has(memberships.get(i + 1))) {
                    want(memberships.get(i));
                }
            }
        }

        private void want(int code) {
            if (!isWanted.has(code)) {
                isWanted.add(code);
                wanted.add(code);
                weight += postings.weigh(code);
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
}

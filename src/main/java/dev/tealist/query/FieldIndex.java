package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Sequence;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One field of every item. Each distinct value has a code, and each code the items that have it. */
final class FieldIndex {
    private final String name;
    private final Language language;
    private final Consumer<Refusal> refuse;
    private final KeyTable codesByValue;
    private final Sequence<Datum> values = new Sequence<>();
    private final Ints codes = new Ints();
    private final Postings postings = new Postings();
    private final FieldOrder order;
    private final Ranking ranking;

    /** Pairs of a list's code and the code of one of its members. */
    private final Ints memberships = new Ints();

    /** Some slot is still filed under a value that it no longer has. */
    private boolean dirty;

    /** {@code refuse} must throw. */
    FieldIndex(String name, Language language, Consumer<Refusal> refuse) {
        this.refuse = refuse;
        this.name = name;
        this.language = language;
        codesByValue = language.newValueTable();
        order = new FieldOrder(language);
        ranking = new Ranking(values, order, language);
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
            dirty |= codes.get(slot) != code;
        }
        order.count(values.get(code), 1);
        codes.resize(Math.max(size(), slot + 1));
        codes.set(slot, code);
        postings.add(code, slot);
    }

    Condition anyOf(Sequence<Datum> wanted) {
        Ints found = new Ints();
        FieldSpelling spelling = order.spelling();
        wanted.forEach(value -> {
            int code = codesByValue.get(value);
            if (code >= 0 && value.kind != Datum.ORDERED) {
                found.add(code);
            }
            int form = value.kind == Datum.TEXT ? spelling.readingOf(value).form : Reading.WORD;
            boolean hasDates = order.has(Datum.DATE) || spelling.has(Reading.DATE);
            // A number finds those held as text, and a day finds its times. But "007" does not find "7".
            if (form == Reading.NUMERAL && order.has(Datum.NUMBER)) {
                collectEqual(value, other -> other.kind == Datum.NUMBER, found);
            } else if (value.isNumberOrDate()
                    ? order.has(Datum.TEXT) || !order.has(value.kind)
                    : value.kind == Datum.ORDERED || (form == Reading.DATE && hasDates)) {
                collectEqual(value, other -> true, found);
            } else if (value.isMissing() && spelling.has(Reading.PLACEHOLDER) && !spelling.isText()) {
                collect(other -> order.kindOf(other) == Datum.MISSING, found);
            }
        });
        return new Among(found);
    }

    Condition within(Datum min, Datum max) {
        Range range = new Range(min, max, order, language);
        refuseIf(range.check(this));
        Ints found = new Ints();
        collect(range::contains, found);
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

    Ints sort(Ints slots, boolean descending) {
        Ints sorted = ranking.sort(slots, codes, descending);
        IntFunction<Datum> valueAt = place -> values.get(codes.get(sorted.get(place)));
        refuseIf(order.check(
                sorted.size(),
                valueAt,
                place -> order.compare(valueAt.apply(place - 1), valueAt.apply(place), descending) <= 0));
        return sorted;
    }

    private void collectEqual(Datum value, Predicate<Datum> counts, Ints found) {
        Range range = new Range(value, value, order, language);
        refuseIf(value.kind == Datum.TEXT || order.has(Datum.TEXT) ? range.checkConvention(this) : null);
        collect(other -> counts.test(other) && range.contains(other), found);
    }

    private void collect(Predicate<Datum> passes, Ints found) {
        for (int code = 0; code < values.size(); code++) {
            if (passes.test(values.get(code))) {
                found.add(code);
            }
        }
    }

    private void refuseIf(@Nullable Refusal refusal) {
        if (refusal != null) {
            refuse.accept(refusal);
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
            return !dirty;
        }

        @Override
        public boolean passes(int slot) {
            return isWanted.has(codes.get(slot));
        }
    }
}

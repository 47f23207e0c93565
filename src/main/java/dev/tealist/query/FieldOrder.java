package dev.tealist.query;

import dev.tealist.data.Sequence;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The order of one field's values, for a table and a collection alike. It depends on which values the field has. */
final class FieldOrder {
    private final Language language;
    private final FieldSpelling spelling;
    private final int[] kinds = new int[Datum.MISSING + 1];

    FieldOrder(Language language) {
        this.language = language;
        spelling = new FieldSpelling(language);
    }

    FieldSpelling spelling() {
        return spelling;
    }

    /** The field has gained this value (1), or lost it (-1). */
    void count(Datum value, int step) {
        kinds[value.kind] += step;
        spelling.count(value, step);
        for (int i = 0; value.kind == Datum.LIST && i < value.members().size(); i++) {
            count(value.members().get(i), step);
        }
    }

    boolean has(int kind) {
        return kinds[kind] > 0;
    }

    boolean hasOnlyMissing() {
        int kind = 0;
        while (kind < Datum.MISSING && !has(kind)) {
            kind++;
        }
        return kind == Datum.MISSING;
    }

    /** The kind that it sorts among. */
    int kindOf(Datum value) {
        if (value.kind == Datum.TEXT && !spelling.isText()) {
            return spelling.readingOf(value).form == Reading.PLACEHOLDER
                    ? Datum.MISSING
                    : Double.isNaN(spelling.quantityOf(value)) ? Datum.UNREADABLE : Datum.NUMBER;
        }
        return value.kind == Datum.DATE ? Datum.NUMBER : value.kind;
    }

    /** What cannot be read, and after that what is missing, comes last in either direction. */
    int compare(Datum a, Datum b, boolean descending) {
        int kind = kindOf(a);
        int otherKind = kindOf(b);
        int order = kind == otherKind ? compareAlike(kind, a, b) : kind - otherKind;
        return descending && Math.max(kind, otherKind) < Datum.UNREADABLE ? -order : order;
    }

    /**
     * Null unless the values, which have been sorted, may be in the wrong order.
     *
     * @param isInOrder whether the value at a place belongs after the one before it
     */
    @Nullable
    Refusal check(int count, IntFunction<Datum> valueAt, IntPredicate isInOrder) {
        if (has(Datum.UNREADABLE)) {
            return Refusal.ofObjects();
        }
        if (spelling.hasUnreadDates() || spelling.hasMixedUnits()) {
            Datum unread = find(
                    0,
                    count,
                    valueAt,
                    value -> spelling.readingOf(value).form >= Reading.NUMERAL && kindOf(value) != Datum.NUMBER);
            return unread == null
                    ? null
                    : spelling.hasMixedUnits() ? Refusal.ofUnits(unread) : Refusal.ofDateWords(unread);
        }
        int place = spelling.findByRivals(() -> {
            int first = 1;
            while (first < count && isInOrder.test(first)) {
                first++;
            }
            return first < count ? first : -1;
        });
        Datum doubtful = place < 0
                ? null
                : find(
                        place - 1,
                        count,
                        valueAt,
                        value -> spelling.readingOf(value).isAmbiguous());
        return doubtful == null ? null : Refusal.ofDoubt(doubtful, spelling.readingOf(doubtful).form);
    }

    /** Whether it is certain that they sort alike. An object with an order of its own may have changed in place. */
    boolean isSame(Datum a, Datum b) {
        boolean simple = a.kind != Datum.LIST && a.kind != Datum.ORDERED;
        return a.kind == b.kind
                && simple
                && (a.kind == Datum.TEXT || a.number == b.number)
                && language.isSame(a.text, b.text);
    }

    private static @Nullable Datum find(int from, int to, IntFunction<Datum> valueAt, Predicate<Datum> test) {
        Datum found = null;
        for (int place = from; found == null && place < to; place++) {
            found = valueAt.apply(place).find(value -> value.kind == Datum.TEXT && test.test(value));
        }
        return found;
    }

    private int compareAlike(int kind, Datum a, Datum b) {
        if (kind == Datum.TEXT || kind == Datum.UNREADABLE) {
            return language.isSame(a.text, b.text) ? 0 : language.compare(a.text, b.text);
        }
        if (kind == Datum.ORDERED) {
            return a.ordered().orderAgainst(b.ordered());
        }
        if (kind == Datum.LIST) {
            return compareLists(a.members(), b.members());
        }
        double one = kind == Datum.MISSING ? 0 : spelling.quantityOf(a);
        double other = kind == Datum.MISSING ? 0 : spelling.quantityOf(b);
        if (one == other && hasMoreDigits(a) && hasMoreDigits(b)) {
            boolean decimalComma = spelling.conventionFor(Reading.NUMERAL) == Reading.DECIMAL_COMMA;
            return (one < 0 ? -1 : 1) * Numerals.compareDigits(a.text, b.text, decimalComma, language);
        }
        return one < other ? -1 : one > other ? 1 : 0;
    }

    /** Whether it is a number with more digits than a double holds. */
    private boolean hasMoreDigits(Datum value) {
        return language.length(value.text) > Numerals.MAX_EXACT_DIGITS
                && (value.kind == Datum.NUMBER || spelling.readingOf(value).form == Reading.NUMERAL);
    }

    private int compareLists(Sequence<Datum> a, Sequence<Datum> b) {
        int order = 0;
        for (int i = 0; order == 0 && i < Math.min(a.size(), b.size()); i++) {
            order = compare(a.get(i), b.get(i), false);
        }
        return order == 0 ? a.size() - b.size() : order;
    }
}

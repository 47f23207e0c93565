package dev.tealist.query;

import dev.tealist.data.Sequence;

/**
 * The order of one field's values, for a table and a collection alike. It counts the kinds of value that the field has,
 * because numbers held as text sort as numbers only while the field has no other text.
 */
final class FieldOrder {
    private final Language language;
    private final SortHints hints;
    private final int[] kinds = new int[Datum.MISSING + 1];

    /** The texts that are not numbers. */
    private int words;

    FieldOrder(Language language) {
        this.language = language;
        hints = new SortHints(language);
    }

    /** The field has gained this value (1), or lost it (-1). */
    void count(Datum value, int step) {
        kinds[value.kind] += step;
        words += value.kind == Datum.TEXT && !value.isNumeral() ? step : 0;
        for (int i = 0; value.kind == Datum.LIST && i < value.members().size(); i++) {
            count(value.members().get(i), step);
        }
    }

    boolean has(int kind) {
        return kinds[kind] > 0;
    }

    boolean hasWords() {
        return words > 0;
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
        if (value.kind == Datum.DATE || (words == 0 && value.isNumeral())) {
            return Datum.NUMBER;
        }
        return value.isMissing() ? Datum.MISSING : value.kind;
    }

    /** What is missing comes last in either direction. */
    int compare(Datum a, Datum b, boolean descending) {
        int kind = kindOf(a);
        int order = kind - kindOf(b);
        if (a.isMissing() || b.isMissing()) {
            return order;
        }
        order = order == 0 ? compareAlike(kind, a, b) : order;
        return descending ? -order : order;
    }

    /** See {@link Orders.Hints}. */
    double hint(Datum value, int level, boolean descending) {
        if (value.isMissing()) {
            return level == 0 ? Double.POSITIVE_INFINITY : 0;
        }
        double hint = kindOf(value) == Datum.TEXT ? hints.of(value.text, level) : level == 0 ? value.number : 0;
        return descending ? -hint : hint;
    }

    /** Whether it is certain that they sort alike. An object with an order of its own may have changed in place. */
    boolean isSame(Datum a, Datum b) {
        boolean simple = a.kind != Datum.LIST && a.kind != Datum.ORDERED;
        return a.kind == b.kind
                && simple
                && (a.kind == Datum.TEXT || a.number == b.number)
                && language.isSame(a.text, b.text);
    }

    private int compareAlike(int kind, Datum a, Datum b) {
        if (kind == Datum.TEXT) {
            return language.isSame(a.text, b.text) ? 0 : language.compare(a.text, b.text);
        }
        if (kind == Datum.ORDERED) {
            return a.ordered().orderAgainst(b.ordered());
        }
        if (kind == Datum.LIST) {
            return compareLists(a.members(), b.members());
        }
        if (!Numerals.fitsDouble(a.text, language)
                && !Numerals.fitsDouble(b.text, language)
                && Math.abs(a.number - b.number) <= Math.abs(a.number) * 1e-14) {
            return (a.number < 0 ? -1 : 1) * Numerals.compareDigits(a.text, b.text, language);
        }
        return a.number < b.number ? -1 : a.number > b.number ? 1 : 0;
    }

    private int compareLists(Sequence<Datum> a, Sequence<Datum> b) {
        int order = 0;
        for (int i = 0; order == 0 && i < Math.min(a.size(), b.size()); i++) {
            order = compare(a.get(i), b.get(i), false);
        }
        return order == 0 ? a.size() - b.size() : order;
    }
}

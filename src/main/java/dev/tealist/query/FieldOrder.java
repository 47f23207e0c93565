package dev.tealist.query;

import dev.tealist.data.Sequence;

/** The order of one field's values, for a table and a collection alike. It depends on which values the field has. */
final class FieldOrder {
    private final Language language;
    private final SortHints hints;
    private final FieldSpelling spelling;
    private final int[] kinds = new int[Datum.MISSING + 1];

    /** How many values there are whose hints may not tell their whole order. */
    private int roughlyHinted;

    FieldOrder(Language language) {
        this.language = language;
        hints = new SortHints(language);
        spelling = new FieldSpelling(language);
    }

    FieldSpelling spelling() {
        return spelling;
    }

    /** The field has gained this value (1), or lost it (-1). */
    void count(Datum value, int step) {
        kinds[value.kind] += step;
        boolean isPlainNumber = value.isNumberOrDate()
                && Math.abs(value.number) <= Double.MAX_VALUE
                && language.length(value.text) == 0;
        roughlyHinted += isPlainNumber || value.isMissing() ? 0 : step;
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

    /** Whether it has a text whose place in the order cannot be told. */
    boolean hasDoubts() {
        return !spelling.isText() && spelling.hasDoubts();
    }

    /** The kind that it sorts among. */
    int kindOf(Datum value) {
        if (value.form != Datum.WORD && !spelling.isText()) {
            return Double.isNaN(spelling.read(value)) ? Datum.MISSING : Datum.NUMBER;
        }
        return value.isMissing() ? Datum.MISSING : value.kind == Datum.DATE ? Datum.NUMBER : value.kind;
    }

    /** What is missing comes last in either direction. */
    int compare(Datum a, Datum b, boolean descending) {
        int kind = kindOf(a);
        int otherKind = kindOf(b);
        int order = kind - otherKind;
        if (kind == Datum.MISSING || otherKind == Datum.MISSING) {
            return order;
        }
        order = order == 0 ? compareAlike(kind, a, b) : order;
        return descending ? -order : order;
    }

    boolean hasExactHints() {
        return roughlyHinted == 0;
    }

    /** See {@link Orders.Hints}. */
    double hint(Datum value, int level, boolean descending) {
        int kind = kindOf(value);
        if (kind == Datum.MISSING) {
            return level == 0 ? Double.POSITIVE_INFINITY : 0;
        }
        double hint = kind == Datum.TEXT ? hints.of(value.text, level) : level == 0 ? spelling.read(value) : 0;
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
        double one = spelling.read(a);
        double other = spelling.read(b);
        if (hasMoreDigits(a) && hasMoreDigits(b) && Math.abs(one - other) <= Math.abs(one) * 1e-14) {
            return (one < 0 ? -1 : 1) * Numerals.compareDigits(a, b, language);
        }
        return one < other ? -1 : one > other ? 1 : 0;
    }

    /** Whether it is a number with more digits than a double holds. */
    private boolean hasMoreDigits(Datum value) {
        return value.form != Datum.DATE_TEXT && !Numerals.fitsDouble(value.text, language);
    }

    private int compareLists(Sequence<Datum> a, Sequence<Datum> b) {
        int order = 0;
        for (int i = 0; order == 0 && i < Math.min(a.size(), b.size()); i++) {
            order = compare(a.get(i), b.get(i), false);
        }
        return order == 0 ? a.size() - b.size() : order;
    }
}

package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.Sequence;
import org.jspecify.annotations.Nullable;

/** A filter's bounds, read in the form that the field's values have. One of them may be missing. */
final class Range {
    private final FieldIndex field;
    private final FieldOrder order;
    private final FieldSpelling spelling;
    private final Language language;
    private Datum min;
    private Datum max;

    /** Whether the bounds are of a kind that the field has. */
    private final boolean fitsField;

    Range(Datum min, Datum max, FieldIndex field, Language language) {
        this.min = min;
        this.max = max;
        this.field = field;
        this.language = language;
        order = field.order();
        spelling = order.spelling();
        fitsField = bound().kind == Datum.TEXT
                ? readTextBounds()
                : order.has(bound().kind) || (bound().isNumberOrDate() && hasQuantitiesLikeBound());
    }

    /** Null unless it would have to drop or admit a value that it cannot read. */
    @Nullable
    Refusal check() {
        boolean forDates = bound().kind == Datum.DATE;
        boolean mayLack = spelling.has(Datum.WORD)
                || spelling.has(forDates ? Datum.NUMERAL : Datum.DATE_TEXT)
                || spelling.hasDoubts()
                || order.has(Datum.ORDERED);
        Datum unread = bound().isNumberOrDate() && mayLack
                ? field.find(value ->
                        (value.kind == Datum.ORDERED || (value.kind == Datum.TEXT && value.form != Datum.PLACEHOLDER))
                                && asQuantity(value).isMissing())
                : null;
        if (unread != null) {
            return spelling.isInDoubt(unread) ? Refusal.ofDoubt(unread) : Refusal.ofUnread(unread, forDates);
        }
        boolean hasValues =
                !fitsField && field.find(value -> !value.isMissing() && value.form != Datum.PLACEHOLDER) != null;
        return hasValues ? Refusal.ofBound(bound()) : null;
    }

    /** Adds the codes of the values that lie in it. */
    void collect(Sequence<Datum> values, Ranking ranking, Ints codes) {
        if (!fitsField) {
            return;
        }
        boolean forText = bound().kind == Datum.TEXT;
        ranking.collectBetween(forText ? min.asWord() : min, forText ? max.asWord() : max, codes);
        // Values that sort apart from the bounds are looked at one by one.
        boolean someApart = order.has(Datum.ORDERED)
                || (forText != spelling.isText() && (spelling.has(Datum.NUMERAL) || spelling.has(Datum.DATE_TEXT)));
        for (int code = 0; someApart && bound().kind != Datum.ORDERED && code < values.size(); code++) {
            Datum value = values.get(code);
            boolean isApart =
                    value.kind == Datum.ORDERED || (value.form >= Datum.NUMERAL && forText != spelling.isText());
            if (isApart && isInside(forText ? value.asWord() : asQuantity(value))) {
                codes.add(code);
            }
        }
    }

    private Datum bound() {
        return min.isMissing() ? max : min;
    }

    private boolean hasQuantitiesLikeBound() {
        return order.has(Datum.NUMBER)
                || order.has(Datum.DATE)
                || order.has(Datum.ORDERED)
                || spelling.has(bound().kind == Datum.DATE ? Datum.DATE_TEXT : Datum.NUMERAL);
    }

    /** A form field gives numbers and dates as text. False if the values are such, and a bound is not. */
    private boolean readTextBounds() {
        boolean hasDates = order.has(Datum.DATE) || spelling.has(Datum.DATE_TEXT);
        boolean hasNumbers = order.has(Datum.NUMBER) || spelling.has(Datum.NUMERAL);
        if (bothAre(Datum.DATE_TEXT) || (hasDates && !hasNumbers)) {
            if (convert(timeOf(min, false), timeOf(max, true))) {
                return hasDates || order.has(Datum.ORDERED);
            }
        } else if (bothAre(Datum.NUMERAL) && hasNumbers && !hasOnlyLabels()) {
            return convert(Datum.of(spelling.read(min)), Datum.of(spelling.read(max)));
        }
        return !bothAre(Datum.DATE_TEXT)
                && (spelling.has(Datum.WORD)
                        || order.has(Datum.ORDERED)
                        || (order.has(Datum.TEXT) && spelling.isText()));
    }

    private boolean bothAre(int form) {
        return (min.isMissing() || min.form == form) && (max.isMissing() || max.form == form);
    }

    /** False, and nothing changes, if a bound that is there has no such form. */
    private boolean convert(Datum newMin, Datum newMax) {
        boolean whole = (min.isMissing() || !newMin.isMissing()) && (max.isMissing() || !newMax.isMissing());
        min = whole && !min.isMissing() ? newMin : min;
        max = whole && !max.isMissing() ? newMax : max;
        return whole;
    }

    /** Such as "12" and "12a", for which the order of text is that of their numbers. */
    private boolean hasOnlyLabels() {
        return spelling.isText()
                && field.find(value -> !value.isMissing()
                                && !(value.startsWithDigit(language)
                                        && !Numerals.hasPointOrComma(value.text, language)))
                        == null;
    }

    private Datum timeOf(Datum text, boolean toEnd) {
        return spelling.isInDoubt(text)
                ? Datum.missing()
                : Datum.ofTime(Dates.parse(text.text, language, spelling.takesSecondReading(text), toEnd));
    }

    /** Missing if its text is not a number or a date, whichever the bounds are. */
    private Datum asQuantity(Datum value) {
        Datum text = value.kind == Datum.ORDERED ? Datum.ofObjectText(value.text, language) : value;
        return Datum.of(
                text.form == (bound().kind == Datum.DATE ? Datum.DATE_TEXT : Datum.NUMERAL)
                        ? spelling.read(text)
                        : Double.NaN);
    }

    private boolean isInside(Datum value) {
        return !value.isMissing()
                && (min.isMissing() || order.compare(value, min.asWord(), false) >= 0)
                && (max.isMissing() || order.compare(value, max.asWord(), false) <= 0);
    }
}

package dev.tealist.query;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A filter's bounds, read in the form that the field's values have. One of them may be missing. */
final class Range {
    private final FieldOrder order;
    private final FieldSpelling spelling;
    private final Language language;
    private final Datum min;
    private final Datum max;
    private final Datum bound;

    /** Whether it compares numbers, dates, or else values of the bounds' own kind. */
    private final int form;

    /** The unit of the values that it can compare. */
    private final String unit;

    // Null unless that bound is a text that is read as a number or a date.
    private final @Nullable Reading minRead;
    private final @Nullable Reading maxRead;

    Range(Datum min, Datum max, FieldOrder order, Language language) {
        this.min = min;
        this.max = max;
        this.order = order;
        this.language = language;
        spelling = order.spelling();
        bound = min.isMissing() ? max : min;
        form = bound.kind == Datum.TEXT
                ? formOfTexts()
                : bound.kind == Datum.DATE ? Reading.DATE : bound.kind == Datum.NUMBER ? Reading.NUMERAL : Reading.WORD;
        minRead = read(min, false);
        maxRead = read(max, true);
        Reading date = minRead == null ? maxRead : minRead;
        unit = form == Reading.DATE
                ? date == null ? Reading.WHOLE_DATE : date.unit
                : isAmount() ? spelling.unit() : Reading.NO_UNIT;
    }

    boolean contains(Datum value) {
        return form == Reading.WORD ? containsAsItIs(value) : containsIn(spelling.conventionFor(form), value);
    }

    /** Null unless it would have to drop or admit a value that it cannot read. */
    @Nullable
    Refusal check(FieldIndex field) {
        Datum unread = form == Reading.WORD
                ? null
                : field.find(value -> value.hasText() && isValue(value) && !canCompare(value));
        if (unread != null) {
            return Refusal.ofUnread(unread, form == Reading.DATE);
        }
        boolean fits = field.find(this::canCompare) != null || field.find(this::isValue) == null;
        return fits ? checkConvention(field) : Refusal.ofBound(bound);
    }

    /** Null unless another convention, which nothing speaks against, would let other values pass. */
    @Nullable
    Refusal checkConvention(FieldIndex field) {
        for (int convention = 0; form != Reading.WORD && convention < Reading.CONVENTIONS; convention++) {
            int rival = convention;
            Datum value =
                    spelling.isRival(form, rival) ? field.find(one -> containsIn(rival, one) != contains(one)) : null;
            if (value != null) {
                boolean isOwn = value.hasText() && spelling.readingOf(value).isAmbiguous();
                return Refusal.ofDoubt(isOwn ? value : minRead != null && minRead.isAmbiguous() ? min : max, form);
            }
        }
        return null;
    }

    /** A form gives numbers and dates as text. */
    private int formOfTexts() {
        boolean hasDates = order.has(Datum.DATE) || spelling.has(Reading.DATE);
        boolean hasNumbers = order.has(Datum.NUMBER) || spelling.has(Reading.NUMERAL);
        boolean mayBeDates = (hasDates && !hasNumbers)
                || (bothAre(value -> spelling.readingOf(value).form == Reading.DATE) && isDateField());
        if (mayBeDates && bothAre(value -> spelling.readAsDate(value, false) != null)) {
            return Reading.DATE;
        }
        boolean areLabels = spelling.isText() && spelling.hasLabels();
        return hasNumbers && !areLabels && bothAre(this::isNumeralOfField) ? Reading.NUMERAL : Reading.WORD;
    }

    /** "USD 5" is one, and "order 5" is not. */
    private boolean isAmount() {
        return language.matches(spelling.unit(), spelling.hasLabels() ? "^.{0,3}#" : "#");
    }

    /** Among words, "May" is a name. */
    private boolean isDateField() {
        return !spelling.isText() || language.matches(bound.text, "\\d");
    }

    private boolean isNumeralOfField(Datum text) {
        Reading reading = spelling.readingOf(text);
        return language.isSame(reading.unit, Reading.NO_UNIT)
                || (reading.form == Reading.NUMERAL
                        && !spelling.isText()
                        && language.isSame(reading.unit, spelling.unit()));
    }

    private boolean bothAre(Predicate<Datum> test) {
        return (min.isMissing() || test.test(min)) && (max.isMissing() || test.test(max));
    }

    private @Nullable Reading read(Datum end, boolean isUpper) {
        return end.kind != Datum.TEXT || form == Reading.WORD
                ? null
                : form == Reading.DATE ? spelling.readAsDate(end, isUpper) : spelling.readingOf(end);
    }

    private boolean isValue(Datum value) {
        return !value.isMissing()
                && !(value.kind == Datum.TEXT && spelling.readingOf(value).form == Reading.PLACEHOLDER);
    }

    private boolean canCompare(Datum value) {
        if (form != Reading.WORD) {
            return !Double.isNaN(quantityOf(value, 0) + endOf(min, minRead, 0, 0) + endOf(max, maxRead, 0, 0));
        }
        // Words are no bounds for numbers or dates.
        return bound.kind != Datum.TEXT
                ? value.kind == bound.kind
                : value.hasText() && (spelling.isText() || spelling.has(Reading.WORD) || spelling.hasLabels());
    }

    private double quantityOf(Datum value, int convention) {
        Reading reading = value.hasText() ? spelling.readingOf(value) : null;
        return reading == null
                ? value.isNumberOrDate() ? value.number : Double.NaN
                : language.isSame(reading.unit, unit) ? reading.valueIn(convention) : Double.NaN;
    }

    private static double endOf(Datum end, @Nullable Reading reading, int convention, double ifMissing) {
        return end.isMissing() ? ifMissing : reading == null ? end.number : reading.valueIn(convention);
    }

    private boolean containsIn(int convention, Datum value) {
        double quantity = quantityOf(value, convention);
        double least = endOf(min, minRead, convention, Double.NEGATIVE_INFINITY);
        double most = endOf(max, maxRead, convention, Double.POSITIVE_INFINITY);
        return (quantity > least || (quantity == least && compareDigits(value, min) >= 0))
                && (quantity < most || (quantity == most && compareDigits(value, max) <= 0));
    }

    /** For a number and a bound that come to the same double. */
    private int compareDigits(Datum value, Datum end) {
        return form == Reading.NUMERAL && order.kindOf(value) == Datum.NUMBER && order.kindOf(end) == Datum.NUMBER
                ? order.compare(value, end, false)
                : 0;
    }

    private boolean containsAsItIs(Datum value) {
        return canCompare(value)
                && (min.isMissing() || compareAsItIs(value, min) >= 0)
                && (max.isMissing() || compareAsItIs(value, max) <= 0);
    }

    private int compareAsItIs(Datum value, Datum end) {
        return end.kind == Datum.TEXT ? language.compare(value.text, end.text) : order.compare(value, end, false);
    }
}

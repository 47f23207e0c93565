package dev.tealist.query;

import dev.tealist.data.Ints;
import dev.tealist.data.Sequence;

/** A filter's bounds, read in the form that the field's values have. One of them may be missing. */
final class Range {
    private final FieldOrder order;
    private final Language language;
    private Datum min;
    private Datum max;

    Range(Datum min, Datum max, FieldOrder order, Language language) {
        this.min = min;
        this.max = max;
        this.order = order;
        this.language = language;
    }

    /** Adds the codes of the values that lie in it. False if the field has values, and none can be compared with it. */
    boolean collect(Sequence<Datum> values, Ranking ranking, Ints codes) {
        if (bound().kind == Datum.TEXT && !convertTextBounds()) {
            return order.hasOnlyMissing();
        }
        ranking.collectBetween(min, max, codes);
        Datum bound = bound();
        boolean comparable = order.has(bound.kind)
                || (bound.isNumberOrDate() && order.has(Datum.NUMBER + Datum.DATE - bound.kind))
                || (bound.kind == Datum.NUMBER && order.has(Datum.TEXT) && !order.hasWords());
        // Values that sort apart from the bounds are looked at one by one.
        boolean mayConvert =
                bound.kind == Datum.TEXT ? order.has(Datum.ORDERED) : bound.isNumberOrDate() && order.hasWords();
        for (int code = 0; mayConvert && code < values.size(); code++) {
            Datum value = convert(values.get(code), bound);
            comparable |= !value.isMissing();
            if (!value.isMissing() && isInside(value)) {
                codes.add(code);
            }
        }
        return comparable || order.hasOnlyMissing();
    }

    private Datum bound() {
        return min.isMissing() ? max : min;
    }

    /** A form field gives numbers and dates as text. False if the values are such, and a bound is not. */
    private boolean convertTextBounds() {
        boolean minMissing = min.isMissing();
        boolean maxMissing = max.isMissing();
        if (order.hasWords() || order.has(Datum.ORDERED)) {
            // Among dates held as text, a day includes its times, which all start with a space or a T.
            max = maxMissing ? max : Datum.of(language.afterDay(max.text), language);
        } else {
            min = minMissing ? min : convertText(min, false);
            max = maxMissing ? max : convertText(max, true);
        }
        return min.isMissing() == minMissing && max.isMissing() == maxMissing;
    }

    private Datum convertText(Datum text, boolean isMax) {
        return order.has(Datum.DATE) && !text.isNumeral()
                ? Datum.ofTime(language.timeOf(text.text, isMax))
                : Datum.of(text.number);
    }

    /** Missing if it has no form that is like the bound. */
    private Datum convert(Datum value, Datum bound) {
        if (bound.kind == Datum.TEXT) {
            return value.kind == Datum.ORDERED ? Datum.of(value.text, language) : Datum.missing();
        }
        if (value.kind != Datum.TEXT) {
            return Datum.missing();
        }
        return Datum.of(bound.kind == Datum.DATE ? language.timeOf(value.text, false) : value.number);
    }

    private boolean isInside(Datum value) {
        return (min.isMissing() || order.compare(value, min, false) >= 0)
                && (max.isMissing() || order.compare(value, max, false) <= 0);
    }
}

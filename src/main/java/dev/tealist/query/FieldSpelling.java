package dev.tealist.query;

/**
 * How a field is spelt, decided from all of its values: whether its texts are numbers or dates, what stands before their decimals,
 * and whether the day or the month comes first.
 */
final class FieldSpelling {
    // Which of a text's two readings counts.
    private static final int FIRST = 0;
    private static final int SECOND = 1;
    private static final int NEITHER = 2;

    private final Language language;

    /** How many texts there are of each form. */
    private final int[] forms = new int[Datum.DATE_TEXT + 1];

    private final Evidence numerals = new Evidence();
    private final Evidence dates = new Evidence();

    /** The numbers and the dates that are not held as text. */
    private int quantities;

    /** The words that start with a digit, as house numbers and versions do. */
    private int labels;

    /** How many texts can be read only in the first way, only in the second, or in both with different results. */
    private static final class Evidence {
        private int first;
        private int second;
        private int ambiguous;

        void count(Datum text, int step) {
            first += Double.isNaN(text.secondReading) ? step : 0;
            second += Double.isNaN(text.number) ? step : 0;
            ambiguous += text.isAmbiguous() ? step : 0;
        }

        int choose(int unsettled) {
            return first > 0 ? (second > 0 ? NEITHER : FIRST) : second > 0 ? SECOND : unsettled;
        }
    }

    FieldSpelling(Language language) {
        this.language = language;
    }

    /** The field has gained this value (1), or lost it (-1). */
    void count(Datum value, int step) {
        quantities += value.isNumberOrDate() ? step : 0;
        if (value.kind == Datum.TEXT) {
            forms[value.form] += step;
            if (value.form >= Datum.NUMERAL) {
                (value.form == Datum.NUMERAL ? numerals : dates).count(value, step);
            } else if (value.startsWithDigit(language)) {
                labels += step;
            }
        }
    }

    boolean has(int form) {
        return forms[form] > 0;
    }

    /** Whether all of its texts sort as text, whatever they spell. */
    boolean isText() {
        int readable = quantities + forms[Datum.NUMERAL] + forms[Datum.DATE_TEXT];
        return readable == 0
                || forms[Datum.WORD] > readable
                || (has(Datum.DATE_TEXT) ? has(Datum.NUMERAL) : labels > 0);
    }

    /** The number or the time that a text stands for in this field. NaN for a word, a placeholder and what is in doubt. */
    double read(Datum text) {
        return isInDoubt(text) ? Double.NaN : takesSecondReading(text) ? text.secondReading : text.number;
    }

    boolean takesSecondReading(Datum text) {
        return text.isAmbiguous() ? readingOf(text.form) == SECOND : Double.isNaN(text.number);
    }

    boolean isInDoubt(Datum value) {
        return value.isAmbiguous() && readingOf(value.form) == NEITHER;
    }

    boolean hasDoubts() {
        return (numerals.ambiguous > 0 && readingOf(Datum.NUMERAL) == NEITHER)
                || (dates.ambiguous > 0 && readingOf(Datum.DATE_TEXT) == NEITHER);
    }

    /** A number that changes whenever some text would be read in another way. */
    int decision() {
        return isText() ? 0 : 1 + readingOf(Datum.NUMERAL) + 3 * readingOf(Datum.DATE_TEXT);
    }

    private int readingOf(int form) {
        return form == Datum.NUMERAL
                ? numerals.choose(language.hasDecimalComma() ? SECOND : FIRST)
                : dates.choose(NEITHER);
    }
}

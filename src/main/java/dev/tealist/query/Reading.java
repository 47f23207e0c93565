package dev.tealist.query;

/** What a text may stand for. A number or a date may have another value in each convention of writing it. */
final class Reading {
    // The forms of a text.
    static final int WORD = 0;
    /** Such as "N/A" or a dash. */
    static final int PLACEHOLDER = 1;

    static final int NUMERAL = 2;
    static final int DATE = 3;

    // The conventions for numbers, and those for dates.
    static final int DECIMAL_POINT = 0;
    static final int DECIMAL_COMMA = 1;
    static final int DAY_FIRST = 0;
    static final int MONTH_FIRST = 1;
    static final int YEAR_FIRST = 2;
    static final int CONVENTIONS = 3;

    /** The unit of a number that has no text around it. */
    static final String NO_UNIT = "#";

    static final String WHOLE_DATE = "date";

    final int form;

    /** Only readings with the same unit can be compared. A number's is the text around it, and a date's says which parts it has. */
    final String unit;

    /** Whether such texts have the same order among words, as whole numbers in plain digits have. */
    final boolean sortsAsText;

    private final double first;
    private final double second;
    private final double third;

    Reading(int form) {
        this(form, "", true, Double.NaN, Double.NaN, Double.NaN);
    }

    /** The values are in the order of the conventions, with NaN for one in which the text is not valid. */
    Reading(int form, String unit, boolean sortsAsText, double first, double second, double third) {
        this.form = form;
        this.unit = unit;
        this.sortsAsText = sortsAsText;
        this.first = first;
        this.second = second;
        this.third = third;
    }

    boolean isValidIn(int convention) {
        return !Double.isNaN(exactlyIn(convention));
    }

    /** A text that is not valid in this convention is read in one in which it is. */
    double valueIn(int convention) {
        return exactlyIn(isValidIn(convention) ? convention : isValidIn(0) ? 0 : isValidIn(1) ? 1 : 2);
    }

    boolean isAmbiguous() {
        return Math.abs(valueIn(0) - valueIn(1)) + Math.abs(valueIn(0) - valueIn(2)) > 0;
    }

    private double exactlyIn(int convention) {
        return convention == 0 ? first : convention == 1 ? second : third;
    }
}

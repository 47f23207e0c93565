package dev.tealist.query;

import org.jspecify.annotations.Nullable;

/** Reads dates and times of day that are held as text. With no zone, a time is the user's own. */
final class Dates {
    private static final double MINUTE = 60_000;
    private static final double DAY = 24 * 60 * MINUTE;
    private static final int DAYS_BEFORE_1970 = 719_468;

    /** About the least by which a double tells two of today's times apart, in milliseconds. */
    private static final double INSTANT = 0.001;

    /** For a day that has no year. It is a leap year. */
    private static final int ANY_YEAR = 2000;

    private static final String COMPACT = "^(\\d{4})(\\d\\d)(\\d\\d)(?:$|(t\\d\\d)(\\d\\d))";

    /** What comes before; hours, minutes, seconds, their fraction; a or p; the zone, its sign, hours and minutes; the rest. */
    private static final String CLOCK =
            "^(.*?)(?:^|(?<=\\d)t|[\\s,]+)(\\d\\d?)(?::(\\d\\d):?(\\d\\d)?(?:[.,](\\d+))?|(?=\\s*[ap]\\.?m\\b))"
                    + "\\s*(?:([ap])\\.?\\s?m\\b\\.?)?\\s*((?:z\\b|utc|gmt)?(?:([-+])(\\d\\d?):?(\\d\\d)?)?)(?:\\[.*\\]|\\s\\(.*\\))?(.*)$";

    private static final String NUMBERS = "^\\D*(\\d{0,4})(?:\\D+(\\d{1,4}))?(?:\\D+(\\d{1,4}))?\\D*$";

    /** "1.2.10" is a version. */
    private static final String WITHOUT_NAME =
            "^\\D*?(?!\\d\\.\\d+\\.\\d\\d?\\b|\\d\\d\\.\\d\\.\\d\\d?\\b)\\d+([-/.]|\\p{L})\\s?\\d+(\\1|\\p{L})\\s?\\d\\d"
                    + "|^\\d{4}[-/]\\d\\d?([-/]\\d)?\\s*$|^\\d\\d?/\\d{4}\\s*$|^\\d{4}\\D\\s?\\d\\d?(\\.\\s?|\\p{L})\\d";

    /** A day, a word and a year, or a time with the name of a zone. */
    private static final String LIKE_A_DATE =
            "^(\\p{L}+\\.?,?\\s)?(\\d\\d?\\.?[\\s-](\\p{L}+\\.?[\\s-]){1,3}|\\p{L}+\\.?\\s\\d\\d?,\\s)(19|20)\\d\\d\\b"
                    + "|\\d.*\\s\\d\\d?:\\d\\d(:\\d\\d)?(\\s[ap]m)?\\s[a-z]{1,3}t(\\s\\d{4})?$";

    private final Language language;
    private final DateWords words;

    // The text that is being read.
    private String @Nullable [] clock;
    private boolean toEnd;

    Dates(Language language) {
        this.language = language;
        words = new DateWords(language);
    }

    /**
     * Null if it is no date. One that has a word which is not known has no value. With {@code end}, a text that has no time of day
     * gives the last instant of its day, month or year.
     */
    @Nullable
    Reading read(String given, boolean end) {
        if (!language.matches(given, "\\d")) {
            int month = language.matches(given, "^[\\p{L}\\p{M}]+\\.?$") ? words.monthIn(given) : 0;
            clock = null;
            toEnd = end;
            return month > 0 ? inOneWay("day", timeOf(ANY_YEAR, month, 0)) : null;
        }
        String text = language.matches(given, COMPACT)
                ? language.replace(language.replace(given, COMPACT, "$1-$2-$3$4:$5"), ":$", "")
                : given;
        String[] time = language.match(text, CLOCK);
        clock = time;
        toEnd = end;
        String day = time == null ? text : language.tidy(language.join(language.join(time[1], " "), time[11]));
        int month = words.monthIn(day);
        String[] numbers = month == DateWords.UNKNOWN ? null : language.match(day, NUMBERS);
        if (numbers == null) {
            return month == DateWords.UNKNOWN && language.matches(text, LIKE_A_DATE)
                    ? new Reading(Reading.DATE, Reading.WHOLE_DATE, false, Double.NaN, Double.NaN, Double.NaN)
                    : null;
        }
        return language.length(day) == 0
                ? inOneWay("time", timeOf(ANY_YEAR, 1, 1))
                : month > 0 ? readWithName(day, month, numbers) : readDigits(day, numbers);
    }

    private @Nullable Reading readWithName(String text, int month, String[] numbers) {
        String first = numbers[1];
        String second = numbers[2];
        if (language.length(numbers[3]) > 0) {
            return null;
        }
        if (language.length(second) > 0) {
            boolean yearFirst = language.length(first) == 4;
            return inOneWay(
                    Reading.WHOLE_DATE,
                    timeOf(yearOf(yearFirst ? first : second), month, dayOf(yearFirst ? second : first)));
        }
        // A spreadsheet writes December 2025 as "Dec-25".
        return language.length(first) == 4 || language.matches(text, "\\p{L}(-|\\s?['’])\\d\\d$")
                ? inOneWay(Reading.WHOLE_DATE, timeOf(yearOf(first), month, 0))
                : inOneWay("day", timeOf(ANY_YEAR, month, dayOf(first)));
    }

    private @Nullable Reading readDigits(String text, String[] numbers) {
        String a = numbers[1];
        String b = numbers[2];
        String c = numbers[3];
        if (!language.matches(text, WITHOUT_NAME)) {
            return language.matches(text, "^\\d{4}$") ? inOneWay(Reading.WHOLE_DATE, timeOf(yearOf(a), 0, 0)) : null;
        }
        double yearFirst = timeOf(yearOf(a), dayOf(b), language.length(c) == 0 ? 0 : dayOf(c));
        if (language.length(a) == 4 || language.length(c) == 0) {
            double time = language.length(a) == 4 ? yearFirst : timeOf(yearOf(b), dayOf(a), 0);
            boolean isPlain = clock == null && language.length(a) == 4;
            return Double.isNaN(time) ? null : new Reading(Reading.DATE, Reading.WHOLE_DATE, isPlain, time, time, time);
        }
        // With slashes or points, a short year comes first only in a language that writes it so.
        boolean mayStartWithYear =
                language.matches(text, "-") || dayOf(a) > 31 || conventionOf(language) == Reading.YEAR_FIRST;
        Reading reading = new Reading(
                Reading.DATE,
                Reading.WHOLE_DATE,
                false,
                timeOf(yearOf(c), dayOf(b), dayOf(a)),
                timeOf(yearOf(c), dayOf(a), dayOf(b)),
                mayStartWithYear ? yearFirst : Double.NaN);
        return Double.isNaN(reading.valueIn(0)) ? null : reading;
    }

    /** How the data's language orders a date, or -1 if that is not known. */
    static int conventionOf(Language language) {
        String[] first = language.match(language.writeSample(), "(22)|(11)|33");
        return first == null
                ? -1
                : language.length(first[1]) > 0
                        ? Reading.DAY_FIRST
                        : language.length(first[2]) > 0 ? Reading.MONTH_FIRST : Reading.YEAR_FIRST;
    }

    private static @Nullable Reading inOneWay(String unit, double time) {
        return Double.isNaN(time) ? null : new Reading(Reading.DATE, unit, false, time, time, time);
    }

    /** Two digits are a year from 1950 to 2049, as browsers have it. -1 if it is no year. */
    private int yearOf(String digits) {
        int year = numberOf(digits);
        return language.length(digits) == 4
                ? year
                : language.length(digits) != 2 ? -1 : year + (year < 50 ? 2000 : 1900);
    }

    /** For a day or a month, neither of which is ever 0. */
    private int dayOf(String digits) {
        return numberOf(digits) == 0 ? -1 : numberOf(digits);
    }

    private int numberOf(String digits) {
        return language.length(digits) == 0 ? 0 : (int) language.toNumber(digits);
    }

    /** In milliseconds, or NaN if there is no such day. A month or a day that is left out is 0. */
    private double timeOf(int year, int month, int day) {
        if (year < 0
                || month < 0
                || month > 12
                || day < 0
                || day > daysBefore(year, month + 1) - daysBefore(year, month)) {
            return Double.NaN;
        }
        int days = daysBefore(year, Math.max(1, month)) + Math.max(0, day - 1);
        if (clock != null) {
            return day > 0 ? withTimeOfDay(days, clock) : Double.NaN;
        }
        int next = day > 0 ? days + 1 : daysBefore(year, month > 0 ? month + 1 : 13);
        return toEnd ? language.localTime(next, 0) - INSTANT : language.localTime(days, 0);
    }

    private double withTimeOfDay(int days, String[] time) {
        int hour = numberOf(time[2]);
        boolean hasHalf = language.length(time[6]) > 0;
        // There are leap seconds.
        if (hour > (hasHalf ? 12 : 24) || numberOf(time[3]) > 59 || numberOf(time[4]) > 60) {
            return Double.NaN;
        }
        hour = hasHalf ? hour % 12 + (language.matches(time[6], "p") ? 12 : 0) : hour;
        double sinceMidnight = (hour * 60 + numberOf(time[3])) * MINUTE
                + numberOf(time[4]) * 1000
                + language.toNumber(language.join(language.join("0.", time[5]), "e3"));
        double ahead =
                (numberOf(time[9]) * 60 + numberOf(time[10])) * (language.isSame(time[8], "-") ? -MINUTE : MINUTE);
        return language.length(time[7]) == 0
                ? language.localTime(days, Math.floor(sinceMidnight)) + sinceMidnight % 1
                : days * DAY + sinceMidnight - ahead;
    }

    /** From 1970 to the first of this month, which may be the thirteenth. Years count from March, so leap days come last. */
    private static int daysBefore(int year, int month) {
        int years = month > 2 ? year : year - 1;
        int months = (month + 9) % 12;
        return 365 * years + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 - DAYS_BEFORE_1970;
    }
}

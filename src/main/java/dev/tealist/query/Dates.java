package dev.tealist.query;

/** Reads dates that are held as text: ISO 8601, and a day and a month in either order before a year of four digits. */
final class Dates extends TextCursor {
    private static final double MINUTE = 60_000;
    private static final double DAY = 24 * 60 * MINUTE;
    private static final int DAYS_BEFORE_1970 = 719_468;

    /** About the least by which a double tells two of today's times apart, in milliseconds. */
    private static final double INSTANT = 0.001;

    private final Language language;
    private boolean valid = true;
    private int year;

    // Each is 0 if it is left out.
    private int month;
    private int day;

    private Dates(String text, Language language) {
        super(text, language);
        this.language = language;
    }

    /**
     * The time in milliseconds, or NaN. With no zone it is the user's own. With {@code toEnd}, a text that has no time of day
     * gives the last instant of its day, month or year.
     */
    static double parse(String text, Language language, boolean monthFirst, boolean toEnd) {
        Dates date = new Dates(text, language);
        date.readDay(monthFirst);
        return !date.valid ? Double.NaN : date.isAtEnd() ? date.edgeOfPeriod(toEnd) : date.withTimeOfDay();
    }

    static boolean startsWithYear(String text, Language language) {
        return new TextCursor(text, language).readDigits(4) == 4;
    }

    private void readDay(boolean monthFirst) {
        boolean yearFirst = readDigits(4) == 4;
        int first = (int) takeDigits();
        int separator = peek(0);
        boolean separated = separator == '-' || separator == '/' || separator == '.';
        if (yearFirst) {
            year = first;
            month = isAtEnd() ? 0 : readPart(separated, separator, 12);
            day = isAtEnd() ? 0 : readPart(separated, separator, 31);
        } else {
            int second = readPart(true, separator, 31);
            month = monthFirst ? first : second;
            day = monthFirst ? second : first;
            valid &= separated && first > 0 && month <= 12 && take(separator);
            skipSpaces();
            year = readNumber(4, 4, 9999);
        }
        valid &= day <= daysBefore(year, month + 1) - daysBefore(year, month);
    }

    /** A day or a month. */
    private int readPart(boolean separated, int separator, int most) {
        if (separated) {
            valid &= take(separator);
            skipSpaces();
        }
        int part = readNumber(separated ? 1 : 2, 2, most);
        valid &= part > 0;
        return part;
    }

    private int readNumber(int leastDigits, int mostDigits, int most) {
        valid &= readDigits(mostDigits) >= leastDigits;
        int number = (int) takeDigits();
        valid &= number <= most;
        return number;
    }

    private double edgeOfPeriod(boolean end) {
        int days = !end
                ? daysBefore(year, Math.max(1, month)) + Math.max(0, day - 1)
                : day > 0 ? daysBefore(year, month) + day : daysBefore(year, month > 0 ? month + 1 : 13);
        return language.localTime(days, 0) - (end ? INSTANT : 0);
    }

    private double withTimeOfDay() {
        take(',');
        valid &= day > 0 && (takeLetter('t') || isSpace(peek(0)));
        skipSpaces();
        double time = readClock();
        int days = daysBefore(year, month) + day - 1;
        double instant =
                isAtEnd() ? language.localTime(days, Math.floor(time)) + time % 1 : days * DAY + time - readZone();
        return valid ? instant : Double.NaN;
    }

    /** In milliseconds since midnight. */
    private double readClock() {
        int hour = readNumber(1, 2, 24);
        int minute = readSixtieths();
        int second = readSixtieths();
        int decimals = take('.') || take(',') ? readDigits(Integer.MAX_VALUE) : 0;
        double fraction = scale(takeDigits(), 3 - decimals);
        skipSpaces();
        boolean afternoon = takeLetter('p');
        if (afternoon || takeLetter('a')) {
            valid &= takeLetter('m') && hour <= 12;
            hour = hour % 12 + (afternoon ? 12 : 0);
            skipSpaces();
        }
        return (hour * 60 + minute) * MINUTE + second * 1000 + fraction;
    }

    /** Minutes or seconds, which may be left out. There are leap seconds. */
    private int readSixtieths() {
        return take(':') || isDigit(peek(0)) ? readNumber(2, 2, 60) : 0;
    }

    /** How far it is ahead of UTC. Its name may follow in square brackets, as Java and Temporal write it. */
    private double readZone() {
        double offset = 0;
        if (!takeLetter('z') && !(take('U') && take('T') && take('C'))) {
            int sign = next();
            valid &= sign == '+' || sign == '-';
            offset = (readNumber(2, 2, 23) * 60 + readSixtieths()) * (sign == '-' ? -MINUTE : MINUTE);
        }
        valid &= isAtEnd() || take('[');
        return offset;
    }

    /** From 1970 to the first of this month, which may be the thirteenth. Years count from March, so leap days come last. */
    private static int daysBefore(int year, int month) {
        int years = month > 2 ? year : year - 1;
        int months = (month + 9) % 12;
        return 365 * years + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 - DAYS_BEFORE_1970;
    }
}

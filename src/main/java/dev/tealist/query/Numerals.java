package dev.tealist.query;

/** Reads numbers that are held as text, as a CSV file or a database's decimals have them. */
final class Numerals {
    private static final int MAX_EXACT_DIGITS = 15;
    private static final int MAX_EXPONENT = 400;

    private final String text;
    private final Language language;
    private final int length;
    private int at;
    private double digits;

    private Numerals(String text, Language language) {
        this.text = text;
        this.language = language;
        length = language.length(text);
    }

    /** NaN unless the text is a number such as "-3", "0.5", "1e6", "1,234.50", "$5" or "12%". */
    static double parse(String text, Language language) {
        int first = language.unitAt(text, 0) | 0x20;
        // Most texts are ruled out by their first letter.
        return first >= 'a' && first <= 'z' ? Double.NaN : new Numerals(text, language).read();
    }

    static boolean isBlank(String text, Language language) {
        int end = language.length(text);
        while (end > 0 && isSpace(language.unitAt(text, end - 1))) {
            end--;
        }
        return end == 0;
    }

    static boolean fitsDouble(String numeral, Language language) {
        return language.length(numeral) <= MAX_EXACT_DIGITS;
    }

    /** Orders the magnitudes of two numerals that are so close that they come to the same double. */
    static int compareDigits(String a, String b, Language language) {
        Numerals one = new Numerals(a, language);
        Numerals other = new Numerals(b, language);
        int order = one.countWholeDigits() - other.countWholeDigits();
        while (order == 0 && (one.at < one.length || other.at < other.length)) {
            order = one.nextDigit() - other.nextDigit();
        }
        return order;
    }

    private double read() {
        skipSpaces();
        double sign = readSign();
        if (isCurrency(peek())) {
            at++;
            sign *= readSign();
        }
        int whole = readDigits();
        for (boolean grouped = whole > 0 && whole <= 3; grouped && take(','); ) {
            if (readDigits() != 3) {
                return Double.NaN;
            }
        }
        int decimals = take('.') ? readDigits() : 0;
        double significand = digits;
        double exponent = 0;
        if (take('e') || take('E')) {
            digits = 0;
            exponent = readSign() * (readDigits() > 0 ? digits : Double.NaN);
        }
        skipSpaces();
        at += peek() == '%' || isCurrency(peek()) ? 1 : 0;
        skipSpaces();
        boolean isNumber = whole + decimals > 0 && at == length && Math.abs(exponent) < MAX_EXPONENT;
        return isNumber ? sign * scale(significand, exponent - decimals) : Double.NaN;
    }

    private static double scale(double significand, double exponent) {
        double power = 1;
        for (int step = 0; step < Math.abs(exponent); step++) {
            power *= 10;
        }
        return exponent < 0 ? significand / power : significand * power;
    }

    private double readSign() {
        return !take('+') && (take('-') || take('−')) ? -1 : 1;
    }

    /** Adds them to {@link #digits}, and returns how many there were. */
    private int readDigits() {
        int start = at;
        for (; isDigit(peek()); at++) {
            digits = digits * 10 + (peek() - '0');
        }
        return at - start;
    }

    /** It stops before the first of them that is not 0, or at the point. */
    private int countWholeDigits() {
        while (at < length && peek() != '.' && (peek() == '0' || !isDigit(peek()))) {
            at++;
        }
        int count = 0;
        for (int next = at; next < length && language.unitAt(text, next) != '.'; next++) {
            count += isDigit(language.unitAt(text, next)) ? 1 : 0;
        }
        return count;
    }

    /** 0 past the end. */
    private int nextDigit() {
        while (at < length && !isDigit(peek())) {
            at++;
        }
        return at < length ? language.unitAt(text, at++) - '0' : 0;
    }

    private void skipSpaces() {
        while (at < length && isSpace(peek())) {
            at++;
        }
    }

    private boolean take(int unit) {
        boolean found = peek() == unit;
        at += found ? 1 : 0;
        return found;
    }

    private int peek() {
        return at < length ? language.unitAt(text, at) : -1;
    }

    static boolean isDigit(int unit) {
        return unit >= '0' && unit <= '9';
    }

    private static boolean isSpace(int unit) {
        return unit <= ' ' || unit == 0xA0;
    }

    private static boolean isCurrency(int unit) {
        return unit == '$' || unit == '£' || unit == '¥' || (unit >= 0x20A0 && unit <= 0x20BF);
    }
}

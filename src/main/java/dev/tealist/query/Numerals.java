package dev.tealist.query;

/** Reads numbers that are held as text, as a CSV file or a database's decimals have them. */
final class Numerals extends TextCursor {
    private static final int MAX_EXACT_DIGITS = 15;
    private static final int MAX_EXPONENT = 400;
    private static final int ALL = Integer.MAX_VALUE;

    /** What stands before the decimals: a full stop or a comma. */
    private final int point;

    private Numerals(String text, Language language, boolean decimalComma) {
        super(text, language);
        point = decimalComma ? ',' : '.';
    }

    /** NaN unless the text is a number such as "-3", "1e6", "1,234.50", "1 234", "$ 5", "(5.00)" or "12%". */
    static double parse(String text, Language language, boolean decimalComma) {
        return new Numerals(text, language, decimalComma).read();
    }

    static boolean fitsDouble(String numeral, Language language) {
        return language.length(numeral) <= MAX_EXACT_DIGITS;
    }

    static boolean hasPointOrComma(String text, Language language) {
        TextCursor cursor = new TextCursor(text, language);
        while (!cursor.isAtEnd() && cursor.peek(0) != '.' && cursor.peek(0) != ',') {
            cursor.next();
        }
        return !cursor.isAtEnd();
    }

    /** Orders the magnitudes of two numerals that are so close that they come to the same double. */
    static int compareDigits(Datum a, Datum b, Language language) {
        Numerals one = new Numerals(a.text, language, Double.isNaN(a.number));
        Numerals other = new Numerals(b.text, language, Double.isNaN(b.number));
        int order = one.countWholeDigits() - other.countWholeDigits();
        while (order == 0 && !(one.isAtEnd() && other.isAtEnd())) {
            order = one.nextDigit() - other.nextDigit();
        }
        return order;
    }

    private double read() {
        double sign = readSign();
        skipSpaces();
        boolean inBrackets = take('(');
        if (takeCurrency()) {
            sign *= readSign();
            inBrackets = inBrackets || take('(');
        }
        int whole = readWholePart();
        int decimals = take(point) ? readDigits(ALL) : 0;
        double significand = takeDigits();
        double exponent = !takeLetter('e') ? 0 : readSign() * (readDigits(ALL) > 0 ? takeDigits() : Double.NaN);
        skipSpaces();
        if (!take('%')) {
            takeCurrency();
        }
        // As accounting programs write it.
        sign = sign > 0 && decimals > 0 && takeMinus() ? -1 : sign;
        boolean isNumber = whole >= 0
                && whole + decimals > 0
                && (!inBrackets || take(')'))
                && isAtEnd()
                && Math.abs(exponent) < MAX_EXPONENT;
        return isNumber ? (inBrackets ? -1 : sign) * scale(significand, exponent - decimals) : Double.NaN;
    }

    /** Returns how many digits it starts with, or -1 if what follows them is not grouped as thousands are. */
    private int readWholePart() {
        boolean startsWithZero = peek(0) == '0';
        int first = readDigits(ALL);
        int separator = peek(0);
        boolean separates =
                separator == '.' + ',' - point || separator == '\'' || separator == '’' || isSpace(separator);
        int group = 3;
        // In India, all groups but the last have two digits.
        while (separates
                && first > 0
                && first <= 3
                && !startsWithZero
                && isDigit(peek(1))
                && (group == 3 || (group == 2 && separator == ','))
                && take(separator)) {
            group = readDigits(ALL);
        }
        return group == 3 ? first : -1;
    }

    private double readSign() {
        return !take('+') && takeMinus() ? -1 : 1;
    }

    private boolean takeMinus() {
        return take('-') || take('−');
    }

    private boolean takeCurrency() {
        int unit = peek(0);
        boolean found = (unit == '$' || unit == '£' || unit == '¥' || (unit >= 0x20A0 && unit <= 0x20BF)) && take(unit);
        if (found) {
            skipSpaces();
        }
        return found;
    }

    /** It stops before the first of them that is not 0, or at the point. */
    private int countWholeDigits() {
        while (!isAtEnd() && peek(0) != point && (peek(0) == '0' || !isDigit(peek(0)))) {
            next();
        }
        int count = 0;
        for (int ahead = 0; peek(ahead) >= 0 && peek(ahead) != point; ahead++) {
            count += isDigit(peek(ahead)) ? 1 : 0;
        }
        return count;
    }

    /** 0 past the end. */
    private int nextDigit() {
        while (!isAtEnd() && !isDigit(peek(0))) {
            next();
        }
        return isAtEnd() ? 0 : next() - '0';
    }
}

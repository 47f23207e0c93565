package dev.tealist.query;

/** Goes through a text unit by unit, for the readers of numbers and dates. */
class TextCursor {
    private final String text;
    private final Language language;
    private int at;

    /** All the digits that have been read since it was last taken, as one number. */
    private double digits;

    TextCursor(String text, Language language) {
        this.text = text;
        this.language = language;
    }

    static boolean isDigit(int unit) {
        return unit >= '0' && unit <= '9';
    }

    static boolean isSpace(int unit) {
        return unit == ' ' || unit == 0xA0 || unit == 0x2009 || unit == 0x202F;
    }

    final boolean isAtEnd() {
        return peek(0) < 0;
    }

    /** The unit this far ahead, or -1 past the end. */
    final int peek(int ahead) {
        return at + ahead < language.length(text) ? language.unitAt(text, at + ahead) : -1;
    }

    final int next() {
        int unit = peek(0);
        at++;
        return unit;
    }

    final boolean take(int unit) {
        boolean found = peek(0) == unit;
        at += found ? 1 : 0;
        return found;
    }

    /** The letter is given in lower case, and may stand in either. */
    final boolean takeLetter(int letter) {
        return take(letter) || take(letter - 0x20);
    }

    final void skipSpaces() {
        while (isSpace(peek(0))) {
            at++;
        }
    }

    /** Reads up to this many, and returns how many there were. */
    final int readDigits(int most) {
        int count = 0;
        for (; count < most && isDigit(peek(0)); count++) {
            digits = digits * 10 + (next() - '0');
        }
        return count;
    }

    final double takeDigits() {
        double taken = digits;
        digits = 0;
        return taken;
    }

    static double scale(double significand, double exponent) {
        double power = 1;
        for (int step = 0; step < Math.abs(exponent); step++) {
            power *= 10;
        }
        return exponent < 0 ? significand / power : significand * power;
    }
}

package dev.tealist.query;

import dev.tealist.data.Ints;

/** Turns text into numbers that are nearly in its order, so that a sort need seldom ask the slow collator. */
final class SortHints {
    /** Nine symbols of this base fit in a double. */
    private static final int BASE = 50;

    private static final int SYMBOLS_A_LEVEL = 9;

    // The symbols, in order. 0 is the end of the text.
    private static final int SPACE = 1;
    private static final int PUNCTUATION = 2;
    private static final int FIRST_DIGIT = 3;
    private static final int FIRST_LETTER = 23;

    private final Language language;
    private final Ints letters = new Ints();
    private double hint;
    private int symbols;
    private int firstSymbol;

    SortHints(Language language) {
        this.language = language;
    }

    /** Level 0 stands for the first nine symbols, level 1 for the next nine, and so on. Past the end it is 0. */
    double of(String text, int level) {
        letters.resize(0);
        Folding.fold(text, language, letters);
        hint = 0;
        symbols = 0;
        firstSymbol = level * SYMBOLS_A_LEVEL;
        for (int at = 0; symbols < firstSymbol + SYMBOLS_A_LEVEL; at++) {
            int unit = at < letters.size() ? letters.get(at) : 0;
            if (TextCursor.isDigit(unit) && (at == 0 || !TextCursor.isDigit(letters.get(at - 1)))) {
                // Digits go by their value, so a longer run comes later.
                add(Math.min(FIRST_DIGIT + digitsFrom(at), FIRST_LETTER - 1));
            }
            if (unit > 'z') {
                // Another script. Its letters are mostly in order too, but need more than one symbol.
                add(BASE - 1);
                add(unit / BASE % BASE);
            }
            add(symbolOf(unit));
        }
        return hint;
    }

    private static int symbolOf(int unit) {
        if (unit >= 'a') {
            return unit > 'z' ? unit % BASE : FIRST_LETTER + unit - 'a';
        }
        if (TextCursor.isDigit(unit)) {
            return FIRST_DIGIT + unit - '0';
        }
        return unit == 0 ? 0 : unit == ' ' ? SPACE : PUNCTUATION;
    }

    private int digitsFrom(int start) {
        int end = start;
        while (end < letters.size() && TextCursor.isDigit(letters.get(end))) {
            end++;
        }
        return end - start;
    }

    private void add(int symbol) {
        hint = symbols >= firstSymbol && symbols < firstSymbol + SYMBOLS_A_LEVEL ? hint * BASE + symbol : hint;
        symbols++;
    }
}

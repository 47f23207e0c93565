package dev.tealist.query;

/** Tells the texts that people and programs write where they have no value. */
final class Placeholders {
    /** By their letters alone, so that "N/A", "n.a." and "#N/A" are one. The first has none, as a dash has. */
    private static final String WORDS = " n na nan nd ka nil none null missing tba tbd undefined unknown ";

    private static final int LONGEST = 9;

    private Placeholders() {}

    static boolean includes(String text, Language language) {
        if (language.length(text) > LONGEST) {
            return false;
        }
        int last = language.unitAt(text, language.length(text) - 1);
        // A spreadsheet's errors, such as #DIV/0! and #NAME?.
        if (language.unitAt(text, 0) == '#' && (last == '!' || last == '?')) {
            return true;
        }
        double letters = 0;
        for (int at = 0; at < language.length(text); at++) {
            int unit = language.unitAt(text, at);
            boolean isDashOrEllipsis = (unit >= '‐' && unit <= '…') || unit == '−';
            if (TextCursor.isDigit(unit) || (unit > '~' && !isDashOrEllipsis)) {
                return false;
            }
            letters = (unit | 0x20) >= 'a' && (unit | 0x20) <= 'z' ? append(letters, unit) : letters;
        }
        double word = 0;
        for (int at = 0; at < language.length(WORDS); at++) {
            int unit = language.unitAt(WORDS, at);
            if (unit == ' ' && word == letters) {
                return true;
            }
            word = unit == ' ' ? 0 : append(word, unit);
        }
        return false;
    }

    /** Packs a word into a number, five bits for each letter. */
    private static double append(double letters, int letter) {
        return letters * 32 + (letter & 31);
    }
}

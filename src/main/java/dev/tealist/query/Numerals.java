package dev.tealist.query;

import org.jspecify.annotations.Nullable;

/** Reads numbers that are held as text, such as "-3", "1e6", "1,234.50", "1 234 kr", "$ 5", "(5.00)" or "12%". */
final class Numerals {
    static final int MAX_EXACT_DIGITS = 15;

    /** A hyphen or a point straight after a letter is no part of the number: "INV-7", "No.5". */
    private static final String PARTS = "^([-+−–]?)(\\D*?)((?<!\\p{L})[-+−–])?"
            + "((?:(?<!\\p{L})[.,])?\\d(?:[\\d.,'’\\s]*\\d)?)(e[-+]?\\d{1,3})?(\\D*)$";

    /** In India, all groups but the last have two digits. */
    private static final String WITH_POINT = "^(\\d*|[1-9]\\d{0,2}((,\\d\\d)*(,\\d{3})+|(['’\\s]\\d{3})+))(\\.\\d+)?$";

    private static final String WITH_COMMA = "^(\\d*|[1-9]\\d{0,2}([.'’\\s]\\d{3})+)(,\\d+)?$";

    private Numerals() {}

    /** Null unless the text has exactly one number in it. */
    static @Nullable Reading read(String text, Language language, boolean mayHaveDecimalComma) {
        String[] parts = language.matches(text, "\\d") ? language.match(text, PARTS) : null;
        if (parts == null) {
            return null;
        }
        String digits = parts[4];
        boolean isWhole = language.matches(digits, "^\\d+$");
        String around = language.join(language.join(parts[2], Reading.NO_UNIT), parts[6]);
        // Accounts write a loss in brackets, or with a minus after it. "Photo (2)" is no loss.
        boolean isLoss = language.matches(around, isWhole ? "^\\P{L}*\\(\\P{L}*#.*\\)" : "\\(.*#.*\\)|#[-−]$");
        boolean negative = isLoss || language.matches(language.join(parts[1], parts[3]), "[-−–]");
        double point = language.matches(digits, WITH_POINT)
                ? valueOf(withPoint(digits, false, language), parts[5], language)
                : Double.NaN;
        double comma = isWhole
                ? point
                : mayHaveDecimalComma && language.matches(digits, WITH_COMMA)
                        ? valueOf(withPoint(digits, true, language), parts[5], language)
                        : Double.NaN;
        double sign = negative ? -1 : 1;
        boolean isPlain = isWhole && !negative && language.length(parts[5]) == 0;
        return Double.isNaN(point) && Double.isNaN(comma)
                ? null
                : new Reading(
                        Reading.NUMERAL, unitOf(around, language), isPlain, sign * point, sign * comma, Double.NaN);
    }

    /** Orders the magnitudes of two numerals that are so close that they come to the same double. */
    static int compareDigits(String a, String b, boolean decimalComma, Language language) {
        String one = language.replace(withPoint(a, decimalComma, language), "^0+", "");
        String other = language.replace(withPoint(b, decimalComma, language), "^0+", "");
        int order = language.length(language.replace(one, "\\..*", ""))
                - language.length(language.replace(other, "\\..*", ""));
        for (int at = 0; order == 0 && at < Math.max(language.length(one), language.length(other)); at++) {
            order = digitAt(one, at, language) - digitAt(other, at, language);
        }
        return order;
    }

    /** Signs for money and per cent do not count, nor does the ending of a word, as in "1 day" and "2 days". */
    private static String unitOf(String around, Language language) {
        if (language.isSame(around, Reading.NO_UNIT)) {
            return around;
        }
        String words = language.replace(around, "[\\s\\p{Sc}\\p{Cf}%()]|[-−.]$", "");
        return language.decompose(language.replace(words, "(#\\p{L}{3})\\p{L}+$", "$1"));
    }

    private static String withPoint(String digits, boolean decimalComma, Language language) {
        return decimalComma
                ? language.replace(language.replace(digits, "[^\\d,]", ""), ",", ".")
                : language.replace(digits, "[^\\d.]", "");
    }

    private static double valueOf(String digits, String exponent, Language language) {
        return language.toNumber(language.join(digits, exponent));
    }

    /** The point, and what is past the end, count as 0. */
    private static int digitAt(String digits, int at, Language language) {
        return at < language.length(digits) ? Math.max('0', language.unitAt(digits, at)) : '0';
    }
}

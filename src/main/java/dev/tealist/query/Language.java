package dev.tealist.query;

import dev.tealist.data.KeyTable;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What sorting and filtering need of the platform, for the language that the data is in. The JavaScript bundle has no Java strings,
 * so even letters come from here. Patterns ignore case, and keep to what Java's and JavaScript's have in common.
 */
public interface Language {
    /** In the order of the language, with digits by their value. */
    int compare(String a, String b);

    /** The numbers below {@code count} in this order. It is stable. */
    int[] sort(int count, IntBinaryOperator order);

    /** One and a half, a space and 22 November 2033, in digits. Empty if the data's language is not known. */
    String writeSample();

    /** The first of a month, which counts from 1, in each style that has its name or else its weekday. In English too. */
    String writeDates(int month, boolean withWeekday);

    /** When the user's clock shows this time of day, on the day that is this many after 1 January 1970. Both are in milliseconds. */
    double localTime(int days, double timeOfDay);

    /** The first match and its groups, of which one that took no part is empty. */
    String @Nullable [] match(String text, String pattern);

    /** Replaces every match. */
    String replace(String text, String pattern, String replacement);

    String join(String a, String b);

    /** For digits with a decimal point. NaN if the text is empty. */
    double toNumber(String digits);

    /** Without the spaces around it, and with its accents composed: Unicode's NFC. */
    String tidy(String text);

    /** In lower case, with each accent and ligature taken apart: Unicode's NFKD. */
    String decompose(String text);

    boolean isSame(String a, String b);

    int length(String text);

    int unitAt(String text, int index);

    /** An empty table whose keys are {@link Datum}s. */
    KeyTable newValueTable();

    default boolean matches(String text, String pattern) {
        return match(text, pattern) != null;
    }
}

package dev.tealist.query;

import dev.tealist.data.KeyTable;

/** What a collection needs to know of text. The JavaScript bundle has no Java strings, so even letters come from here. */
public interface Language {
    /** In the order of the locale. */
    int compare(String a, String b);

    boolean hasDecimalComma();

    /** When the user's clock shows this time of day, on the day that is this many after 1 January 1970. Both are in milliseconds. */
    double localTime(int days, double timeOfDay);

    /** Without the spaces around it. */
    String trim(String text);

    boolean isSame(String a, String b);

    int length(String text);

    int unitAt(String text, int index);

    /** In lower case, with each accent and ligature taken apart: Unicode's NFKD. */
    String decompose(String text);

    /** An empty table whose keys are {@link Datum}s. */
    KeyTable newValueTable();
}

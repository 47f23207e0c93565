package dev.tealist.query;

import dev.tealist.data.KeyTable;

/** What a collection needs to know of text. The JavaScript bundle has no Java strings, so even letters come from here. */
public interface Language {
    /** In the order of the locale. */
    int compare(String a, String b);

    /** The time of an ISO 8601 text in milliseconds, or NaN. A day is the user's own, and gives its start or its end. */
    double timeOf(String text, boolean endOfDay);

    /** For a day in ISO 8601, a text that sorts after each of its times. Any other text stays as it is. */
    String afterDay(String text);

    boolean isSame(String a, String b);

    int length(String text);

    int unitAt(String text, int index);

    /** In lower case, with each accent and ligature taken apart: Unicode's NFKD. */
    String decompose(String text);

    /** An empty table whose keys are {@link Datum}s. */
    KeyTable newValueTable();
}

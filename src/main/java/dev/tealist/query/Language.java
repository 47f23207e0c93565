package dev.tealist.query;

import dev.tealist.data.KeyTable;

/** What a collection needs to know of text. The JavaScript bundle has no Java strings, so even letters come from here. */
public interface Language extends Collation {
    boolean isSame(String a, String b);

    int length(String text);

    int unitAt(String text, int index);

    /** In lower case, with each accent and ligature taken apart: Unicode's NFKD. */
    String decompose(String text);

    /** An empty table whose keys are {@link Datum}s. */
    KeyTable newValueTable();
}

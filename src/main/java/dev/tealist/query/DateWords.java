package dev.tealist.query;

import dev.tealist.data.KeyTable;
import org.jspecify.annotations.Nullable;

/** The words of dates, learnt from how the platform writes them. A word that it writes for just one month is that month's name. */
final class DateWords {
    /** A word that is no part of a date. */
    static final int UNKNOWN = -1;

    private static final String NEXT_WORD = "([\\p{L}\\p{M}]+)(.*)";

    private final Language language;
    /** A name's month, or 0 for a word such as "Monday" or "of". */
    private @Nullable KeyTable months;

    DateWords(Language language) {
        this.language = language;
    }

    /** The month that the text names, 0 if it names none, or {@link #UNKNOWN} if it has any other word. */
    int monthIn(String text) {
        int month = 0;
        for (String[] word = language.match(text, NEXT_WORD); word != null; word = language.match(word[2], NEXT_WORD)) {
            months = months == null ? learn() : months;
            int found = months.get(keyOf(word[1]));
            if (found == UNKNOWN) {
                return UNKNOWN;
            }
            // A weekday comes first, and may be spelt like a month.
            month = found > 0 ? found : month;
        }
        return month;
    }

    private KeyTable learn() {
        KeyTable learnt = language.newValueTable();
        add(learnt, "Sept", 9);
        for (int month = 1; month <= 12; month++) {
            add(learnt, language.writeDates(month, false), month);
        }
        for (int month = 1; month <= 12; month++) {
            add(learnt, language.writeDates(month, true), 0);
        }
        add(learnt, "st nd rd th of at er", 0);
        return learnt;
    }

    private void add(KeyTable learnt, String text, int month) {
        for (String[] word = language.match(text, NEXT_WORD); word != null; word = language.match(word[2], NEXT_WORD)) {
            int known = learnt.get(keyOf(word[1]));
            if (known == UNKNOWN || (month > 0 && known != month)) {
                learnt.put(keyOf(word[1]), known == UNKNOWN ? month : 0);
            }
        }
    }

    private Datum keyOf(String word) {
        return Datum.ofText(language.decompose(word));
    }
}

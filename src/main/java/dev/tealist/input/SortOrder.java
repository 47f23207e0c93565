package dev.tealist.input;

import dev.tealist.browser.Js;
import dev.tealist.types.Sort;

/** The fields that a table is sorted by, of which the first counts most. */
public final class SortOrder {
    private SortOrder() {}

    /** The field's place among those sorted by, or -1. */
    public static int rankOf(Sort[] sort, String field) {
        int rank = sort.length - 1;
        while (rank >= 0 && !Js.sameText(sort[rank].field(), field)) {
            rank--;
        }
        return rank;
    }

    /** Ascending, descending, then unsorted. With {@code adding}, the other fields stay. */
    public static Sort[] cycle(Sort[] sort, String field, boolean adding) {
        int rank = rankOf(sort, field);
        boolean stays = rank < 0 || !sort[rank].descending();
        int others = adding ? sort.length - (rank < 0 ? 0 : 1) : 0;
        Sort[] next = new Sort[others + (stays ? 1 : 0)];
        int length = 0;
        for (int i = 0; i < sort.length; i++) {
            if (i == rank ? stays : adding) {
                next[length++] = i == rank ? Sort.descending(field) : sort[i];
            }
        }
        if (rank < 0) {
            next[length] = Sort.ascending(field);
        }
        return next;
    }

    public static boolean areSame(Sort[] one, Sort[] other) {
        boolean same = one.length == other.length;
        for (int i = 0; same && i < one.length; i++) {
            same = Js.sameText(one[i].field(), other[i].field()) && one[i].descending() == other[i].descending();
        }
        return same;
    }
}

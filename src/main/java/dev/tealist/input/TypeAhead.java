package dev.tealist.input;

import dev.tealist.browser.Events;
import dev.tealist.browser.Intl;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Finds the row whose text starts with what is being typed. The same letter again goes on to the next such row. */
public final class TypeAhead {
    private static final double PAUSE_MS = 600;

    /** A key must not hang a list of billions. */
    private static final int MAX_SEARCHED = 1_000_000;

    private String typed = "";
    private double typedAt = Double.NEGATIVE_INFINITY;

    /** A space belongs to it only in the middle of a word. */
    public boolean takes(JSObject event) {
        boolean printable = Text.characters(Js.toText(Js.get(event, "key"))) == 1;
        // AltGr comes as Ctrl with Alt.
        boolean shortcut =
                Events.flag(event, "metaKey") || Events.flag(event, "ctrlKey") != Events.flag(event, "altKey");
        return printable && !shortcut && (isUnderWay() || !Events.isKey(event, " "));
    }

    public void reset() {
        typedAt = Double.NEGATIVE_INFINITY;
    }

    /** -1 if no row matches. {@code textAt} gives null for a row that cannot be gone to. */
    public int find(JSObject event, int from, int count, IntFunction<@Nullable String> textAt) {
        String letter = Intl.plain(Js.toText(Js.get(event, "key")));
        String before = isUnderWay() ? typed : "";
        typed = Text.join(before, letter);
        typedAt = Js.now();
        boolean first = Js.sameText(before, "");
        int found = search(typed, first ? from + 1 : from, count, textAt);
        boolean repeats = !first && Js.sameText(typed, Text.join(letter, before));
        return found < 0 && repeats ? search(letter, from + 1, count, textAt) : found;
    }

    private boolean isUnderWay() {
        return Js.now() - typedAt < PAUSE_MS;
    }

    private static int search(String start, int from, int count, IntFunction<@Nullable String> textAt) {
        for (int step = 0, row = from; step < Math.min(count, MAX_SEARCHED); step++, row++) {
            row = row < count ? row : 0;
            String text = textAt.apply(row);
            if (text != null && Text.startsWith(Intl.plain(text), start)) {
                return row;
            }
        }
        return -1;
    }
}

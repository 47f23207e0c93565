package dev.tealist.input;

import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeLanguage;
import dev.tealist.browser.Text;
import dev.tealist.data.Ints;
import dev.tealist.query.Folding;
import dev.tealist.query.Language;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Finds the row whose text starts with what is being typed. The same letter again goes on to the next such row. */
final class TypeAhead {
    private static final double PAUSE_MS = 600;

    /** A key must not hang a list of billions. */
    private static final int MAX_SEARCHED = 1_000_000;

    private final Language language = new NativeLanguage(null);

    /** Folded, as a collection's search is. */
    private Ints typed = new Ints();

    private final Ints letters = new Ints();
    private double typedAt = Double.NEGATIVE_INFINITY;

    /** A space belongs to it only in the middle of a word. */
    boolean takes(JSObject event) {
        boolean printable = Text.characters(Js.toText(Js.get(event, "key"))) == 1;
        // AltGr comes as Ctrl with Alt.
        boolean shortcut =
                Events.flag(event, "metaKey") || Events.flag(event, "ctrlKey") != Events.flag(event, "altKey");
        return printable && !shortcut && (isUnderWay() || !Events.isKey(event, " "));
    }

    void reset() {
        typedAt = Double.NEGATIVE_INFINITY;
    }

    /** -1 if no row matches. {@code textAt} gives null for a row that cannot be gone to. */
    int find(JSObject event, int from, int count, IntFunction<@Nullable String> textAt) {
        Ints letter = new Ints();
        Folding.fold(Js.toText(Js.get(event, "key")), language, letter);
        boolean first = !isUnderWay();
        typed = first ? new Ints() : typed;
        boolean repeats = !first;
        for (int i = 0; i < letter.size(); i++) {
            typed.add(letter.get(i));
        }
        for (int i = 0; i < typed.size() && letter.size() > 0; i++) {
            repeats &= typed.get(i) == letter.get(0);
        }
        typedAt = Js.now();
        int found = search(typed, first ? from + 1 : from, count, textAt);
        return found < 0 && repeats ? search(letter, from + 1, count, textAt) : found;
    }

    private boolean isUnderWay() {
        return Js.now() - typedAt < PAUSE_MS;
    }

    private int search(Ints start, int from, int count, IntFunction<@Nullable String> textAt) {
        for (int step = 0, row = from; step < Math.min(count, MAX_SEARCHED); step++, row++) {
            row = row < count ? row : 0;
            String text = textAt.apply(row);
            if (text != null && startsWith(text, start)) {
                return row;
            }
        }
        return -1;
    }

    private boolean startsWith(String text, Ints start) {
        letters.resize(0);
        Folding.fold(Text.firstLetters(text, 2 * start.size()), language, letters);
        int matched = 0;
        while (matched < Math.min(start.size(), letters.size()) && letters.get(matched) == start.get(matched)) {
            matched++;
        }
        return matched == start.size();
    }
}

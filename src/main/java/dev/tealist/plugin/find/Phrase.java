package dev.tealist.plugin.find;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Pattern;
import dev.tealist.browser.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Words to look for in a text, whatever their case and the spaces between them. */
final class Phrase {
    /** The parts of {@code #:~:text=prefix-,start,end,-suffix}, of which only the start is required. */
    private static final String TEXT_FRAGMENT =
            "#.*?:~:(?:.*?&)??text=(?:([^,&]+)-,)?([^-,&][^,&]*)(?:,([^-,&][^,&]*))?(?:,-([^,&]+))?";

    /** Scripts that have no case mostly have no spaces either, so there any letter may end a word. */
    private static final String NOT_IN_A_WORD = "[^\\p{Cased}\\p{N}]";

    private final Pattern words;
    private final Pattern inContext;

    private Phrase(String words, String before, String after) {
        this.words = Pattern.of(words, "iu");
        inContext = Pattern.of(Text.join(before, Text.join(words, after)), "iu");
    }

    static Phrase of(String text) {
        return new Phrase(literally(text), "", "");
    }

    /** Null unless the address has a well-formed text fragment. */
    static @Nullable Phrase ofTextFragment(String address) {
        NativeArray parts = Pattern.of(TEXT_FRAGMENT, "iu").find(address);
        String start = parts == null ? "" : patternOf(parts.get(2));
        if (parts == null || Text.length(start) == 0) {
            return null;
        }
        return new Phrase(
                Js.isNil(parts.get(3)) ? start : Text.join(start, Text.join("[^]*?", patternOf(parts.get(3)))),
                Text.join("(?:^|" + NOT_IN_A_WORD + ")", Text.join(patternOf(parts.get(1)), "\\s*")),
                Text.join(Text.join("\\s*", patternOf(parts.get(4))), "(?:$|" + NOT_IN_A_WORD + ")"));
    }

    /** Whether every word of {@code words} is somewhere in the text. */
    static boolean hasAllWords(String text, String words) {
        return !split(words).any(word -> !includes(text, word));
    }

    /** Whether the text has it as whole words, with its prefix and suffix. */
    boolean isIn(@Nullable String text) {
        return text != null && inContext.matches(text);
    }

    /** Where the words start and end in a row's text, which may lack the spaces between its elements. Or null. */
    int @Nullable [] locateIn(String text) {
        NativeArray context = inContext.find(text);
        int from = context == null ? 0 : (int) Js.number(context, "index");
        NativeArray found = words.find(tail(text, from));
        if (found == null) {
            return null;
        }
        int start = from + (int) Js.number(found, "index");
        return new int[] {start, start + Text.length(Js.toText(found.get(0)))};
    }

    private static String patternOf(JSObject part) {
        return Js.isNil(part) ? "" : literally(decode(part));
    }

    /** A pattern for just this text, with any space or none between its words. */
    private static String literally(String text) {
        String escaped = Pattern.of("[$^*+?.|(){}[\\]\\\\]", "g").replace(Text.trim(text), "\\$&");
        return Pattern.of("\\s+", "g").replace(escaped, "\\s*");
    }

    @JSBody(params = "part", script = "try { return decodeURIComponent(part); } catch (e) { return ''; }")
    private static native String decode(JSObject part);

    @JSBody(params = "text", script = "return text.split(new RegExp('\\\\s+'));")
    private static native NativeArray split(String text);

    @JSBody(
            params = {"text", "word"},
            script = "return text.includes(word);")
    private static native boolean includes(String text, JSObject word);

    @JSBody(
            params = {"text", "from"},
            script = "return text.slice(from);")
    private static native String tail(String text, int from);
}

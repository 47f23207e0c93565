package dev.tealist.plugin.find;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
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

    private final JSObject words;
    private final JSObject inContext;

    private Phrase(String words, String before, String after) {
        this.words = compile(words);
        inContext = compile(Text.join(before, Text.join(words, after)));
    }

    static Phrase of(String text) {
        return new Phrase(literally(text), "", "");
    }

    /** Null unless the address has a well-formed text fragment. */
    static @Nullable Phrase ofTextFragment(String address) {
        NativeArray parts = search(compile(TEXT_FRAGMENT), address);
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
        return text != null && search(inContext, text) != null;
    }

    /** Where the words start and end in a row's text, which may lack the spaces between its elements. Or null. */
    int @Nullable [] locateIn(String text) {
        NativeArray context = search(inContext, text);
        int from = context == null ? 0 : (int) Js.number(context, "index");
        NativeArray found = search(words, tail(text, from));
        if (found == null) {
            return null;
        }
        int start = from + (int) Js.number(found, "index");
        return new int[] {start, start + Text.length(Js.toText(found.get(0)))};
    }

    private static String patternOf(JSObject part) {
        return Js.isNil(part) ? "" : literally(decode(part));
    }

    @JSBody(params = "pattern", script = "return new RegExp(pattern, 'iu');")
    private static native JSObject compile(String pattern);

    @JSBody(
            params = {"pattern", "text"},
            script = "return pattern.exec(text);")
    private static native @Nullable NativeArray search(JSObject pattern, String text);

    /** A pattern for just this text, with any space or none between its words. */
    @JSBody(
            params = "text",
            script =
                    "return text.trim().replace(new RegExp('[$^*+?.|(){}[\\\\]\\\\\\\\]', 'g'), '\\\\$&').replace(new RegExp('\\\\s+', 'g'), '\\\\s*');")
    private static native String literally(String text);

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

package dev.tealist.plugin.find;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import dev.tealist.page.StyleRules;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Marks the words of a match in its row, as {@code ::highlight(tealist-found)}. The row's DOM stays as it is. */
final class WordHighlight {
    private static final String RULE = ":where(*)::highlight(tealist-found){background-color:Mark;color:MarkText}";

    private final Cleanup shown = new Cleanup();
    private @Nullable JSObject range;

    /** Does nothing if the row lacks the words, or the browser lacks custom highlights. */
    void show(HTMLElement row, Phrase phrase) {
        clear();
        int[] bounds = phrase.locateIn(row.getTextContent());
        JSObject highlight = bounds == null ? null : sharedHighlight(Dom.windowOf(row));
        if (bounds != null && highlight != null) {
            JSObject words = rangeOf(row, bounds[0], bounds[1]);
            range = words;
            call(highlight, "add", words);
            shown.add(() -> call(highlight, "delete", words));
            StyleRules.adopt(row, RULE, shown);
        }
    }

    /** Rendering the row again has replaced the text that was marked. */
    boolean isLost() {
        return range != null && Js.isTruthy(Js.get(range, "collapsed"));
    }

    void clear() {
        range = null;
        shown.run();
    }

    private static JSObject rangeOf(HTMLElement row, int start, int end) {
        JSObject range = newRange(row);
        JSObject walker = textWalker(row);
        int passed = 0;
        for (JSObject text = nextNode(walker); text != null && passed < end; text = nextNode(walker)) {
            int length = (int) Js.number(text, "length");
            if (start >= passed && start < passed + length) {
                setBound(range, "setStart", text, start - passed);
            }
            setBound(range, "setEnd", text, Math.min(length, end - passed));
            passed += length;
        }
        return range;
    }

    @JSBody(
            params = "scope",
            script = "var all = scope.CSS && scope.CSS.highlights;"
                    + "if (all && !all.has('tealist-found')) all.set('tealist-found', new scope.Highlight());"
                    + "return all ? all.get('tealist-found') : null;")
    private static native @Nullable JSObject sharedHighlight(JSObject scope);

    @JSBody(
            params = {"highlight", "method", "range"},
            script = "highlight[method](range);")
    private static native void call(JSObject highlight, String method, JSObject range);

    @JSBody(params = "e", script = "return e.ownerDocument.createRange();")
    private static native JSObject newRange(HTMLElement e);

    @JSBody(params = "e", script = "return e.ownerDocument.createTreeWalker(e, NodeFilter.SHOW_TEXT);")
    private static native JSObject textWalker(HTMLElement e);

    @JSBody(params = "walker", script = "return walker.nextNode();")
    private static native @Nullable JSObject nextNode(JSObject walker);

    @JSBody(
            params = {"range", "method", "node", "offset"},
            script = "range[method](node, offset);")
    private static native void setBound(JSObject range, String method, JSObject node, int offset);
}

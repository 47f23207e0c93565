package dev.tealist.page;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Adds a style sheet to the document or the shadow root that a host is in, for what an inline style cannot do. */
public final class StyleRules {
    private StyleRules() {}

    /** It stays until {@code undo} runs. A constructed sheet needs no leave from a content security policy. */
    public static void adopt(HTMLElement host, String css, Cleanup undo) {
        JSObject root = Dom.rootOf(host);
        if (!Js.isNil(Js.get(root, "adoptedStyleSheets"))) {
            JSObject sheet = add(Dom.windowOf(host), root, css);
            undo.add(() -> remove(root, sheet));
        }
    }

    /** Views share a sheet, or a page with many would match each rule many times. */
    @JSBody(
            params = {"scope", "root", "css"},
            script = "var sheet = root.adoptedStyleSheets.find(function (s) { return s.tealist === css; });"
                    + " if (!sheet) { sheet = new scope.CSSStyleSheet(); sheet.replaceSync(sheet.tealist = css); root.adoptedStyleSheets = root.adoptedStyleSheets.concat(sheet); }"
                    + " sheet.users = (sheet.users | 0) + 1; return sheet;")
    private static native JSObject add(JSObject scope, JSObject root, String css);

    @JSBody(
            params = {"root", "sheet"},
            script =
                    "root.adoptedStyleSheets = root.adoptedStyleSheets.filter(function (s) { return s !== sheet || --s.users; });")
    private static native void remove(JSObject root, JSObject sheet);
}

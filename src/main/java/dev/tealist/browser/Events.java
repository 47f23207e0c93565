package dev.tealist.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The reader's keys and pointers. */
public final class Events {
    private Events() {}

    /** It may cancel the event, and hears of it after the page's own content has had its say. */
    @JSBody(
            params = {"t", "type", "f"},
            script = "t.addEventListener(type, f, { passive: false });")
    public static native void handle(JSObject t, String type, JSObject f);

    @JSBody(
            params = {"t", "type", "f"},
            script = "t.removeEventListener(type, f);")
    public static native void unhandle(JSObject t, String type, JSObject f);

    @JSBody(params = "e", script = "e.preventDefault();")
    public static native void cancel(JSObject e);

    @JSBody(params = "e", script = "e.preventDefault(); e.stopImmediatePropagation();")
    public static native void swallow(JSObject e);

    @JSBody(params = "e", script = "return e.target;")
    public static native HTMLElement target(JSObject e);

    @JSBody(
            params = {"e", "key"},
            script = "return e.key === key;")
    public static native boolean isKey(JSObject e, String key);

    @JSBody(
            params = {"e", "name"},
            script = "return !!e[name];")
    public static native boolean flag(JSObject e, String name);

    /** Ctrl, or Cmd. */
    public static boolean command(JSObject e) {
        return flag(e, "ctrlKey") || flag(e, "metaKey");
    }

    /** 1 for the arrow that points along the text, -1 for the one against it, and otherwise 0. */
    public static int inlineArrow(JSObject e, HTMLElement context) {
        int rightward = isKey(e, "ArrowRight") ? 1 : isKey(e, "ArrowLeft") ? -1 : 0;
        return rightward != 0 && Dom.isRightToLeft(context) ? -rightward : rightward;
    }

    public static int blockArrow(JSObject e) {
        return isKey(e, "ArrowDown") ? 1 : isKey(e, "ArrowUp") ? -1 : 0;
    }

    /** The nearest element at or around the target that matches, within {@code outer}. */
    @JSBody(
            params = {"e", "selector", "outer"},
            script =
                    "var found = e.target.closest && e.target.closest(selector); return found && outer.contains(found) ? found : null;")
    public static native @Nullable HTMLElement within(JSObject e, String selector, HTMLElement outer);

    /** Whether it happened in something of the row's that has a use of its own for it. */
    public static boolean inControl(JSObject e, HTMLElement row) {
        return within(e, "a[href],button,input:not([aria-hidden]),select,textarea,label,summary,[contenteditable]", row)
                != null;
    }

    @JSBody(
            params = {"e", "selector"},
            script = "return e.matches(selector);")
    public static native boolean matches(HTMLElement e, String selector);
}

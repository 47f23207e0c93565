package dev.tealist.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The user's keys and pointers. */
public final class Events {
    /** A pointer that moves further than this many pixels while it is down is dragging, not clicking. */
    public static final double DRAG_THRESHOLD = 6;

    private static final String CONTROLS =
            "a[href],button,input:not([aria-hidden]),select,textarea,label,summary,[contenteditable],[controls],"
                    + "[role=button],[role=checkbox],[role=switch],[role=slider],[role=combobox],[role=textbox],[role=link]";

    private Events() {}

    /**
     * It may cancel the event, and hears of it after the page's own content has had its say. React hears of events only at
     * its root, so its components put a relay on their elements, which takes the listener instead.
     */
    @JSBody(
            params = {"t", "type", "f"},
            script = "(t[Symbol.for('tealist.relay')] || t).addEventListener(type, f, { passive: false });")
    public static native void handle(JSObject t, String type, JSObject f);

    @JSBody(
            params = {"t", "type", "f"},
            script = "(t[Symbol.for('tealist.relay')] || t).removeEventListener(type, f);")
    public static native void unhandle(JSObject t, String type, JSObject f);

    /** Dispatches an event that bubbles. False if a listener has cancelled it. */
    @JSBody(
            params = {"target", "type", "detail"},
            script =
                    "return target.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, cancelable: true, detail: detail }));")
    public static native boolean fire(JSObject target, String type, JSObject detail);

    @JSBody(params = "e", script = "e.preventDefault();")
    public static native void cancel(JSObject e);

    @JSBody(params = "e", script = "e.stopImmediatePropagation();")
    public static native void stop(JSObject e);

    /** Has a {@code copy} event put this text on the clipboard, and after it a last line unless that is empty. */
    @JSBody(
            params = {"event", "text", "line"},
            script =
                    "event.preventDefault(); event.clipboardData.setData('text/plain', line ? (text && text.replace(new RegExp('\\n*$'), '\\n')) + line : text);")
    public static native void copy(JSObject event, String text, String line);

    @JSBody(params = "e", script = "return e.target;")
    public static native HTMLElement target(JSObject e);

    /** The target inside any open shadow root. Call it while the event is being dispatched. */
    @JSBody(params = "e", script = "return e.composedPath()[0];")
    public static native HTMLElement innermostTarget(JSObject e);

    /** Whether the event's listeners are running now. */
    @JSBody(params = "e", script = "return !!e && e.eventPhase > 0;")
    public static native boolean isBeingDispatched(@Nullable JSObject e);

    /** Sends the pointer's events to this element wherever the pointer goes, or ends that. */
    @JSBody(
            params = {"element", "e", "capture"},
            script =
                    "try { element[capture ? 'setPointerCapture' : 'releasePointerCapture'](e.pointerId); } catch (error) {}")
    public static native void capturePointer(HTMLElement element, JSObject e, boolean capture);

    /** The key of a shortcut. On a keyboard with another script, it is the key where this Latin letter would be. */
    @JSBody(
            params = {"e", "letter"},
            script = "return e.key > '\\x7f' ? e.code === 'Key' + letter : String(e.key).toUpperCase() === letter;")
    public static native boolean isLetter(JSObject e, String letter);

    @JSBody(
            params = {"e", "key"},
            script = "return e.key === key;")
    public static native boolean isKey(JSObject e, String key);

    @JSBody(
            params = {"e", "name"},
            script = "return !!e[name];")
    public static native boolean flag(JSObject e, String name);

    /** On Linux, WebKit has no name for the key of Shift+Tab. */
    public static boolean isTab(JSObject e) {
        return isKey(e, "Tab") || Js.number(e, "keyCode") == 9;
    }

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

    /** The nearest element at or around the target that matches, up to {@code outer}. It looks into open shadow roots. */
    @JSBody(
            params = {"e", "selector", "outer"},
            script =
                    "var path = e.composedPath();"
                            + "return path.slice(0, path.indexOf(outer) + 1).find(function (step) { return step.matches && step.matches(selector); }) || null;")
    public static native @Nullable HTMLElement within(JSObject e, String selector, HTMLElement outer);

    /** Whether it happened in something of the row's that has a use of its own for it. */
    public static boolean inControl(JSObject e, HTMLElement row) {
        HTMLElement target = target(e);
        // A closed shadow root hides its controls, but a press on one has given it the focus.
        boolean tookFocus = target != row
                && target == Dom.focusedNear(row)
                && !target.hasAttribute("tabindex")
                && !target.hasAttribute("data-part");
        return tookFocus || within(e, CONTROLS, row) != null;
    }

    @JSBody(
            params = {"e", "selector"},
            script = "return e.matches(selector);")
    public static native boolean matches(HTMLElement e, String selector);

    public static boolean isByFingerOrPen(JSObject e) {
        return Js.isText(Js.get(e, "pointerType"), "touch") || Js.isText(Js.get(e, "pointerType"), "pen");
    }

    /** Whether keys that go to this element are for its text or its value. */
    public static boolean isField(HTMLElement e) {
        return flag(e, "isContentEditable")
                || matches(e, "input:not([type=checkbox],[type=radio],[type=button]),textarea,select");
    }

    /** Whether the user can enter anything in this element. A custom element with a value counts. */
    @JSBody(
            params = "e",
            script =
                    "return e.isContentEditable || e.matches('input:not([type=button],[type=submit]),textarea,select') || (e.localName.includes('-') && !!(e.shadowRoot || 'value' in e));")
    public static native boolean takesInput(HTMLElement e);
}

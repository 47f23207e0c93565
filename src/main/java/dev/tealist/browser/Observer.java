package dev.tealist.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A ResizeObserver or a MutationObserver. Its callback gets an array of entries. */
public abstract class Observer implements JSObject {
    @JSBody(
            params = {"scope", "f"},
            script = "return new scope.ResizeObserver(f);")
    public static native Observer ofSizes(JSObject scope, JSObject f);

    @JSBody(params = "f", script = "return new MutationObserver(f);")
    public static native Observer ofMutations(JSObject f);

    public native void observe(JSObject target);

    @JSBody(params = "target", script = "this.observe(target, { box: 'border-box' });")
    public native void observeBorderBox(JSObject target);

    @JSBody(params = "target", script = "this.observe(target, { childList: true });")
    public native void observeChildren(JSObject target);

    public native void unobserve(JSObject target);

    public native void disconnect();
}

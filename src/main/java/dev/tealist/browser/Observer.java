package dev.tealist.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A ResizeObserver, a MutationObserver or an IntersectionObserver. Its callback gets an array of entries. */
public abstract class Observer implements JSObject {
    /** Where there is no layout, it observes nothing. */
    public static Observer ofSizes(JSObject scope, JSObject f) {
        return Dom.hasLayout() ? resizeObserver(scope, f) : inert();
    }

    @JSBody(
            params = {"scope", "f"},
            script = "return new scope.ResizeObserver(f);")
    private static native Observer resizeObserver(JSObject scope, JSObject f);

    @JSBody(script = "return { observe: Object, unobserve: Object, disconnect: Object };")
    private static native Observer inert();

    @JSBody(params = "f", script = "return new MutationObserver(f);")
    public static native Observer ofMutations(JSObject f);

    /** A negative margin stands for the root's own size. Across the axis, there is no limit to speak of. */
    @JSBody(
            params = {"root", "margin", "horizontal", "f"},
            script =
                    "var m = margin < 0 ? '100%' : margin + 'px'; "
                            + "return new IntersectionObserver(f, { root: root, rootMargin: horizontal ? '999999px ' + m : m + ' 999999px' });")
    public static native Observer ofIntersections(JSObject root, double margin, boolean horizontal, JSObject f);

    public native void observe(JSObject target);

    @JSBody(params = "target", script = "this.observe(target, { box: 'border-box' });")
    public native void observeBorderBox(JSObject target);

    /** It reports changes to the target's attributes and children, and with {@code deep} to all that is in it. */
    @JSBody(
            params = {"target", "deep"},
            script = "this.observe(target, { attributes: true, childList: true, subtree: deep, characterData: deep });")
    public native void observeChanges(JSObject target, boolean deep);

    /** It reports changes to the target's children, and to these attributes of anything in it. */
    @JSBody(
            params = {"target", "names"},
            script = "this.observe(target, { childList: true, subtree: true, attributeFilter: names.split(' ') });")
    public native void observeAttributes(JSObject target, String names);

    public native NativeArray takeRecords();

    public native void unobserve(JSObject target);

    public native void disconnect();
}

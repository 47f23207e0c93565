package dev.tealist.js;

import dev.tealist.browser.Faults;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A handle is the Java object itself, whose exported methods are on its prototype. */
final class Handles {
    private Handles() {}

    static JsView view(JSObject handle) {
        Object view = claim(handle);
        Faults.expectType(view instanceof JsView, "view", "a list, a grid or a table", handle);
        return (JsView) view;
    }

    @JSBody(params = "handle", script = "return handle;")
    static native JSObject expose(JsSelection handle);

    @JSBody(params = "handle", script = "return handle;")
    private static native JsView claim(JSObject handle);

    @JSBody(params = "handle", script = "return handle;")
    static native JSObject expose(JsVirtualizer handle);
}

package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.interop.Value;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.ViewParts;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A handle is the Java object itself, with its exported methods on its prototype. These convert between the two. */
final class Handles {
    private Handles() {}

    static ViewParts<Value> view(JSObject handle) {
        Faults.expectType(handle instanceof JsView, "view", "a list, a grid or a table", handle);
        return asView(handle).handle().parts();
    }

    static JsPlugin plugin(JSObject handle) {
        Faults.expectType(handle instanceof JsPlugin, "each of plugins", "imported from tealist/core", handle);
        return asPlugin(handle);
    }

    @JSBody(params = "handle", script = "return handle;")
    static native JSObject expose(JsSelection handle);

    @JSBody(params = "handle", script = "return handle;")
    static native JSObject expose(JsVirtualizer handle);

    @JSBody(params = "handle", script = "return handle;")
    static native JSObject expose(JsPlugin handle);

    @JSBody(params = "handle", script = "return handle;")
    static native JSObject expose(JsView handle);

    @JSBody(params = "handle", script = "return handle;")
    static native JsSelection asSelection(JSObject handle);

    @JSBody(params = "handle", script = "return handle;")
    private static native JsView asView(JSObject handle);

    @JSBody(params = "handle", script = "return handle;")
    private static native JsPlugin asPlugin(JSObject handle);
}

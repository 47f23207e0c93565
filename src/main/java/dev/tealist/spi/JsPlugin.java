package dev.tealist.spi;

import dev.tealist.browser.Js;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import org.teavm.jso.JSObject;

/** The JavaScript side of a plugin: what an application imports from {@code tealist/core}. */
public abstract class JsPlugin {
    private final String name;

    /** The name is the one that it is imported by. */
    protected JsPlugin(String name) {
        this.name = name;
    }

    public final String name() {
        return name;
    }

    /** Converts the plugin's options. Those that are not given keep their values. */
    public abstract void read(OptionReader option, ViewSettings<Value> settings);

    /** Runs a method that the view's handle has only through this plugin. */
    public JSObject call(ViewParts<Value> view, String method, JSObject first, JSObject second) {
        return Js.undefined();
    }
}

package dev.tealist.js;

import dev.tealist.browser.Faults;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** The functions of the JavaScript API. */
public final class Exports {
    static {
        Faults.javaScriptCaller = true;
    }

    private Exports() {}

    @JSExport
    public static JsList createList(JSObject host, JSObject options) {
        return new JsList(host, options);
    }
}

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

    @JSExport
    public static JsGrid createGrid(JSObject host, JSObject options) {
        return new JsGrid(host, options);
    }

    @JSExport
    public static JsTable createTable(JSObject host, JSObject options) {
        return new JsTable(host, options);
    }

    @JSExport
    public static JsTree createTree(JSObject host, JSObject options) {
        return new JsTree(host, options);
    }
}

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

    @JSExport
    public static JsCollection createCollection(JSObject items, JSObject options) {
        return new JsCollection(items, options);
    }

    @JSExport
    public static JsSelection addSelection(JSObject view, JSObject options) {
        return new JsSelection(Handles.view(view), new OptionReader("options", options));
    }

    @JSExport
    public static JsAddOn addReorder(JSObject view, JSObject options) {
        return JsAddOn.reorder(Handles.view(view), new OptionReader("options", options));
    }

    @JSExport
    public static JsAddOn addFind(JSObject view, JSObject options) {
        return JsAddOn.find(Handles.view(view), new OptionReader("options", options));
    }

    @JSExport
    public static JsVirtualizer createVirtualizer(JSObject options) {
        return new JsVirtualizer(new OptionReader("options", options));
    }
}

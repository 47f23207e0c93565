package dev.tealist.js;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.element.ElementView;
import dev.tealist.interop.Value;
import dev.tealist.spi.ViewSettings;
import dev.tealist.view.ViewHandle;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** The life of one custom element. src/main/npm/elements.js passes its callbacks on. */
public final class JsElement {
    private final HTMLElement host;
    private final boolean isTable;
    private @Nullable JsView view;
    private @Nullable ElementView element;

    JsElement(HTMLElement host, boolean isTable) {
        this.host = host;
        this.isTable = isTable;
    }

    @JSExport
    @JSProperty
    public JSObject getView() {
        return view == null ? Js.undefined() : Handles.expose(view);
    }

    @JSExport
    public void connected() {
        if (Js.isText(Js.get(host.getOwnerDocument(), "readyState"), "loading")) {
            // Its content has not been parsed yet.
            Dom.listen(host.getOwnerDocument(), "DOMContentLoaded", Js.function(event -> connected()));
        } else if (view == null && Dom.isConnected(host)) {
            element = new ElementView(host, isTable, this::open);
        }
    }

    /** An element that is only moved is back by then, and goes on as it was. */
    @JSExport
    public void disconnected() {
        Js.queueMicrotask(Js.function(unused -> {
            if (view != null && !Dom.isConnected(host)) {
                view.destroy();
                view = null;
                element = null;
            }
        }));
    }

    @JSExport
    public void attributeChanged() {
        if (element != null) {
            element.update();
        }
    }

    private ViewHandle<Value> open(ViewSettings<Value> settings) {
        ImportedPlugins plugins = ImportedPlugins.forElement();
        JsView opened = isTable
                ? new JsTable(host, Js.undefined(), plugins, settings)
                : new JsList(host, Js.undefined(), plugins, settings);
        view = opened;
        return opened.handle();
    }
}

package dev.tealist.js;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.element.ElementView;
import dev.tealist.interop.Value;
import dev.tealist.spi.ViewSettings;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import dev.tealist.view.ViewHandle;
import java.util.function.Function;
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
            element = new ElementView(host, isTable, this::open, this::restart);
        }
    }

    /** An element that is only moved is back by then, and goes on as it was. */
    @JSExport
    public void disconnected() {
        Js.queueMicrotask(Js.function(unused -> {
            if (!Dom.isConnected(host)) {
                close();
            }
        }));
    }

    @JSExport
    public void attributeChanged() {
        if (element != null) {
            element.update();
        }
    }

    private ViewHandle<Value> open(ViewSettings<Value> settings, Function<LayoutParts<Value>, Layout<Value>> layoutOf) {
        JsView opened = new JsElementView(host, settings, layoutOf, this::reload);
        view = opened;
        return opened.handle();
    }

    private void reload(Runnable done) {
        if (element == null) {
            done.run();
        } else {
            element.reload(done);
        }
    }

    private void restart() {
        close();
        connected();
    }

    private void close() {
        if (view != null) {
            view.destroy();
        }
        view = null;
        element = null;
    }
}

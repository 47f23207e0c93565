package dev.tealist.js;

import org.teavm.jso.JSExport;

/** What {@code addReorder} and {@code addFind} return. */
public final class JsAddOn {
    private final Runnable close;

    JsAddOn(Runnable close) {
        this.close = close;
    }

    @JSExport
    public void destroy() {
        close.run();
    }
}

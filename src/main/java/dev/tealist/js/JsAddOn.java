package dev.tealist.js;

import org.teavm.jso.JSExport;

/** What {@code addReorder} and {@code addFind} return. */
public final class JsAddOn {
    private final Hidden<Runnable> close;

    JsAddOn(Runnable close) {
        this.close = new Hidden<>(close);
    }

    @JSExport
    public void destroy() {
        close.get().run();
    }
}

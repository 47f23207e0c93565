package dev.tealist.browser;

import org.teavm.jso.JSObject;

/** A JavaScript error that the view itself has raised, on its way to a listener in Java. */
public final class RaisedError {
    private final JSObject error;

    public RaisedError(JSObject error) {
        this.error = error;
    }

    public JSObject error() {
        return error;
    }
}

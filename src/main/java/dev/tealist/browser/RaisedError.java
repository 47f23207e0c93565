package dev.tealist.browser;

import org.teavm.jso.JSObject;

/** A JavaScript error that the view itself has raised, on its way to a listener in Java. */
public record RaisedError(JSObject error) {}

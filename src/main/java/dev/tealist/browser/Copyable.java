package dev.tealist.browser;

import org.teavm.jso.JSBody;

/** An object whose fields can be copied as one. {@code Object.clone} would bring reflection into the bundle. */
public abstract class Copyable {
    /** A shallow copy from an object of the same class. */
    public final void copyFrom(Copyable other) {
        assign(this, other);
    }

    @JSBody(
            params = {"to", "from"},
            script = "Object.assign(to, from);")
    private static native void assign(Copyable to, Copyable from);
}

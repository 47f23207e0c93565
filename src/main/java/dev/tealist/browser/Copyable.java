package dev.tealist.browser;

import org.teavm.interop.PlatformMarker;
import org.teavm.interop.Platforms;
import org.teavm.jso.JSBody;

/** An object whose fields can be copied as one. */
public abstract class Copyable implements Cloneable {
    /**
     * A shallow copy. In JavaScript it fills {@code blank}, a new object of the same class, because {@code clone} would
     * bring reflection into the bundle. In WebAssembly, JavaScript cannot see a Java object's fields.
     */
    public final Copyable copyInto(Copyable blank) {
        if (isWebAssembly()) {
            return cloned();
        }
        assign(blank, this);
        return blank;
    }

    private Copyable cloned() {
        try {
            return (Copyable) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** TeaVM replaces the call by a constant, and leaves the other branch out. */
    @PlatformMarker(Platforms.WEBASSEMBLY_GC)
    private static boolean isWebAssembly() {
        return false;
    }

    @JSBody(
            params = {"to", "from"},
            script = "Object.assign(to, from);")
    private static native void assign(Copyable to, Copyable from);
}

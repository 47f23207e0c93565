package dev.tealist.js;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Holds what is behind a handle. A framework that makes state deeply reactive wraps each object that it can reach in a
 * proxy, which is no longer identical to it. It cannot reach into a function.
 */
final class Hidden<V> {
    private final JSObject reveal;

    private record Box(Object content) {}

    Hidden(V value) {
        reveal = hide(new Box(value));
    }

    @SuppressWarnings("unchecked")
    V get() {
        return (V) call(reveal).content;
    }

    @JSBody(params = "box", script = "return function () { return box; };")
    private static native JSObject hide(Box box);

    @JSBody(params = "f", script = "return f();")
    private static native Box call(JSObject f);
}

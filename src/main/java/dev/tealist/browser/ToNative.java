package dev.tealist.browser;

import org.teavm.jso.JSObject;

/** A key or a group as a JavaScript value, to be stored, shown or looked up. */
@FunctionalInterface
public interface ToNative {
    JSObject convert(Object key);
}

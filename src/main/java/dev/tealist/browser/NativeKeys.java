package dev.tealist.browser;

import dev.tealist.data.KeyTable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;

/** A key table in a JavaScript Map. */
public final class NativeKeys implements KeyTable {
    private final JSMap<JSObject, JSObject> indexes = new JSMap<>();
    private final ToNative toNative;

    public NativeKeys(ToNative toNative) {
        this.toNative = toNative;
    }

    @Override
    public int get(Object key) {
        JSObject index = indexes.get(toNative.convert(key));
        return Js.isNil(index) ? -1 : (int) Js.toDouble(index);
    }

    @Override
    public void put(Object key, int index) {
        indexes.set(toNative.convert(key), Js.of(index));
    }
}

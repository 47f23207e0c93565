package dev.tealist.view;

import dev.tealist.browser.Js;
import dev.tealist.data.Items;
import dev.tealist.interop.Value;
import dev.tealist.spi.Data;
import dev.tealist.spi.ViewSettings;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Holds a view's items and settings. */
final class ViewData<T> implements Data<T> {
    private Items<T> items;
    private ViewSettings<T> settings;

    ViewData(Items<T> items, ViewSettings<T> settings) {
        this.items = items;
        this.settings = settings;
    }

    @Override
    public Items<T> items() {
        return items;
    }

    @Override
    public int count() {
        return items.size();
    }

    @Override
    public Object keyOf(T item) {
        return settings.key == null ? item : settings.key.apply(item);
    }

    @Override
    public Object identityOf(T item) {
        return settings.key == null && items.isRemote() && item instanceof Value boxed
                ? new Value(contentOf(boxed.value))
                : keyOf(item);
    }

    @JSBody(params = "item", script = "try { return JSON.stringify(item); } catch (e) { return item; }")
    private static native JSObject contentOf(JSObject item);

    @Override
    public boolean isKeyedByIndex() {
        return items.isGenerated() && settings.key == null;
    }

    @Override
    public int toIndex(Object key) {
        JSObject value = settings.toNative.convert(key);
        int index = Js.is(value, "number") ? (int) Js.toDouble(value) : -1;
        return index >= 0 && Js.same(value, Js.of(index)) ? index : -1;
    }

    @Override
    public ViewSettings<T> settings() {
        return settings;
    }

    void setItems(Items<T> items) {
        this.items = items;
    }

    void setSettings(ViewSettings<T> settings) {
        this.settings = settings;
    }
}

package dev.tealist.spi;

import dev.tealist.browser.Js;
import dev.tealist.data.Items;
import dev.tealist.data.KeyedItems;
import dev.tealist.interop.Value;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A view's items and options, as they are now. */
public final class Data<T> implements KeyedItems<T> {
    private Items<T> items;
    private ViewSettings<T> settings;

    public Data(Items<T> items, ViewSettings<T> settings) {
        this.items = items;
        this.settings = settings;
    }

    @Override
    public Items<T> items() {
        return items;
    }

    /** The number of items. */
    public int count() {
        return items.size();
    }

    @Override
    public Object keyOf(T item) {
        return settings.key == null ? item : settings.key.apply(item);
    }

    /** The key. A source makes its items anew in each answer, so with no {@code key} they are told apart by their content. */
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

    public ViewSettings<T> settings() {
        return settings;
    }

    /** Only an {@link Editor} calls it. */
    public void setItems(Items<T> items) {
        this.items = items;
    }

    public void setSettings(ViewSettings<T> settings) {
        this.settings = settings;
    }
}

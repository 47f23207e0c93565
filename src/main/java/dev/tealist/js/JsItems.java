package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Counted;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeyTable;
import dev.tealist.dom.Checks;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;

/** Items in a JavaScript array. */
final class JsItems extends ItemArray<Value> {
    /** Engines limit how many arguments a call may have, and splice takes the new items as such. */
    private static final int MAX_SPLICED = 10_000;

    private NativeArray array;

    JsItems(NativeArray array) {
        this.array = array;
    }

    static JsItems copyOf(String name, JSObject items) {
        Faults.expectType(Js.isArray(items), name, "an array", items);
        return new JsItems(((NativeArray) items).slice());
    }

    static Items<Value> counted(JSObject count) {
        return new Counted<>(Checks.count("count", Arguments.number("count", count)), index -> new Value(Js.of(index)));
    }

    @Override
    public int size() {
        return array.getLength();
    }

    @Override
    public Value get(int index) {
        return new Value(array.get(index));
    }

    @Override
    public boolean holds(int index, Value item) {
        return Js.same(array.get(index), item.value);
    }

    @Override
    public void set(int index, Value item) {
        array.set(index, item.value);
    }

    @Override
    public ItemArray<Value> slice(int start, int end) {
        return new JsItems(array.slice(start, end));
    }

    @Override
    public void splice(int start, int deleteCount, ItemArray<Value> added) {
        NativeArray values = ((JsItems) added).array;
        if (values.getLength() <= MAX_SPLICED) {
            array.splice(start, deleteCount, values);
        } else {
            array = array.slice(0, start).concat(values, array.slice(start + deleteCount, size()));
        }
    }

    @Override
    public KeyTable newKeyTable() {
        JSMap<JSObject, JSObject> indexes = new JSMap<>();
        return new KeyTable() {
            @Override
            public int get(Object key) {
                JSObject index = indexes.get(Value.unbox(key));
                return Js.isNil(index) ? -1 : (int) Js.toDouble(index);
            }

            @Override
            public void put(Object key, int index) {
                indexes.set(Value.unbox(key), Js.of(index));
            }
        };
    }
}

package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.NativeLanguage;
import dev.tealist.data.Ints;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.query.Catalog;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code createCollection} returns. */
public final class JsCollection {
    private final JsSchema schema;
    private final Catalog<Value> catalog;

    JsCollection(JSObject items, JSObject options) {
        OptionReader option = new OptionReader("options", options);
        schema = new JsSchema(option);
        catalog = new Catalog<>(
                JsItems.copyOf("items", items),
                schema,
                new NativeLanguage(option.named("locale").text()));
        option.warnOfUnknown();
    }

    @JSExport
    @JSProperty
    public int getCount() {
        return catalog.count();
    }

    @JSExport
    public JSObject query(JSObject query) {
        Ints slots = catalog.answer(QueryReader.read(query));
        return ((JsItems) catalog.items()).pick(slots);
    }

    @JSExport
    public void add(JSObject items) {
        catalog.add(JsItems.copyOf("items", items));
    }

    @JSExport
    public void update(JSObject item) {
        Value boxed = new Value(item);
        if (!catalog.update(boxed)) {
            Faults.expectType(false, "the item's key", "one that the collection has", Value.unbox(schema.keyOf(boxed)));
        }
    }

    @JSExport
    public void remove(JSObject keys) {
        Sequence<Object> boxed = Arguments.keys("keys", keys);
        for (int i = 0; i < boxed.size(); i++) {
            catalog.remove(boxed.get(i));
        }
    }
}

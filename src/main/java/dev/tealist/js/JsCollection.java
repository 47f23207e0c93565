package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.NativeLanguage;
import dev.tealist.data.Ints;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.query.Catalog;
import dev.tealist.query.Language;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code createCollection} returns. */
public final class JsCollection {
    private final Hidden<Catalog<Value>> catalog;

    JsCollection(JSObject items, JSObject options) {
        OptionReader option = new OptionReader("options", options);
        Language language = new NativeLanguage(option.named("locale").text());
        JsSchema schema = new JsSchema(option, language);
        catalog = new Hidden<>(new Catalog<>(JsItems.copyOf("items", items), schema, language));
        option.warnOfUnknown();
    }

    @JSExport
    @JSProperty
    public int getCount() {
        return catalog.get().count();
    }

    @JSExport
    public JSObject query(JSObject query) {
        Ints slots = catalog.get().answer(QueryReader.read(query, catalog.get()));
        return ((JsItems) catalog.get().items()).pick(slots);
    }

    @JSExport
    public void add(JSObject items) {
        catalog.get().add(JsItems.copyOf("items", items));
    }

    @JSExport
    public void update(JSObject item) {
        Value boxed = new Value(item);
        if (!catalog.get().update(boxed)) {
            Faults.expectType(
                    false,
                    "the item's key",
                    "one that the collection has",
                    Value.unbox(catalog.get().keyOf(boxed)));
        }
    }

    @JSExport
    public void remove(JSObject keys) {
        Arguments.keys("keys", keys).forEach(catalog.get()::remove);
    }
}

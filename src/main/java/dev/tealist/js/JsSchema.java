package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Fields;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.query.Datum;
import dev.tealist.query.Schema;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** JavaScript's items, as a collection reads them. */
final class JsSchema implements Schema<Value> {
    private final @Nullable UserFunction key;
    private final @Nullable NativeArray searchFields;

    JsSchema(OptionReader option) {
        option.has("key");
        key = option.keyFunction();
        searchFields =
                option.isSet("searchFields") ? option.array("an array of names").slice() : null;
        for (int i = 0; searchFields != null && i < searchFields.getLength(); i++) {
            JSObject name = searchFields.get(i);
            option.expect(Js.is(name, "string") || Js.is(name, "number"), "an array of names");
        }
    }

    @Override
    public Object keyOf(Value item) {
        return key == null ? item : key.apply(item);
    }

    @Override
    public Datum field(Value item, String name) {
        return Fields.datum(Fields.get(item.value, name));
    }

    @Override
    public void listTexts(Value item, Sequence<String> texts) {
        if (Js.isNil(item.value)) {
            return;
        }
        if (searchFields != null) {
            for (int i = 0; i < searchFields.getLength(); i++) {
                JSObject value = Js.get(item.value, searchFields.get(i));
                if (!Js.isNil(value)) {
                    texts.add(Js.toText(value));
                }
            }
        } else if (Js.is(item.value, "object")) {
            NativeArray values = values(item.value);
            for (int i = 0; i < values.getLength(); i++) {
                if (Js.is(values.get(i), "string")) {
                    texts.add(Js.toText(values.get(i)));
                }
            }
        } else {
            texts.add(Js.toText(item.value));
        }
    }

    @JSBody(params = "o", script = "return Object.values(o);")
    private static native NativeArray values(JSObject o);
}

package dev.tealist.js;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.interop.Fields;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.UnknownNames;
import dev.tealist.interop.UserFunction;
import dev.tealist.interop.Value;
import dev.tealist.query.Datum;
import dev.tealist.query.Language;
import dev.tealist.query.Refusal;
import dev.tealist.query.Schema;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** JavaScript's items, as a collection reads them. */
final class JsSchema implements Schema<Value> {
    private static final int MAX_DEPTH = 4;

    private final @Nullable UserFunction key;
    private final Language language;
    private final @Nullable NativeArray searchFields;
    private final NativeArray searchGetters = NativeArray.create();

    // The getter of the field that was last read.
    private @Nullable String fieldName;
    private UserFunction getter = UserFunction.ofProperty(Js.of(""));

    JsSchema(OptionReader option, Language language) {
        this.language = language;
        option.has("key");
        key = option.keyFunction();
        searchFields =
                option.isSet("searchFields") ? option.array("an array of names").slice() : null;
        for (int i = 0; searchFields != null && i < searchFields.getLength(); i++) {
            JSObject name = searchFields.get(i);
            option.expect(Js.is(name, "string") || Js.is(name, "number"), "an array of names");
            searchGetters.push(UserFunction.ofProperty(name).function());
        }
    }

    @Override
    public Object keyOf(Value item) {
        return key == null ? item : key.apply(item);
    }

    @Override
    public Datum field(Value item, String name) {
        if (!Js.sameText(name, fieldName)) {
            fieldName = name;
            getter = UserFunction.ofProperty(Js.of(name));
        }
        return Fields.datum(getter.call(item.value), language);
    }

    @Override
    public void listTexts(Value item, Sequence<String> texts) {
        if (searchFields != null) {
            searchGetters.forEach(getter -> addTexts(UserFunction.of(getter).call(item.value), texts, true, 0));
        } else if (Js.is(item.value, "object") && !Js.isNil(item.value)) {
            addTexts(valuesOf(item.value), texts, false, 0);
        } else {
            addTexts(item.value, texts, true, 0);
        }
    }

    @Override
    public void checkName(Items<Value> items, @Nullable String name) {
        NativeArray names = name != null ? NativeArray.of(Js.of(name)) : searchFields;
        for (int i = 0; names != null && i < names.getLength(); i++) {
            UnknownNames.warnIfNoItemHas(items, names.get(i));
        }
    }

    /** Unless the field was {@code named} for searching, only strings count. */
    private void addTexts(JSObject value, Sequence<String> texts, boolean named, int depth) {
        if (Js.is(value, "string")) {
            texts.add(Js.toText(value));
        } else if (isList(value) && depth < MAX_DEPTH) {
            NativeArray.from(value).forEach(member -> addTexts(member, texts, named, depth + 1));
        } else if (named && !Js.isNil(value) && depth < MAX_DEPTH) {
            if (Js.is(value, "object") && Fields.datum(value, language).kind == Datum.UNREADABLE) {
                addTexts(valuesOf(value), texts, true, depth + 1);
            } else {
                texts.add(Js.toText(value));
            }
        }
    }

    @Override
    public void refuse(String name, Refusal why) {
        Faults.refuseField(name, why);
    }

    @JSBody(params = "v", script = "return Array.isArray(v) || v instanceof Set;")
    private static native boolean isList(JSObject v);

    /** Its own values, and what the getters of its class give. */
    @JSBody(
            params = "o",
            script = "var values = Object.values(o);"
                    + "for (var p = Object.getPrototypeOf(o); p && Object.getPrototypeOf(p); p = Object.getPrototypeOf(p))"
                    + " Object.getOwnPropertyNames(p).forEach(function (name) { try { values.push(o[name]); } catch (e) {} });"
                    + "return values;")
    private static native NativeArray valuesOf(JSObject o);
}

package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.plugin.selection.SelectionPlugin;
import dev.tealist.plugin.selection.SelectionSettings;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code addSelection} returns. */
public final class JsSelection {
    private final SelectionPlugin<Value> selecting;

    JsSelection(JsView view, OptionReader option) {
        SelectionSettings<Value> settings = new SelectionSettings<>();
        option.has("multiple");
        settings.multiple = option.flag(false);
        if (option.isSet("text")) {
            settings.text = option.requiredFunction("text")::textOf;
        }
        if (option.isSet("disabled")) {
            settings.disabled = option.requiredFunction("disabled")::test;
        }
        if (option.isSet("onChange")) {
            UserFunction listener = option.requiredFunction("onChange");
            settings.onChange = () -> listener.call(UserFunction.list(Handles.expose(this)));
        }
        if (option.isSet("onActivate")) {
            UserFunction listener = option.requiredFunction("onActivate");
            settings.onActivate = (item, index) -> listener.call(UserFunction.list(item.value, Js.of(index)));
        }
        option.warnOfUnknown();
        selecting = view.select(settings);
    }

    @JSExport
    @JSProperty
    public int getCount() {
        return selecting.count();
    }

    @JSExport
    public JSObject keys() {
        NativeArray keys = NativeArray.create();
        selecting.forEachKey(key -> keys.push(Value.unbox(key)));
        return keys;
    }

    @JSExport
    public boolean has(JSObject key) {
        return selecting.has(new Value(key));
    }

    @JSExport
    public void set(JSObject keys) {
        selecting.set(Arguments.keys("keys", keys));
    }

    @JSExport
    public void selectAll() {
        selecting.selectAll();
    }

    @JSExport
    public void destroy() {
        selecting.close();
    }
}

package dev.tealist.js;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.interop.Arguments;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.plugin.selection.SelectionOptionsReader;
import dev.tealist.plugin.selection.SelectionPlugin;
import dev.tealist.plugin.selection.SelectionSettings;
import dev.tealist.spi.ViewParts;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code addSelection} returns. */
public final class JsSelection {
    private final Hidden<SelectionPlugin<Value>> plugin;

    JsSelection(ViewParts<Value> view, OptionReader option) {
        SelectionSettings<Value> settings = SelectionOptionsReader.read(option, Handles.expose(this));
        plugin = new Hidden<>(new SelectionPlugin<>(view, settings, JsItems.empty()));
    }

    void configure(ViewParts<Value> view, OptionReader option) {
        plugin.get().configure(view, SelectionOptionsReader.read(option, Handles.expose(this)));
    }

    @JSExport
    @JSProperty
    public int getCount() {
        return plugin.get().count();
    }

    @JSExport
    public JSObject keys() {
        NativeArray keys = NativeArray.create();
        plugin.get().forEachKey(key -> keys.push(Value.unbox(key)));
        return keys;
    }

    @JSExport
    public boolean has(JSObject key) {
        return plugin.get().has(new Value(key));
    }

    @JSExport
    @JSProperty
    public JSObject getValue() {
        NativeArray keys = NativeArray.create();
        plugin.get().forEachKeyOfValue(key -> keys.push(Value.unbox(key)));
        if (!plugin.get().isAllExcept()) {
            return keys;
        }
        JSObject value = Js.object();
        Js.set(value, "except", keys);
        return value;
    }

    @JSExport
    @JSProperty
    public boolean getPending() {
        return plugin.get().isPending();
    }

    @JSExport
    public void set(JSObject value) {
        boolean except = !Js.isNil(value) && !Js.isNil(Js.get(value, "except"));
        plugin.get()
                .set(
                        except ? Arguments.keys("except", Js.get(value, "except")) : Arguments.keys("keys", value),
                        except);
    }

    @JSExport
    public void selectAll() {
        plugin.get().selectAll();
    }

    @JSExport
    public void destroy() {
        plugin.get().close();
    }
}

package dev.tealist.js;

import dev.tealist.browser.NativeArray;
import dev.tealist.data.Items;
import dev.tealist.interop.JsItems;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.plugin.framework.Model;
import dev.tealist.plugin.groups.JsGroups;
import dev.tealist.spi.ViewSettings;
import dev.tealist.view.ViewOptionsReader;
import java.util.function.Consumer;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** What a component asks for the rows of a render. It reads the same options as a view does, but none that needs a page. */
public final class JsModel {
    private final Hidden<Model> model;

    JsModel(JSObject options, ViewSettings<Value> settings, Consumer<Items<Value>> arrange) {
        OptionReader option = new OptionReader("options", options);
        ViewOptionsReader.readData(option, settings);
        new ImportedPlugins().add(option).read(JsGroups.NAME, "groups, pinnedCount", option, settings);
        Items<Value> given = settings.takeItems();
        Items<Value> items = given == null ? JsItems.empty() : given;
        arrange.accept(items);
        model = new Hidden<>(new Model(settings, items));
    }

    @JSExport
    public JSObject first(JSObject initial, int count, int perLine) {
        return model.get().first(initial, count, perLine);
    }

    @JSExport
    public JSObject follow(JSObject shown, int oldCount, int room, int perLine, boolean keepsOrder) {
        return model.get().follow((NativeArray) shown, oldCount, room, perLine, keepsOrder);
    }
}

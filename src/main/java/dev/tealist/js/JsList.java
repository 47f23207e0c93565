package dev.tealist.js;

import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.plugin.animation.JsAnimation;
import dev.tealist.plugin.follow.JsFollow;
import dev.tealist.plugin.groups.JsGroups;
import dev.tealist.plugin.loading.JsLoading;
import dev.tealist.spi.ViewSettings;
import dev.tealist.view.RowOptionsReader;
import dev.tealist.widget.list.ListLayout;
import dev.tealist.widget.list.ListOptionsReader;
import org.teavm.jso.JSObject;

/** What {@code createList} returns. */
public final class JsList extends JsView {
    JsList(JSObject host, JSObject options, ImportedPlugins plugins) {
        super(host, options, plugins, new ViewSettings<>(RowOptionsReader.asText(), Value::unbox), ListLayout::new);
    }

    @Override
    void readOwn(OptionReader option, ViewSettings<Value> settings, ImportedPlugins plugins) {
        ListOptionsReader.read(option, settings);
        plugins.read(JsLoading.NAME, JsLoading.ROW_OPTIONS, option, settings);
        plugins.read(JsGroups.NAME, JsGroups.LIST_OPTIONS, option, settings);
        plugins.read(JsFollow.NAME, JsFollow.LIST_OPTIONS, option, settings);
        plugins.read(JsAnimation.NAME, JsAnimation.LIST_OPTIONS, option, settings);
    }
}

package dev.tealist.js;

import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.plugin.loading.JsLoading;
import dev.tealist.spi.ViewSettings;
import dev.tealist.view.RowOptionsReader;
import dev.tealist.widget.grid.GridLayout;
import dev.tealist.widget.grid.GridOptionsReader;
import dev.tealist.widget.grid.GridSettings;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code createGrid} returns. */
public final class JsGrid extends JsView {
    JsGrid(JSObject host, JSObject options, ImportedPlugins plugins) {
        super(host, options, plugins, new GridSettings<>(RowOptionsReader.asText(), Value::unbox), GridLayout::new);
    }

    @JSExport
    @JSProperty
    public int getColumnCount() {
        return ((GridLayout<Value>) handle().layout()).columnCount();
    }

    @Override
    void readOwn(OptionReader option, ViewSettings<Value> settings, ImportedPlugins plugins) {
        GridOptionsReader.read(option, (GridSettings<Value>) settings);
        plugins.read(JsLoading.NAME, JsLoading.ROW_OPTIONS, option, settings);
    }
}

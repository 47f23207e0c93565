package dev.tealist.js;

import dev.tealist.spi.ViewSettings;
import dev.tealist.widget.grid.GridLayout;
import dev.tealist.widget.grid.GridSettings;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What {@code createGrid} returns. */
public final class JsGrid extends JsView {
    JsGrid(JSObject host, JSObject options) {
        super(
                host,
                GridOptionsReader.read(options, new GridSettings<>(RowOptionsReader.asText(), Value::unbox)),
                GridLayout::new);
    }

    @JSExport
    @JSProperty
    public int getColumnCount() {
        return ((GridLayout<Value>) view.layout).columnCount();
    }

    @Override
    ViewSettings<Value> read(JSObject options, ViewSettings<Value> settings) {
        return GridOptionsReader.read(options, (GridSettings<Value>) settings);
    }
}

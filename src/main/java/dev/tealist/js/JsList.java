package dev.tealist.js;

import dev.tealist.spi.ViewSettings;
import dev.tealist.widget.list.ListLayout;
import org.teavm.jso.JSObject;

/** What {@code createList} returns. */
public final class JsList extends JsView {
    JsList(JSObject host, JSObject options) {
        super(
                host,
                ListOptionsReader.read(options, new ViewSettings<>(RowOptionsReader.asText(), Value::unbox)),
                ListLayout::new);
    }

    @Override
    ViewSettings<Value> read(JSObject options, ViewSettings<Value> settings) {
        return ListOptionsReader.read(options, settings);
    }
}

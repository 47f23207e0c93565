package dev.tealist.js;

import dev.tealist.dom.ListLayout;
import dev.tealist.dom.Settings;
import org.teavm.jso.JSObject;

/** What {@code createList} returns. */
public final class JsList extends JsView {
    JsList(JSObject host, JSObject options) {
        super(
                host,
                ListOptionsReader.read(options, new Settings<>(RowOptionsReader.asText(), Value::unbox)),
                ListLayout::new);
    }

    @Override
    Settings<Value> read(JSObject options, Settings<Value> settings) {
        return ListOptionsReader.read(options, settings);
    }
}

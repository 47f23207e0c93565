package dev.tealist.plugin.server;

import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.ViewSettings;

/** The {@code serverRows} plugin of {@code tealist/core}. It has no options. */
public final class JsServerRows extends JsPlugin {
    public static final String NAME = "serverRows";

    public JsServerRows() {
        super(NAME);
    }

    @Override
    public void read(OptionReader option, ViewSettings<Value> settings) {
        ServerRows.enable(settings);
    }
}

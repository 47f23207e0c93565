package dev.tealist.plugin.state;

import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import org.teavm.jso.JSObject;

/** The {@code state} plugin of {@code tealist/core}. */
public final class JsState extends JsPlugin {
    public static final String NAME = "state";

    public JsState() {
        super(NAME);
    }

    /** It is called only if {@code initial} is a saved state. */
    @Override
    public void read(OptionReader option, ViewSettings<Value> settings) {
        StateSettings.openAt(settings, option.named("initial").value());
    }

    /** The method is {@code getState()}. */
    @Override
    public JSObject call(ViewParts<Value> view, String method, JSObject first, JSObject second) {
        return StatePlugin.of(view).save();
    }
}

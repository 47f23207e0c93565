package dev.tealist.plugin.state;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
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

    /** It is called only if {@code initial} is a saved state or names a key. */
    @Override
    public void read(OptionReader option, ViewSettings<Value> settings) {
        JSObject initial = option.named("initial").value();
        if (StateSettings.namesKey(initial)) {
            StateSettings.openAtKey(settings, initial);
        } else {
            StateSettings.openAt(settings, initial);
        }
    }

    /** The methods are {@code getState()} and {@code restoreState(state)}. */
    @Override
    public JSObject call(ViewParts<Value> view, String method, JSObject state, JSObject unused) {
        if (Js.sameText(method, "getState")) {
            return StatePlugin.of(view).save();
        }
        Faults.expectType(Js.is(state, "object") && !Js.isNil(state), "state", "what getState returned", state);
        StatePlugin.restore(view, SavedState.read(state));
        return Js.undefined();
    }
}

package dev.tealist.plugin.animation;

import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.spi.JsPlugin;
import dev.tealist.spi.ViewSettings;

/** The {@code animation} plugin of {@code tealist/core}. */
public final class JsAnimation extends JsPlugin {
    public static final String NAME = "animation";
    public static final String LIST_OPTIONS = "animate";

    public JsAnimation() {
        super(NAME);
    }

    @Override
    public void read(OptionReader option, ViewSettings<Value> settings) {
        AnimationSettings.setEnabled(settings, option.named("animate").flag(false));
    }
}

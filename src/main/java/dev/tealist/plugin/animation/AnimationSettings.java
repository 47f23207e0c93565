package dev.tealist.plugin.animation;

import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;

/** The option for animating changes of data. */
public final class AnimationSettings<T> extends PluginSettings<T> {
    boolean enabled;

    private AnimationSettings() {
        super(Rank.ANIMATION);
    }

    public static <T> void setEnabled(ViewSettings<T> settings, boolean animate) {
        settings.edit(new AnimationSettings<T>()).enabled = animate;
    }

    @Override
    public void applyTo(ViewParts<T> view) {
        if (enabled && view.plugins().at(Rank.ANIMATION) == null) {
            view.plugins().add(new AnimationPlugin<>(view));
        }
    }
}

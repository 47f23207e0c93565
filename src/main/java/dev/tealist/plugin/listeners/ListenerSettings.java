package dev.tealist.plugin.listeners;

import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Callbacks.BooleanListener;
import dev.tealist.types.Callbacks.RangeListener;
import dev.tealist.types.Callbacks.ResizeListener;
import dev.tealist.types.Callbacks.ScrollListener;
import org.jspecify.annotations.Nullable;

/** The listeners for the range, for scrolling and for the viewport's size. */
public final class ListenerSettings<T> extends PluginSettings<T> {
    public @Nullable RangeListener onRangeChange;

    public @Nullable ScrollListener onScroll;

    public @Nullable Runnable onScrollEnd;

    public @Nullable BooleanListener onAtEndChange;

    public @Nullable ResizeListener onResize;

    private ListenerSettings() {
        super(Rank.LISTENERS);
    }

    /** Gives the view this plugin, and returns its options for changing. */
    public static <T> ListenerSettings<T> edit(ViewSettings<T> settings) {
        return settings.edit(new ListenerSettings<T>());
    }

    @Override
    public void applyTo(ViewParts<T> view) {
        if (view.plugins().at(Rank.LISTENERS) instanceof ListenerPlugin<T> present) {
            present.setSettings(this);
        } else {
            view.plugins().add(new ListenerPlugin<>(view, this));
        }
    }
}

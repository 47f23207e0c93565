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
    @Nullable
    RangeListener onRangeChange;

    @Nullable
    ScrollListener onScroll;

    @Nullable
    Runnable onScrollEnd;

    @Nullable
    BooleanListener onAtEndChange;

    @Nullable
    ResizeListener onResize;

    private ListenerSettings() {
        super(Rank.LISTENERS);
    }

    /** Gives the view this plugin, and returns its options for changing. */
    public static <T> ListenerSettings<T> edit(ViewSettings<T> settings) {
        return settings.edit(new ListenerSettings<T>());
    }

    public void setOnRangeChange(RangeListener listener) {
        onRangeChange = listener;
    }

    public void setOnScroll(ScrollListener listener) {
        onScroll = listener;
    }

    public void setOnScrollEnd(Runnable listener) {
        onScrollEnd = listener;
    }

    public void setOnAtEndChange(BooleanListener listener) {
        onAtEndChange = listener;
    }

    public void setOnResize(ResizeListener listener) {
        onResize = listener;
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

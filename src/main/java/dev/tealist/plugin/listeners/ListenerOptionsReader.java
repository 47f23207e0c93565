package dev.tealist.plugin.listeners;

import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.spi.ViewSettings;

/** Converts the JavaScript options for listeners. They need no import, even from {@code tealist/core}. */
public final class ListenerOptionsReader {
    private ListenerOptionsReader() {}

    public static void read(OptionReader all, ViewSettings<Value> view) {
        OptionReader option = all.pick("onRangeChange, onScroll, onScrollEnd, onAtEndChange, onResize");
        if (option == null) {
            return;
        }
        ListenerSettings<Value> settings = ListenerSettings.edit(view);
        settings.onRangeChange = option.has("onRangeChange") ? option.function() : settings.onRangeChange;
        settings.onScroll = option.has("onScroll") ? option.function() : settings.onScroll;
        settings.onScrollEnd = option.has("onScrollEnd") ? option.function() : settings.onScrollEnd;
        settings.onAtEndChange = option.has("onAtEndChange") ? option.function() : settings.onAtEndChange;
        settings.onResize = option.has("onResize") ? option.function() : settings.onResize;
    }
}

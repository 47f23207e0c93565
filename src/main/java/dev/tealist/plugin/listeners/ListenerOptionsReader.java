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
        if (option.has("onRangeChange")) {
            settings.onRangeChange = option.function();
        }
        if (option.has("onScroll")) {
            settings.onScroll = option.function();
        }
        if (option.has("onScrollEnd")) {
            settings.onScrollEnd = option.function();
        }
        if (option.has("onAtEndChange")) {
            settings.onAtEndChange = option.function();
        }
        if (option.has("onResize")) {
            settings.onResize = option.function();
        }
    }
}

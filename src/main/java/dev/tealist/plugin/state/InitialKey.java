package dev.tealist.plugin.state;

import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;

/** Opens a view at the item with a key, and waits for that while the first rows are still to come. */
final class InitialKey<T> extends Plugin<T> {
    private final Object key;
    private final ScrollRequest how;

    InitialKey(ViewParts<T> view, Object key, ScrollRequest how) {
        super(view, Rank.INITIAL_KEY);
        this.key = key;
        this.how = how;
    }

    @Override
    public void beforeLayout(Update update) {
        boolean overtaken = data.count() > 0
                && (update.has(Update.SCROLL) || (scrolling.request() != null && navigator.baseIndex() >= 0));
        int index = overtaken ? -1 : data.isKeyedByIndex() ? data.toIndex(key) : editor.indexOfKey(key);
        boolean found = index >= 0 && index < data.count();
        if (found) {
            scrolling.finish(false);
            navigator.setDestination(how.toRow(index));
        }
        if (found || overtaken || (data.count() > 0 && !slots.loader.expectsRows())) {
            plugins.remove(this);
        }
    }
}

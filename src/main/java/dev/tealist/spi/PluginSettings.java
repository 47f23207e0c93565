package dev.tealist.spi;

import dev.tealist.browser.Copyable;
import dev.tealist.data.Items;
import dev.tealist.engine.Destination;
import dev.tealist.page.Cleanup;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The options of one plugin. A view gets the plugin only if its settings include these, so an application that sets
 * none of the options does not link the plugin's code.
 */
public abstract class PluginSettings<T> extends Copyable {
    private final int rank;

    protected PluginSettings(int rank) {
        this.rank = rank;
    }

    final int rank() {
        return rank;
    }

    /** Throws if the options cannot work with this data. */
    public void check(Items<T> items) {}

    /**
     * Called once, before the view adds anything to the host. {@code cleanup} runs when the view has been destroyed.
     * Returns where the view should open unless its options name a place.
     */
    public @Nullable Destination beforeOpen(HTMLElement host, ViewSettings<T> settings, Cleanup cleanup) {
        return null;
    }

    /** For the settings of groups: the group whose header stands before this row while that range is rendered, or null. */
    public @Nullable Object groupBefore(Items<T> items, int index, IndexRange range) {
        return null;
    }

    /** For the same: how many of the first rows stay in sight. */
    public int pinnedCount() {
        return 0;
    }

    /** Called once, when the view has been built. */
    public void afterOpen(ViewParts<T> view) {}

    /** Adds the plugin to the view if it is not there yet, and hands it these options. */
    public void applyTo(ViewParts<T> view) {}
}

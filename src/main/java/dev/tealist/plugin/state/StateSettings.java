package dev.tealist.plugin.state;

import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The saved state that a view opens at. */
public final class StateSettings<T> extends PluginSettings<T> {
    private @Nullable SavedState state;

    private StateSettings() {
        super(Rank.STATE);
    }

    /** A state that is damaged warns, and is ignored. Then the result is false. */
    public static <T> boolean openAt(ViewSettings<T> settings, JSObject state) {
        SavedState read = SavedState.read(state);
        settings.edit(new StateSettings<T>()).state = read;
        settings.markInitialPlace();
        return read != null;
    }

    @Override
    public void afterOpen(ViewParts<T> view) {
        StatePlugin.restore(view, state);
    }

    /** Applies a state to a view that exists. A state that is damaged warns, and is ignored. */
    public static <T> void restore(ViewParts<T> view, JSObject state) {
        StatePlugin.restore(view, SavedState.read(state));
    }
}

package dev.tealist.plugin.state;

import dev.tealist.browser.Js;
import dev.tealist.interop.OptionReader;
import dev.tealist.interop.Value;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ScrollOptionsReader;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The saved state or the key that a view opens at. */
public final class StateSettings<T> extends PluginSettings<T> {
    private @Nullable SavedState state;

    /** Null unless it opens at a key. It is a function so that an application with no such option links none of that. */
    private @Nullable Function<ViewParts<T>, Plugin<T>> keySeeker;

    private StateSettings() {
        super(Rank.STATE);
    }

    public static <T> void openAtKey(ViewSettings<T> settings, Object key, ScrollRequest how) {
        StateSettings<T> edited = settings.edit(new StateSettings<T>());
        edited.state = null;
        edited.keySeeker = view -> new InitialKey<>(view, key, how);
        settings.namesInitialPlace = true;
    }

    /** Whether this value of {@code initial}, which has no index, names a key. */
    public static boolean namesKey(JSObject initial) {
        return Js.isNil(Js.get(initial, "version"))
                && Js.isNil(Js.get(initial, "row"))
                && !Js.isNil(Js.get(initial, "key"));
    }

    /** For a value of {@code initial} that {@link #namesKey}. */
    public static void openAtKey(ViewSettings<Value> settings, JSObject initial) {
        OptionReader place = new OptionReader("initial", initial);
        openAtKey(settings, new Value(place.named("key").value()), ScrollOptionsReader.readAlignment(place));
        place.warnOfUnknown();
    }

    /** A state that is damaged warns, and is ignored. Then the result is false. */
    public static <T> boolean openAt(ViewSettings<T> settings, JSObject state) {
        SavedState read = SavedState.read(state);
        StateSettings<T> edited = settings.edit(new StateSettings<T>());
        edited.state = read;
        edited.keySeeker = null;
        settings.namesInitialPlace = true;
        return read != null;
    }

    @Override
    public void afterOpen(ViewParts<T> view) {
        StatePlugin.restore(view, state);
        if (keySeeker != null) {
            view.plugins().add(keySeeker.apply(view));
        }
    }

    /** Applies a state to a view that exists. A state that is damaged warns, and is ignored. */
    public static <T> void restore(ViewParts<T> view, JSObject state) {
        StatePlugin.restore(view, SavedState.read(state));
    }
}

package dev.tealist.plugin.framework;

import dev.tealist.engine.Destination;
import dev.tealist.interop.Value;
import dev.tealist.spi.Part;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens a component's view anew, when its {@code resetKey} has changed. */
final class Reopening extends Part<Value> implements ViewSlots.Reopener {
    /** Has a plugin act on its settings as it does for a new view. */
    private final Consumer<PluginSettings<Value>> open;

    Reopening(ViewParts<Value> view) {
        super(view);
        open = settings -> settings.afterOpen(view);
    }

    void reopenAtStart() {
        Plugin<Value> seeker = plugins.at(Rank.INITIAL_KEY);
        if (seeker != null) {
            plugins.remove(seeker);
        }
        scrolling.scrollTo(Destination.start());
        slots.follower.userScrolled(false);
    }

    @Override
    public void reopenAt(@Nullable Destination place) {
        reopenAtStart();
        PluginSettings<Value> state = data.settings().find(Rank.STATE);
        if (place != null) {
            scrolling.cancel();
            navigator.setDestination(place);
        } else if (state != null) {
            open.accept(state);
        }
    }
}

package dev.tealist.view;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.spi.Plugin;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Features that join a view's chain after it has been made, and may leave it before it is destroyed. */
public final class AddOns {
    private AddOns() {}

    public static <T> void attach(Plugin<T> feature) {
        View<T> view = feature.view;
        if (view.destroyed) {
            feature.destroy();
        } else {
            view.features = view.features.and(feature);
            view.invalidate();
        }
    }

    /** If a pass is running, the feature may still be called until it ends. */
    public static <T> void detach(Plugin<T> feature) {
        View<T> view = feature.view;
        if (!view.destroyed && find(view, other -> other == feature) != null) {
            view.features = without(view.features, feature);
            feature.destroy();
            view.invalidate();
        }
    }

    public static <T> @Nullable Plugin<T> find(View<T> view, Predicate<Plugin<T>> matches) {
        for (Plugin<T> link = view.features; link instanceof PluginList<T> pair; link = pair.first) {
            if (matches.test(pair.second)) {
                return pair.second;
            }
        }
        return null;
    }

    /** Throws if the view has an add-on of this kind already. */
    public static <T> void expectNone(View<T> view, String kind, Predicate<Plugin<T>> matches) {
        Faults.expectType(
                view.destroyed || find(view, matches) == null,
                "view",
                Text.join("one with no ", kind),
                Js.of("one that has it"));
    }

    private static <T> PluginList<T> without(PluginList<T> chain, Plugin<T> feature) {
        PluginList<T> earlier = (PluginList<T>) chain.first;
        return chain.second == feature ? earlier : without(earlier, feature).and(chain.second);
    }
}

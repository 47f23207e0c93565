package dev.tealist.dom;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Features that join a view's chain after it has been made, and may leave it before it is destroyed. */
final class AddOns {
    private AddOns() {}

    static <T> void attach(Feature<T> feature) {
        View<T> view = feature.view;
        if (view.destroyed) {
            feature.destroy();
        } else {
            view.features = view.features.and(feature);
            view.invalidate();
        }
    }

    /** If a pass is running, the feature may still be called until it ends. */
    static <T> void detach(Feature<T> feature) {
        View<T> view = feature.view;
        if (!view.destroyed && find(view, other -> other == feature) != null) {
            view.features = without(view.features, feature);
            feature.destroy();
            view.invalidate();
        }
    }

    static <T> @Nullable Feature<T> find(View<T> view, Predicate<Feature<T>> matches) {
        for (Feature<T> link = view.features; link instanceof Features<T> pair; link = pair.first) {
            if (matches.test(pair.second)) {
                return pair.second;
            }
        }
        return null;
    }

    /** Throws if the view has an add-on of this kind already. */
    static <T> void expectNone(View<T> view, String kind, Predicate<Feature<T>> matches) {
        Faults.expectType(
                view.destroyed || find(view, matches) == null,
                "view",
                Text.join("one with no ", kind),
                Js.of("one that has it"));
    }

    private static <T> Features<T> without(Features<T> chain, Feature<T> feature) {
        Features<T> earlier = (Features<T>) chain.first;
        return chain.second == feature ? earlier : without(earlier, feature).and(chain.second);
    }
}

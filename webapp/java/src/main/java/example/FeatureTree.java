package example;

import dev.tealist.TreeOptions;
import dev.tealist.VirtualTree;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.html.HTMLElement;

/** Every feature of the web platform, under one root whose children are fetched when it opens. */
final class FeatureTree {
    record Feature(String id, String name, List<Feature> children) {}

    private static final Feature ROOT = new Feature("web", "The web platform", List.of());

    private FeatureTree() {}

    static void show(HTMLElement host) {
        String url = host.getAttribute("data-url");
        new VirtualTree<>(
                host,
                TreeOptions.of(List.of(ROOT), Feature::id, Feature::name)
                        .label("Web features")
                        .children(Feature::children)
                        .lazyBlocking(ROOT::equals, root -> read(Http.getArray(url)))
                        .expanded(List.of(ROOT.id()))
                        .checkboxes());
    }

    private static List<Feature> read(JSArray<Json> all) {
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < all.getLength(); i++) {
            Json feature = all.get(i);
            features.add(new Feature(feature.getId(), feature.getName(), read(feature.getChildren())));
        }
        return features;
    }

    private interface Json extends JSObject {
        @JSProperty
        String getId();

        @JSProperty
        String getName();

        @JSProperty
        JSArray<Json> getChildren();
    }
}

package example;

import dev.tealist.Theme;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Starts each of the examples that the page has an element for. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Theme.add();
        showIn("shop", Shop::show);
        showIn("cities", CityTable::show);
        showIn("features", FeatureTree::show);
    }

    private static void showIn(String id, Consumer<HTMLElement> example) {
        HTMLElement host = HTMLDocument.current().getElementById(id);
        if (host != null) {
            example.accept(host);
        }
    }
}

package example;

import dev.tealist.CollectionOptions;
import dev.tealist.IndexedCollection;
import dev.tealist.Query;
import dev.tealist.Reply;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.dom.html.HTMLElement;

/** Shows a made-up stock of teas, which it hands out late and in pages, as a server would. */
final class Shop {
    record Tea(String origin, String name) {}

    private static final int PAGE = 40;
    private static final int LATENCY_MS = 150;

    private final IndexedCollection<Tea> stock = new IndexedCollection<>(
            teas(), new CollectionOptions<Tea>().searchIn(Tea::origin).searchIn(Tea::name));

    private Shop() {}

    static void show(HTMLElement parent) {
        new SearchableList<>(parent, new Shop()::find, Tea::origin, Tea::name);
    }

    private void find(String search, @Nullable Tea last, Reply<Tea> reply) {
        List<Tea> found = stock.query(new Query().search(search));
        int from = last == null ? 0 : found.indexOf(last) + 1;
        List<Tea> page = found.subList(from, Math.min(found.size(), from + PAGE));
        reply.resolveWith(new JSPromise<List<Tea>>(
                (resolve, reject) -> Window.setTimeout(() -> resolve.accept(page), LATENCY_MS)));
    }

    private static List<Tea> teas() {
        List<Tea> teas = new ArrayList<>();
        for (String origin :
                List.of("Açores", "Assam", "Darjeeling", "Fújiàn", "Kericho", "Rize", "Shizuoka", "Yúnnán")) {
            for (String kind : List.of("Black", "Green", "Oolong", "White")) {
                for (int lot = 1; lot <= 25; lot++) {
                    teas.add(new Tea(origin, kind + " tea from " + origin + ", lot " + lot));
                }
            }
        }
        return teas;
    }
}

package dev.tealist.sample;

import dev.tealist.ListOptions;
import dev.tealist.Source;
import dev.tealist.TreeOptions;
import dev.tealist.VirtualList;
import dev.tealist.VirtualTree;
import dev.tealist.types.Edge;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.interop.Async;
import org.teavm.interop.AsyncCallback;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** Views whose loaders block, as a TeaVM application's requests do. */
final class BlockingSample {
    private BlockingSample() {}

    static void show(HTMLElement host, String kind, Consumer<String> log) {
        switch (kind) {
            case "edges" ->
                new VirtualList<>(
                        host,
                        ListOptions.of(List.of(10))
                                .loadAfterBlocking(last -> last < 15 ? fetch(last + 1, 3) : List.of())
                                .loadBeforeBlocking(first -> {
                                    fetch(0, 0);
                                    throw new IOException("offline");
                                })
                                .onLoadError((target, error) -> log.accept(target + " " + error.getMessage())));
            case "pages" ->
                new VirtualList<>(
                                host,
                                ListOptions.of(Source.blocking(
                                        (start, count) -> new Source.Page<>(fetch(start, count), 5000))))
                        .scrollToEnd();
            case "null" ->
                new VirtualList<>(
                        host,
                        ListOptions.of(Source.<Integer>blocking((start, count) -> new Source.Page<>(null, 5)))
                                .onLoadError((target, error) -> log.accept(error.getMessage())));
            case "tree" -> {
                var tree = new VirtualTree<>(
                        host,
                        TreeOptions.of(List.of(1, 2), node -> node, String::valueOf)
                                .lazyBlocking(node -> node < 10, node -> fetch(node == 1 ? 10 : 1, 2))
                                .onLoadError((key, error) -> log.accept(key + " " + error.getMessage())));
                tree.expand(1, () -> tree.expand(2));
            }
            case "abort" -> {
                var list = new VirtualList<>(host, ListOptions.of(List.of(1)));
                list.setOptions(options -> options.loadAfterBlocking(last -> {
                    if (last == 1) {
                        Window.setTimeout(() -> list.setItems(List.of(2), Edge.START), 50);
                    }
                    try {
                        Thread.sleep(last == 1 ? 60_000 : 1);
                    } catch (InterruptedException e) {
                        log.accept("interrupted");
                    }
                    return last == 1 ? List.of(-1) : List.of();
                }));
            }
            default ->
                new VirtualList<>(
                        host,
                        ListOptions.of(List.of(1, 2, 3))
                                .render((row, item) ->
                                        row.setTextContent(String.valueOf(item == 2 ? fetch(0, 1) : item))));
        }
    }

    @Async
    private static native List<Integer> fetch(int start, int count);

    @SuppressWarnings("UnusedMethod") // TeaVM calls it for the method above.
    private static void fetch(int start, int count, AsyncCallback<List<Integer>> callback) {
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            numbers.add(start + i);
        }
        Window.setTimeout(() -> callback.complete(numbers), 10);
    }
}

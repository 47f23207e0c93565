package dev.tealist.sample;

import dev.tealist.ListOptions;
import dev.tealist.RowSelection;
import dev.tealist.SelectionOptions;
import dev.tealist.Source;
import dev.tealist.TableOptions;
import dev.tealist.TreeOptions;
import dev.tealist.VirtualList;
import dev.tealist.VirtualTable;
import dev.tealist.VirtualTree;
import dev.tealist.types.Align;
import dev.tealist.types.Follow;
import dev.tealist.types.Navigation;
import dev.tealist.types.SelectionValue;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.teavm.jso.dom.html.HTMLElement;

/** A table over a server's orders, and a chat, with the options for data that the application owns. */
final class DeskSample {
    private record Order(long id) {}

    private DeskSample() {}

    static void showOrders(HTMLElement host, Consumer<String> log) {
        var table = new VirtualTable<>(
                host,
                TableOptions.of(source(0))
                        .key(Order::id)
                        .keepRows(true)
                        .errorText("Failed")
                        .locale("de")
                        .startAtKey(40, Align.START, 0)
                        .rowHeight(30)
                        .column("id", Order::id, column -> column.group("Order").className("number"))
                        .column("secret", Order::id, column -> column.hidden(true))
                        .detail(
                                order -> order.id() == 41,
                                (panel, order) -> panel.setTextContent("About " + order.id()))
                        .onLoadError((target, error) -> log.accept(error.getMessage())));
        RowSelection selection = table.addSelection(new SelectionOptions<Order>()
                .checkboxes()
                .selectAllLabel("Alle")
                .navigation(Navigation.CELL)
                .onChange(changed -> log.accept(changed.value() + " " + changed.isPending()))
                .onActivate((order, index) -> table.setSource(source(1))));
        selection.set(SelectionValue.except(List.of(42L)));
        host.addEventListener("focus-cell", event -> table.focusCell(43, 0));
    }

    static void showChat(HTMLElement host) {
        var chat = new VirtualList<>(
                host,
                ListOptions.of(orders(0, 50))
                        .itemSize(30)
                        .startAtEnd()
                        .hasMore(false, true)
                        .follow((added, atEnd) -> Follow.START));
        chat.append(orders(50, 5));
        chat.setOptions(options -> options.hasMore(false, false));
        host.addEventListener("ask", event -> chat.append(orders(55, 2)));
    }

    static void showPopup(HTMLElement host, HTMLElement field, HTMLElement treeHost, Consumer<String> log) {
        var popup = new VirtualList<>(host, ListOptions.of(List.of("Assam", "Sencha")));
        popup.addSelection(new SelectionOptions<String>().input(field).onActivate((tea, index) -> log.accept(tea)));
        var tree = new VirtualTree<>(treeHost, TreeOptions.of(orders(0, 500), Order::id, Order::toString));
        tree.focus(300);
        log.accept(tree.indexOfNode(tree.elementAt(300)) + " "
                + tree.visibleRange().last());
    }

    /** Its pages are shifted by this many, as under Spring's one-indexed parameters. */
    private static Source<Order> source(int shift) {
        return Source.blocking(
                (start, count) -> new Source.Page<>(orders(start + shift * count, count), 1000, start + shift * count));
    }

    private static List<Order> orders(int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(id -> new Order(id))
                .toList();
    }
}

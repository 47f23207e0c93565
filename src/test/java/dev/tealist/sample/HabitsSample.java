package dev.tealist.sample;

import dev.tealist.Column;
import dev.tealist.ListOptions;
import dev.tealist.RowSelection;
import dev.tealist.SelectionOptions;
import dev.tealist.TableOptions;
import dev.tealist.VirtualList;
import dev.tealist.VirtualTable;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Sort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.teavm.jso.dom.html.HTMLElement;

/** What an ordinary Java application expects of the API. */
final class HabitsSample {
    private interface Named {
        String name();
    }

    private record Tea(long id, String name) implements Named {}

    private HabitsSample() {}

    static void showTeas(HTMLElement host, String state, Consumer<String> log) {
        var teas = new ArrayDeque<Tea>();
        IntStream.range(0, 500).forEach(id -> teas.add(new Tea(id, "Tea " + id)));
        ElementAction<Named> renderName = (cell, named) -> cell.setTextContent(named.name());
        Column<Named> name = Column.<Named>of("name", Named::name).render(renderName);
        var options = TableOptions.of(teas)
                .key(Tea::id)
                .column("id", Tea::id, column -> column.format(tea -> "#" + tea.id()))
                .columns(name)
                .sort(Sort.descending("id"));
        var table = new VirtualTable<>(host, options.restore(state));
        RowSelection selection = table.addSelection(new SelectionOptions<Tea>().multiple());
        selection.set(Set.of(7));
        log.accept(selection.keys().equals(List.of(7L)) + " "
                + table.selectedItems().get(0).name() + " " + table.saveState());
        host.addEventListener("narrow", event -> table.setOptions(next -> next.columns(Column.of("id", Tea::id))));
    }

    static void showFailingRow(HTMLElement host) {
        new VirtualList<>(host, ListOptions.ofCount(1).render((row, index) -> {
            throw new IllegalStateException("no row", new ArithmeticException("the cause"));
        }));
    }

    static void showNullDereference(HTMLElement host, Consumer<String> log) {
        List<Tea> none = new ArrayList<>();
        none.add(null);
        new VirtualList<>(
                host,
                ListOptions.of(List.of(1L))
                        .loadAfterBlocking(last -> {
                            Thread.sleep(1);
                            return List.of(none.get(0).id);
                        })
                        .onLoadError((target, error) -> log.accept("failed at " + target)));
    }
}

package dev.tealist;

import dev.tealist.data.JavaItems;
import dev.tealist.types.Sort;
import dev.tealist.widget.table.TableLayout;
import dev.tealist.widget.table.TableSettings;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A real table with a sticky head, and only a screenful of its rows and columns in the page.
 *
 * <pre>{@code
 * var table = new VirtualTable<>(host, TableOptions.of(cities)
 *         .columns(List.of(
 *                 Column.of("name", City::name).pinned(Edge.START).sortable(),
 *                 Column.of("country", City::country))));
 * }</pre>
 */
public class VirtualTable<T> extends VirtualView<T> {
    /** Shows a table in the host. */
    public VirtualTable(HTMLElement host, TableOptions<T> options) {
        super(host, options, TableLayout::new);
    }

    /** What it is sorted by now. */
    public List<Sort> sort() {
        return List.of(table().sort());
    }

    /** Like {@link #scrollToCell(int, int, ScrollOptions)}, at once. */
    public void scrollToCell(int row, int column) {
        scrollToCell(row, column, new ScrollOptions());
    }

    /** Shows a cell clear of the head and the pinned columns. The column is its index among those given. */
    public void scrollToCell(int row, int column, ScrollOptions options) {
        table().checkColumn(column);
        handle().scrollToIndex(row, options.request);
        table().scrollToColumn(column, options.request);
    }

    /**
     * Moves the focus to a cell, and shows it. Row -1 is the titles. It needs a selection with {@link
     * SelectionOptions#navigation} by cell.
     */
    public void focusCell(int row, int column) {
        table().focusCell(row, column);
    }

    /** Changes the options that {@code edit} sets, and leaves the rest. If it throws, nothing changes. */
    public void setOptions(Consumer<TableOptions<T>> edit) {
        TableOptions<T> options =
                new TableOptions<>((TableSettings<T>) handle().copySettings(), new JavaItems<>(List.of()));
        edit.accept(options);
        handle().setSettings(options.settings.copy());
    }

    private TableLayout<T> table() {
        return (TableLayout<T>) handle().layout();
    }
}

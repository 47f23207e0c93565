package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.browser.Checks;
import dev.tealist.types.Callbacks.CellBuilder;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Edge;
import dev.tealist.widget.table.ColumnSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of a {@link VirtualTable}'s columns. A table copies it. */
public final class Column<T> {
    final String field;
    final Function<? super T, ? extends @Nullable Object> value;
    private final List<Consumer<ColumnSettings<T>>> edits = new ArrayList<>();

    private Column(String field, Function<? super T, ? extends @Nullable Object> value) {
        this.field = field;
        this.value = value;
    }

    /** It shows the value as text, and sorts by it: numbers and booleans as such, null last, and the rest as text. */
    public static <T> Column<T> of(String field, Function<? super T, ? extends @Nullable Object> value) {
        return new Column<>(field, value);
    }

    /** By default the field. */
    public Column<T> title(String title) {
        return with(column -> column.setTitle(title));
    }

    /** By default a share of the free width. */
    public Column<T> width(double width) {
        Checks.extent("width", width);
        return with(column -> column.setWidth(width));
    }

    public Column<T> pinned(Edge edge) {
        return with(column -> column.setPinned(edge));
    }

    public Column<T> sortable() {
        return with(column -> column.setSortable(true));
    }

    public Column<T> resizable() {
        return with(column -> column.setResizable(true));
    }

    /**
     * Builds a cell's inner structure once. When every column that renders has this, rows and cells are recycled, and
     * columns that are given the same object share their cells.
     */
    public Column<T> create(CellBuilder create) {
        return with(column -> column.setCreate(cell -> Guard.run(() -> create.build(cell)), create));
    }

    /** Fills a cell, which is empty unless there is {@link #create}. */
    public Column<T> render(ElementAction<T> render) {
        return with(column ->
                column.setRender((cell, item, index) -> Guard.run(() -> render.apply(cell, item)), false));
    }

    /** Like {@link #render}, but a row is also rendered again when its index changes. */
    public Column<T> renderIndexed(Renderer<T> render) {
        return with(column ->
                column.setRender((cell, item, index) -> Guard.run(() -> render.render(cell, item, index)), true));
    }

    ColumnSettings<T> settings() {
        ColumnSettings<T> column = new ColumnSettings<>(
                field, (cell, item, index) -> cell.setTextContent(Guard.get(() -> textOf(item), "")));
        edits.forEach(edit -> edit.accept(column));
        return column;
    }

    private String textOf(T item) {
        Object shown = value.apply(item);
        return shown == null ? "" : shown.toString();
    }

    private Column<T> with(Consumer<ColumnSettings<T>> edit) {
        edits.add(edit);
        return this;
    }
}

package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.adapter.JavaValues;
import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.types.Align;
import dev.tealist.types.Callbacks.CellBuilder;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Edge;
import dev.tealist.widget.table.ColumnSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One of a {@link VirtualTable}'s columns. A table copies it.
 *
 * <pre>{@code
 * var name = Column.of("name", Person::name).title("Name").width(200).sortable();
 * }</pre>
 */
public final class Column<T> {
    final String field;
    final Function<? super T, ? extends @Nullable Object> value;
    private Function<? super T, ? extends @Nullable Object> shown;
    private final List<Consumer<ColumnSettings<T>>> edits = new ArrayList<>();

    private Column(String field, Function<? super T, ? extends @Nullable Object> value) {
        this.field = field;
        this.value = value;
        shown = value;
    }

    /** It shows the value as text, and sorts by it. Whatever is {@link Comparable} goes by its own order, and null last. */
    public static <T> Column<T> of(String field, Function<? super T, ? extends @Nullable Object> value) {
        return new Column<>(field, value);
    }

    /**
     * Like {@link #of(String, Function)}, for a lambda that more calls follow. Java infers no type through such a chain,
     * so the class names it: {@code Column.of(Person.class, "name", p -> p.name()).sortable()}.
     */
    public static <T> Column<T> of(Class<T> type, String field, Function<? super T, ? extends @Nullable Object> value) {
        return new Column<>(field, value);
    }

    /** Like {@link #of(String, Function)}, with the order of the values. The comparator is not given null. */
    public static <T, V> Column<T> of(
            String field, Function<? super T, ? extends @Nullable V> value, Comparator<? super V> order) {
        return new Column<T>(field, value)
                .with(column -> column.setReader(JavaValues.reader(value, order), value, order));
    }

    /** By default the field. */
    public Column<T> title(String title) {
        return with(column -> column.setTitle(title));
    }

    /** Neighbours that have the same group share a heading with this text. */
    public Column<T> group(String heading) {
        return with(column -> column.group = heading);
    }

    /** A hidden column keeps its width and its place in the sort. */
    public Column<T> hidden(boolean hidden) {
        return with(column -> column.hidden = hidden);
    }

    /** The classes of its title, its cells and its footer, with spaces between them. */
    public Column<T> className(String names) {
        return with(column -> column.className = names);
    }

    /** The text that a cell shows for an item. The column still sorts by its value. */
    public Column<T> format(Function<? super T, String> text) {
        shown = text;
        return this;
    }

    /** By default a share of the free width. */
    public Column<T> width(double width) {
        Checks.extent("width", width);
        return with(column -> column.width = width);
    }

    /** The least that it gets as its share, or can be resized to. */
    public Column<T> minWidth(double width) {
        Checks.extent("minWidth", width);
        return with(column -> column.minWidth = width);
    }

    /** The most that it gets as its share, or can be resized to. */
    public Column<T> maxWidth(double width) {
        Checks.extent("maxWidth", width);
        return with(column -> column.maxWidth = width);
    }

    /** How the text of its title, its cells and its footer is aligned: at the start, the centre or the end. */
    public Column<T> align(Align align) {
        Faults.expectType(align != Align.NEAREST, "align", "one of START, CENTER, END", Js.of("NEAREST"));
        return with(column -> column.align = align);
    }

    /** Fills the title's cell. The button that sorts and the handle that resizes are added beside that. */
    public Column<T> renderHeader(CellBuilder render) {
        return with(column -> column.setRenderHeader(cell -> Guard.run(() -> render.build(cell)), render));
    }

    /** Fills its cell in a foot that sticks. It is called again, with the cell emptied, after each change of data. */
    public Column<T> renderFooter(CellBuilder render) {
        return with(column -> column.renderFooter = cell -> Guard.run(() -> render.build(cell)));
    }

    /** It stays at that edge as the table scrolls sideways. */
    public Column<T> pinned(Edge edge) {
        return with(column -> column.pinned = edge);
    }

    /** Lets the user sort by this column, from its header. */
    public Column<T> sortable() {
        return with(column -> column.sortable = true);
    }

    /** Lets the user change this column's width, by pointer or by keyboard. */
    public Column<T> resizable() {
        return with(column -> column.resizable = true);
    }

    /**
     * Builds a cell's inner structure once. When every column that renders has this, rows and cells are recycled, and
     * columns that are given the same object share their cells.
     */
    public Column<T> create(CellBuilder create) {
        return with(column -> column.setCreate(cell -> Guard.run(() -> create.build(cell)), create));
    }

    /** Fills a cell, which is empty unless there is {@link #create}. */
    public Column<T> render(ElementAction<? super T> render) {
        return with(column ->
                column.setRender((cell, item, index) -> Guard.run(() -> render.apply(cell, item)), false, render));
    }

    /** Like {@link #render}, but a row is also rendered again when its index changes. */
    public Column<T> renderIndexed(Renderer<? super T> render) {
        return with(column -> column.setRender(
                (cell, item, index) -> Guard.run(() -> render.render(cell, item, index)), true, render));
    }

    ColumnSettings<T> settings() {
        Function<? super T, ? extends @Nullable Object> text = shown;
        ColumnSettings<T> column = new ColumnSettings<>(
                field, item -> Guard.get(() -> textOf(text.apply(item)), ""), JavaValues.reader(value));
        column.setReader(JavaValues.reader(value), value, null);
        column.hasPlainValue = item -> Guard.get(() -> JavaValues.isPlain(text.apply(item)), false);
        edits.forEach(edit -> edit.accept(column));
        return column;
    }

    private static String textOf(@Nullable Object shown) {
        return shown == null ? "" : shown.toString();
    }

    private Column<T> with(Consumer<ColumnSettings<T>> edit) {
        edits.add(edit);
        return this;
    }
}

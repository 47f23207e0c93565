package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Items;
import dev.tealist.query.Datum;
import dev.tealist.types.Align;
import dev.tealist.types.Callbacks.CellBuilder;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Edge;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One of a table's columns, as both APIs hand it over. Its callbacks never throw. */
public final class ColumnSettings<T> {
    // The limits of resizing, unless the column has its own.
    static final double NARROWEST = 24;
    static final double WIDEST = 10_000;

    final String field;
    String title;

    /** It has been given a title, and does not go by its field's name. */
    private boolean titled;

    public boolean hidden;
    public String className = "";

    /** The heading that it shares with its neighbours. */
    public @Nullable String group;

    public double width = Double.NaN;
    public double minWidth = Double.NaN;
    public double maxWidth = Double.NaN;

    public @Nullable Align align;

    @Nullable
    CellBuilder renderHeader;

    public @Nullable CellBuilder renderFooter;

    /** What it sorts by. */
    Function<T, Datum> reader;

    /** Warns if no item has its field. Null if it does not go by its field. */
    @Nullable
    Consumer<Items<T>> fieldCheck;

    // The functions as the user gave them, which tell whether a column that is given again has changed.
    private @Nullable Object originalRender;
    private @Nullable Object originalHeader;
    private @Nullable Object originalValue;
    private @Nullable Object originalOrder;

    public @Nullable Edge pinned;

    public boolean sortable;
    public boolean resizable;
    Renderer<T> render;

    /** The value, as a column with no renderer of its own shows it. */
    final Function<T, String> text;

    /** Whether the value is a text, a number or a date. */
    public Predicate<T> hasPlainValue = item -> false;

    /** Its cells hold nothing but text. */
    boolean plain = true;

    @Nullable
    CellBuilder create;

    /** What {@link #create} was made from. Columns that have the same can take each other's cells. */
    @Nullable
    Object structure;

    boolean renderUsesIndex;

    public ColumnSettings(String field, Function<T, String> text, Function<T, Datum> reader) {
        this.reader = reader;
        this.field = field;
        title = field;
        render = (cell, item, index) -> Dom.setText(cell, text.apply(item));
        this.text = text;
    }

    public void setTitle(String text) {
        title = text;
        titled = true;
    }

    /** Whether what {@code renderHeader} makes stands for the title. */
    boolean rendersTitle() {
        return renderHeader != null && !titled;
    }

    /** {@code structure} is what the user gave. Columns that were given the same can reuse each other's cells. */
    public void setCreate(CellBuilder builder, Object structure) {
        create = builder;
        this.structure = structure;
    }

    public void setRender(Renderer<T> renderer, boolean usesIndex, Object original) {
        originalRender = original;
        render = renderer;
        renderUsesIndex = usesIndex;
        plain = false;
    }

    public void setRenderHeader(CellBuilder renderer, Object original) {
        renderHeader = renderer;
        originalHeader = original;
    }

    /** {@code value} and {@code order} are the user's functions that the reader was made from. */
    public void setReader(Function<T, Datum> next, @Nullable Object value, @Nullable Object order) {
        reader = next;
        originalValue = value;
        originalOrder = order;
    }

    double narrowest() {
        return Double.isNaN(minWidth) ? Math.min(NARROWEST, widest()) : minWidth;
    }

    double widest() {
        return Double.isNaN(maxWidth) ? WIDEST : maxWidth;
    }

    /** Plain cells are never alike: writing their text again costs no more than asking, and disturbs nothing. */
    boolean hasCellsLike(ColumnSettings<T> other) {
        return !plain && isSame(originalRender, other.originalRender) && isSame(structure, other.structure);
    }

    boolean hasHeaderOf(ColumnSettings<T> other) {
        return isSame(originalHeader, other.originalHeader)
                && titled == other.titled
                && sortable == other.sortable
                && Js.sameText(title, other.title);
    }

    boolean sortsLike(ColumnSettings<T> other) {
        return isSame(originalValue, other.originalValue) && isSame(originalOrder, other.originalOrder);
    }

    private static boolean isSame(@Nullable Object one, @Nullable Object other) {
        return one == null ? other == null : one.equals(other);
    }

    boolean mayHaveControls() {
        return !plain || create != null || sortable || resizable || renderHeader != null || renderFooter != null;
    }

    boolean reusesCells() {
        return plain || create != null;
    }

    boolean takesCellsOf(ColumnSettings<?> other) {
        return structure == null ? plain && other.plain && other.structure == null : structure.equals(other.structure);
    }
}

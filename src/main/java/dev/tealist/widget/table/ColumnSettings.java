package dev.tealist.widget.table;

import dev.tealist.types.Callbacks.CellBuilder;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Edge;
import org.jspecify.annotations.Nullable;

/** One of a table's columns, as both APIs hand it over. Its callbacks never throw. */
public final class ColumnSettings<T> {
    public final String field;
    public String title;
    public double width = Double.NaN;
    public @Nullable Edge pinned;
    public boolean sortable;
    public boolean resizable;
    public Renderer<T> render;

    /** Its cells hold nothing but text. */
    public boolean plain = true;

    public @Nullable CellBuilder create;

    /** What {@link #create} was made from. Columns that have the same can take each other's cells. */
    public @Nullable Object structure;

    public boolean renderUsesIndex;

    public ColumnSettings(String field, Renderer<T> asText) {
        this.field = field;
        title = field;
        render = asText;
    }

    public boolean reusesCells() {
        return plain || create != null;
    }

    public boolean takesCellsOf(ColumnSettings<?> other) {
        return structure == null ? plain && other.plain && other.structure == null : structure.equals(other.structure);
    }
}

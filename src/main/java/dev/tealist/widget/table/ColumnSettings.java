package dev.tealist.widget.table;

import dev.tealist.types.Callbacks.CellBuilder;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Edge;
import org.jspecify.annotations.Nullable;

/** One of a table's columns, as both APIs hand it over. Its callbacks never throw. */
public final class ColumnSettings<T> {
    final String field;
    String title;
    double width = Double.NaN;

    @Nullable
    Edge pinned;

    boolean sortable;
    boolean resizable;
    Renderer<T> render;

    /** Its cells hold nothing but text. */
    boolean plain = true;

    @Nullable
    CellBuilder create;

    /** What {@link #create} was made from. Columns that have the same can take each other's cells. */
    @Nullable
    Object structure;

    boolean renderUsesIndex;

    public ColumnSettings(String field, Renderer<T> asText) {
        this.field = field;
        title = field;
        render = asText;
    }

    /** {@code structure} is what the user gave. Columns that were given the same can reuse each other's cells. */
    public void setCreate(CellBuilder builder, Object structure) {
        create = builder;
        this.structure = structure;
    }

    public void setRender(Renderer<T> renderer, boolean usesIndex) {
        render = renderer;
        renderUsesIndex = usesIndex;
        plain = false;
    }

    boolean reusesCells() {
        return plain || create != null;
    }

    public boolean takesCellsOf(ColumnSettings<?> other) {
        return structure == null ? plain && other.plain && other.structure == null : structure.equals(other.structure);
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public void setWidth(double width) {
        this.width = width;
    }

    public void setPinned(Edge pinned) {
        this.pinned = pinned;
    }

    public void setSortable(boolean sortable) {
        this.sortable = sortable;
    }

    public void setResizable(boolean resizable) {
        this.resizable = resizable;
    }
}

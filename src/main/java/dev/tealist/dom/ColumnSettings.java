package dev.tealist.dom;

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

    /** Its cells hold nothing but text, so they can be reused. */
    public boolean plain = true;

    public boolean renderUsesIndex;

    public ColumnSettings(String field, Renderer<T> asText) {
        this.field = field;
        title = field;
        render = asText;
    }
}

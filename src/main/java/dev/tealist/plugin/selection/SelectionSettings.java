package dev.tealist.plugin.selection;

import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** A selection's options, as both APIs hand them over. Its callbacks never throw. */
public final class SelectionSettings<T> {
    boolean multiple;
    public boolean byCell;
    public boolean checkboxes;
    public String selectAllLabel = "Select all";
    public @Nullable String refusalText;
    public @Nullable HTMLElement field;

    @Nullable
    Function<T, String> text;

    @Nullable
    Predicate<T> disabled;

    public @Nullable Runnable onChange;

    @Nullable
    ObjIntConsumer<T> onActivate;

    SelectionSettings() {}

    public SelectionSettings(
            boolean multiple,
            @Nullable Function<T, String> text,
            @Nullable Predicate<T> disabled,
            @Nullable ObjIntConsumer<T> onActivate) {
        this.multiple = multiple;
        this.text = text;
        this.disabled = disabled;
        this.onActivate = onActivate;
    }
}

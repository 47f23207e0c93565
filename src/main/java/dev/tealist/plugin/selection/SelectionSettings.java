package dev.tealist.plugin.selection;

import dev.tealist.browser.Copyable;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** A selection's options, as both APIs hand them over. Its callbacks never throw. */
public final class SelectionSettings<T> extends Copyable {
    public boolean multiple;
    public boolean byCell;
    public boolean checkboxes;
    public String selectAllLabel = "Select all";
    public @Nullable String refusalText;
    public @Nullable HTMLElement field;

    public @Nullable Function<T, String> text;

    public @Nullable Predicate<T> disabled;

    public @Nullable Runnable onChange;

    public @Nullable ObjIntConsumer<T> onActivate;
}

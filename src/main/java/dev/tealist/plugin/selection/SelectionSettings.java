package dev.tealist.plugin.selection;

import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A selection's options, as both APIs hand them over. Its callbacks never throw. */
public final class SelectionSettings<T> {
    public boolean multiple;
    public @Nullable Function<T, String> text;
    public @Nullable Predicate<T> disabled;
    public @Nullable Runnable onChange;
    public @Nullable ObjIntConsumer<T> onActivate;
}

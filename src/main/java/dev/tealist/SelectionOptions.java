package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.plugin.selection.SelectionSettings;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options of {@link VirtualView#addSelection}. */
public final class SelectionOptions<T> {
    private boolean multiple;
    private @Nullable Function<? super T, String> text;
    private @Nullable Predicate<? super T> disabled;
    private @Nullable ObjIntConsumer<? super T> onActivate;

    @Nullable
    Consumer<RowSelection> onChange;

    /** Lets more than one row be selected. */
    public SelectionOptions<T> multiple() {
        multiple = true;
        return this;
    }

    /** Turns type-ahead on. */
    public SelectionOptions<T> text(Function<? super T, String> text) {
        this.text = text;
        return this;
    }

    /** The user cannot select such an item, and the keyboard passes over it. */
    public SelectionOptions<T> disabled(Predicate<? super T> isDisabled) {
        disabled = isDisabled;
        return this;
    }

    /** Called when the selection changes. */
    public SelectionOptions<T> onChange(Consumer<RowSelection> listener) {
        onChange = listener;
        return this;
    }

    /** For Enter and a double click. It gets the item and its index. */
    public SelectionOptions<T> onActivate(ObjIntConsumer<? super T> listener) {
        onActivate = listener;
        return this;
    }

    SelectionSettings<T> settings() {

        var textOf = text;
        var isDisabled = disabled;
        var activate = onActivate;
        return new SelectionSettings<>(
                multiple,
                textOf == null ? null : item -> Guard.get(() -> textOf.apply(item), ""),
                isDisabled == null ? null : item -> Guard.get(() -> isDisabled.test(item), false),
                activate == null ? null : (item, index) -> Guard.run(() -> activate.accept(item, index)));
    }
}

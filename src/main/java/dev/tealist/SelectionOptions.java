package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.plugin.selection.SelectionSettings;
import dev.tealist.types.Navigation;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The options of {@link VirtualView#addSelection}. */
public final class SelectionOptions<T> {
    private final SelectionSettings<T> settings = new SelectionSettings<>();

    @Nullable
    Consumer<RowSelection> onChange;

    /** Lets more than one row be selected. */
    public SelectionOptions<T> multiple() {
        settings.multiple = true;
        return this;
    }

    /** Gives each row a checkbox, and a table's head one for all. A click then toggles a row, and more than one can be selected. */
    public SelectionOptions<T> checkboxes() {
        settings.checkboxes = true;
        return multiple();
    }

    /** The accessible name of the checkbox for all. By default "Select all". */
    public SelectionOptions<T> selectAllLabel(String label) {
        settings.selectAllLabel = label;
        return this;
    }

    /** What the user is told when a range is too long or cannot be loaded. By default an English sentence. */
    public SelectionOptions<T> refusalText(String text) {
        settings.refusalText = text;
        return this;
    }

    /** By default by row. Only a table can be navigated by cell. */
    public SelectionOptions<T> navigation(Navigation by) {
        settings.byCell = by == Navigation.CELL;
        return this;
    }

    /** Makes the view this field's combobox popup. The focus stays in the field, whose arrows and Enter drive the view. */
    public SelectionOptions<T> input(HTMLElement input) {
        settings.field = input;
        return this;
    }

    /** Turns type-ahead on. */
    public SelectionOptions<T> text(Function<? super T, String> text) {
        settings.text = item -> Guard.get(() -> text.apply(item), "");
        return this;
    }

    /** The user cannot select such an item, and the keyboard passes over it. */
    public SelectionOptions<T> disabled(Predicate<? super T> isDisabled) {
        settings.disabled = item -> Guard.get(() -> isDisabled.test(item), true);
        return this;
    }

    /** Called when the selection changes. */
    public SelectionOptions<T> onChange(Consumer<RowSelection> listener) {
        onChange = listener;
        return this;
    }

    /** For Enter and a double click. It gets the item and its index. */
    public SelectionOptions<T> onActivate(ObjIntConsumer<? super T> listener) {
        settings.onActivate = (item, index) -> Guard.run(() -> listener.accept(item, index));
        return this;
    }

    @SuppressWarnings("unchecked")
    SelectionSettings<T> settings() {
        return (SelectionSettings<T>) settings.copyInto(new SelectionSettings<>());
    }
}

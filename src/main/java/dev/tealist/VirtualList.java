package dev.tealist;

import dev.tealist.data.Items;
import dev.tealist.dom.Feature;
import dev.tealist.dom.Notifier;
import dev.tealist.dom.Settings;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A list of any length with only a screenful of rows in the page.
 *
 * <pre>{@code
 * var list = new VirtualList<>(host, ListOptions.of(people)
 *         .key(Person::id)
 *         .render((row, person) -> row.setTextContent(person.name())));
 * list.scrollToIndex(5_000);
 * }</pre>
 */
public class VirtualList<T> extends VirtualView<T> {
    public VirtualList(HTMLElement host, ListOptions<T> options) {
        this(host, options.settings.copy(), options.firstItems());
    }

    /** Internal. */
    protected VirtualList(HTMLElement host, Settings<T> settings, Items<T> items) {
        super(host, settings, items);
        view.features = new Feature[] {new Notifier(view)};
    }

    /** Changes the options that {@code edit} sets, and leaves the rest. If it throws, nothing changes. */
    public void setOptions(Consumer<ListOptions<T>> edit) {
        ListOptions<T> options = new ListOptions<>(copySettings());
        edit.accept(options);
        configure(options.settings.copy());
    }
}

package dev.tealist;

import dev.tealist.data.JavaItems;
import dev.tealist.widget.list.ListLayout;
import java.util.List;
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
    /** Shows a list in the host. */
    public VirtualList(HTMLElement host, ListOptions<T> options) {
        super(host, options, ListLayout::new);
    }

    /** Changes the options that {@code edit} sets, and leaves the rest. If it throws, nothing changes. */
    public void setOptions(Consumer<ListOptions<T>> edit) {
        ListOptions<T> options = new ListOptions<>(handle().copySettings(), new JavaItems<>(List.of()));
        edit.accept(options);
        handle().setSettings(options.settings.copy());
    }
}

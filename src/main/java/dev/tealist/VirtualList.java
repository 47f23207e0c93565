package dev.tealist;

import dev.tealist.data.Grouping;
import dev.tealist.data.Items;
import dev.tealist.dom.Animating;
import dev.tealist.dom.Features;
import dev.tealist.dom.Following;
import dev.tealist.dom.Groups;
import dev.tealist.dom.Settings;
import dev.tealist.dom.Sticking;
import dev.tealist.dom.Trip;
import dev.tealist.engine.Destination;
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
        compose(new Features<>(new Groups<>(view), new Sticking<>(view))
                .and(new Following<>(view))
                .and(new Animating<>(view)));
    }

    /** Changes the options that {@code edit} sets, and leaves the rest. If it throws, nothing changes. */
    public void setOptions(Consumer<ListOptions<T>> edit) {
        ListOptions<T> options = new ListOptions<>(copySettings());
        edit.accept(options);
        configure(options.settings.copy());
    }

    /** Scrolls to a group's header. For an unknown group nothing moves, and {@link ScrollOptions#onDone} gets false. */
    public void scrollToGroup(Object group, ScrollOptions options) {
        travelToGroup(group, options.trip);
    }

    /** Internal. */
    protected final void travelToGroup(Object group, Trip trip) {
        Grouping<T> grouping = view.settings.grouping;
        int index = grouping == null ? -1 : grouping.startOf(view.items, group);
        if (index < 0) {
            trip.finish(false);
        } else {
            view.travel.start(Destination.group(index, trip.align, trip.offset), trip);
        }
    }
}

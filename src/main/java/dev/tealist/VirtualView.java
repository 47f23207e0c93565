package dev.tealist;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Counted;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.data.PagedItems;
import dev.tealist.engine.Destination;
import dev.tealist.plugin.find.FindPlugin;
import dev.tealist.plugin.listeners.ListenerPlugin;
import dev.tealist.plugin.loading.EdgeLoadPlugin;
import dev.tealist.plugin.loading.PageLoadPlugin;
import dev.tealist.plugin.reorder.ReorderPlugin;
import dev.tealist.plugin.selection.SelectionPlugin;
import dev.tealist.plugin.selection.SelectionSettings;
import dev.tealist.plugin.state.SavedState;
import dev.tealist.plugin.state.StatePlugin;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Align;
import dev.tealist.types.Edge;
import dev.tealist.types.IndexRange;
import dev.tealist.types.LoadTarget;
import dev.tealist.view.Layout;
import dev.tealist.view.View;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Node;

/**
 * What every virtual view can do.
 *
 * <p>A change shows in the view's data at once, and in the page before the next paint. Sizes and offsets are CSS
 * pixels along the scroll axis, counted from the start of the host's content. A bad argument throws {@link
 * IllegalArgumentException} before anything has changed. After {@link #close}, changes do nothing.
 *
 * <p>The protected members are internal: they are how the JavaScript API passes its own arrays and functions.
 */
public abstract class VirtualView<T> implements AutoCloseable {
    /** Internal. */
    protected final View<T> view;

    private final EdgeLoadPlugin<T> edgeLoading;
    private final PageLoadPlugin<T> paging;
    private final StatePlugin<T> restoring;

    /** Internal. */
    protected VirtualView(
            HTMLElement host, ViewSettings<T> settings, Items<T> items, Function<View<T>, Layout<T>> layoutOf) {
        view = new View<>(host, settings, items, layoutOf);
        edgeLoading = new EdgeLoadPlugin<>(view);
        paging = new PageLoadPlugin<>(view);
        restoring = new StatePlugin<>(view);
        // Listeners come last, to see all else done.
        view.features =
                view.features.and(restoring).and(edgeLoading).and(paging).and(new ListenerPlugin<>(view));
    }

    public int count() {
        return view.items.size();
    }

    public IndexRange visibleRange() {
        view.flush();
        return view.navigator.visible();
    }

    /** The visible rows and the overscan. Rows that are kept for focus or by {@code keepMounted} do not count. */
    public IndexRange renderedRange() {
        view.flush();
        return view.navigator.rendered();
    }

    /** In content pixels, also where the content is longer than a browser allows an element to be. */
    public double scrollOffset() {
        view.flush();
        return view.scrollOffset();
    }

    /** The rows, with the host's padding, the header and the footer. */
    public double totalSize() {
        return view.currentSizes().total() + view.viewport.before + view.viewport.after;
    }

    public boolean isAtEnd() {
        view.flush();
        return view.isAtEnd();
    }

    public boolean isScrolling() {
        view.flush();
        return view.isScrolling();
    }

    /** Null outside the data, and for an item of a source that is not in memory. */
    public @Nullable T itemAt(int index) {
        return index >= 0 && index < count() ? view.items.get(index) : null;
    }

    /** The index of the first item with this key, or -1. Of a source's items, only those in memory are found. */
    public int indexOfKey(Object key) {
        if (view.items instanceof Counted && view.settings.key == null) {
            int index = indexOfCounted(key);
            return index < count() ? index : -1;
        }
        return view.items.find(index -> {
            T item = view.items.get(index);
            return item != null && view.settings.keyOf(item).equals(key);
        });
    }

    /** The index of the first item with this item's key, or -1. */
    public int indexOf(T item) {
        return indexOfKey(view.settings.keyOf(item));
    }

    /** Null if the row is not in the page. */
    public @Nullable HTMLElement elementAt(int index) {
        view.flush();
        return index < 0 ? null : view.elementAt(index);
    }

    /** The index of the row that holds this node, or -1: for delegated events. */
    public int indexOfNode(Node node) {
        return view.indexOfNode(node);
    }

    /** Exact among rows that have been seen or whose size is given, and otherwise an estimate. */
    public double offsetOf(int index) {
        return view.currentSizes().offsetOf(view.navigator.lines.startOf(checkIndex("index", index)))
                + view.viewport.before;
    }

    public double sizeOf(int index) {
        view.currentSizes();
        return view.navigator.lines.extentOf(checkIndex("index", index));
    }

    /** Keeps the reader's row in place, found by its key. */
    public void setItems(List<? extends T> items) {
        replaceItems(new JavaItems<>(items), null);
    }

    public void setItems(List<? extends T> items, Edge scrollTo) {
        replaceItems(new JavaItems<>(items), scrollTo);
    }

    public void append(List<? extends T> items) {
        splice(count(), 0, items);
    }

    public void prepend(List<? extends T> items) {
        splice(0, 0, items);
    }

    public void splice(int start, int deleteCount, List<? extends T> items) {
        spliceItems(start, deleteCount, new JavaItems<>(items));
    }

    /** Replaces an item and renders its row again. */
    public void update(int index, T item) {
        if (!view.destroyed) {
            checkIndex("index", index);
            if (view.items instanceof PagedItems<T> paged) {
                paged.set(index, item);
                view.editor.refresh(index);
            } else {
                view.editor.update(array(), index, item);
            }
        }
    }

    public void move(int from, int to) {
        if (!view.destroyed) {
            view.editor.move(array(), checkIndex("from", from), checkIndex("to", to));
        }
    }

    /** For a view made by {@link ListOptions#ofCount}. */
    @SuppressWarnings("unchecked")
    public void setCount(int count) {
        if (!(view.items instanceof Counted)) {
            throw new IllegalStateException("tealist: setCount needs a view that was given a count");
        }
        replaceItems((Items<T>) ViewOptions.indexes(count), null);
    }

    /** Drops the cache, aborts what is in flight and goes to the start. */
    public void setSource(Source<T> source) {
        replaceItems(source.open(), Edge.START);
    }

    /**
     * Loads at that edge now, or asks again for the pages that failed. {@code done} is called when the load is over,
     * however it went.
     */
    public void load(LoadTarget target, Runnable done) {
        loadNow(target, () -> Guard.run(done));
    }

    /** The reader's place as JSON, under 1 kB, for {@link ViewOptions#restore}. Every later release reads it. */
    public String saveState() {
        return Js.toText(Js.toJson(place().write()));
    }

    /** Renders every row again. */
    public void refresh() {
        view.editor.refresh(-1);
    }

    public void refresh(int index) {
        if (!view.destroyed) {
            view.editor.refresh(checkIndex("index", index));
        }
    }

    public void scrollToIndex(int index) {
        scrollToIndex(index, new ScrollOptions());
    }

    public void scrollToIndex(int index, ScrollOptions options) {
        travelToIndex(index, options.trip);
    }

    /** For an unknown key nothing moves, and {@link ScrollOptions#onDone} gets false. */
    public void scrollToKey(Object key, ScrollOptions options) {
        travelToFound(indexOfKey(key), options.trip);
    }

    /** Scrolls to a group's header. For an unknown group nothing moves, and {@link ScrollOptions#onDone} gets false. */
    public void scrollToGroup(Object group, ScrollOptions options) {
        view.travelToGroup(group, options.trip);
    }

    public void scrollToEnd(ScrollOptions options) {
        travelToEnd(options.trip);
    }

    public void scrollToOffset(double offset, ScrollOptions options) {
        travelToOffset(offset, options.trip);
    }

    public void scrollBy(double delta, ScrollOptions options) {
        travelBy(delta, options.trip);
    }

    /** Lets the reader select rows by pointer and keyboard. */
    public RowSelection addSelection(SelectionOptions<T> options) {
        SelectionSettings<T> settings = options.settings();
        RowSelection selection = new RowSelection(startSelecting(settings, new JavaItems<>(List.of())));
        Consumer<RowSelection> listener = options.onChange;
        settings.onChange = listener == null ? null : () -> Guard.run(() -> listener.accept(selection));
        return selection;
    }

    /** Lets the reader move rows by mouse, touch and keyboard. The view must have been given a list of items. */
    public AddOn addReorder(ReorderOptions options) {
        return ReorderPlugin.add(view, options.settings)::close;
    }

    /** Lets the browser's own Find reach the text of the 200,000 rows nearest the reader. */
    public AddOn addFind(Function<? super T, String> text) {
        return addFind(text, FindPlugin.DEFAULT_LIMIT);
    }

    public AddOn addFind(Function<? super T, String> text, int limit) {
        return new FindPlugin<>(view, item -> Guard.get(() -> text.apply(item), ""), Checks.positive("limit", limit))
                ::close;
    }

    /** Releases every row and leaves the host as it was found. It is safe to call twice. */
    @Override
    public void close() {
        view.destroy();
    }

    /** For a number or a string, which may be a key or an item. */
    protected final int indexOfKeyOrItem(T value) {
        int index = indexOfKey(value);
        boolean settled = index >= 0 || view.settings.key == null;
        return settled ? index : view.items.find(other -> view.items.holds(other, value));
    }

    protected final SelectionPlugin<T> startSelecting(SelectionSettings<T> settings, ItemArray<T> keyTables) {
        return new SelectionPlugin<>(view, settings, keyTables, this::indexOfCounted);
    }

    protected final SavedState place() {
        return restoring.save();
    }

    protected final void loadNow(LoadTarget target, Runnable done) {
        if (target == LoadTarget.PAGE) {
            paging.retry(done);
        } else {
            edgeLoading.load(target == LoadTarget.END, done);
        }
    }

    protected final ViewSettings<T> copySettings() {
        return view.settings.copy();
    }

    /** Which index the item of a counted view stands for, or -1. */
    protected int indexOfCounted(Object item) {
        return item instanceof Integer index && index >= 0 ? index : -1;
    }

    protected final void configure(ViewSettings<T> settings) {
        if (!view.destroyed) {
            Items<T> items = settings.items;
            settings.initial = null;
            settings.check(view.host(), items == null ? view.items : items);
            settings.items = null;
            view.configure(settings);
            if (items != null) {
                replaceItems(items, items instanceof PagedItems ? Edge.START : null);
            }
        }
    }

    protected final void replaceItems(Items<T> items, @Nullable Edge scrollTo) {
        if (!view.destroyed) {
            view.editor.replaceAll(items);
            if (scrollTo != null) {
                view.travel.start(scrollTo == Edge.END ? Destination.end(0) : Destination.start(), new ScrollRequest());
            }
        }
    }

    protected final void spliceItems(int start, int deleteCount, ItemArray<T> items) {
        if (!view.destroyed) {
            ItemArray<T> array = array();
            Checks.whole("start", start, count());
            Checks.whole("deleteCount", deleteCount, count() - start);
            view.editor.splice(array, start, deleteCount, items);
        }
    }

    protected final void travelToIndex(int index, ScrollRequest trip) {
        // Until a source has told its total, any index may turn out to be in it.
        boolean open = view.items instanceof PagedItems<T> paged && !paged.knowsSize();
        travelToFound(view.destroyed ? -1 : open ? Checks.count("index", index) : checkIndex("index", index), trip);
    }

    protected final void travelToFound(int index, ScrollRequest trip) {
        if (index < 0) {
            trip.finish(false);
        } else {
            if (trip.align == Align.NEAREST) {
                view.flush();
            }
            view.travel.start(Destination.row(index, trip.align, trip.offset), trip);
        }
    }

    protected final void travelToEnd(ScrollRequest trip) {
        view.travel.start(Destination.end(trip.offset), trip);
    }

    protected final void travelToOffset(double offset, ScrollRequest trip) {
        double room = trip.align == Align.END ? trip.offset : -trip.offset;
        view.travel.start(Destination.offset(Checks.finite("offset", offset) + room, trip.align), trip);
    }

    protected final void travelBy(double delta, ScrollRequest trip) {
        view.travel.startBy(Checks.finite("delta", delta), trip);
    }

    private int checkIndex(String name, int index) {
        return Checks.whole(name, index, count() - 1);
    }

    private ItemArray<T> array() {
        boolean editable = view.items instanceof ItemArray;
        Faults.expectType(editable, "the data of a view that is edited", "items", Js.of("count or source"));
        return (ItemArray<T>) view.items;
    }
}

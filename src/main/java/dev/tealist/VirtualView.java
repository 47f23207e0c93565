package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.browser.Checks;
import dev.tealist.browser.Js;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.data.JavaKeys;
import dev.tealist.plugin.find.FindPlugin;
import dev.tealist.plugin.groups.GroupSettings;
import dev.tealist.plugin.loading.Loading;
import dev.tealist.plugin.reorder.ReorderPlugin;
import dev.tealist.plugin.selection.SelectionPlugin;
import dev.tealist.plugin.selection.SelectionSettings;
import dev.tealist.plugin.server.ServerRows;
import dev.tealist.plugin.state.StatePlugin;
import dev.tealist.plugin.state.StateSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowFeatures;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Edge;
import dev.tealist.types.IndexRange;
import dev.tealist.types.LoadTarget;
import dev.tealist.view.Layout;
import dev.tealist.view.LayoutParts;
import dev.tealist.view.View;
import dev.tealist.view.ViewHandle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * What a list, a grid and a table can do.
 *
 * <p>A change shows in the view's data at once, and in the page before the next paint. Sizes and offsets are CSS
 * pixels along the scroll axis, counted from the start of the host's content. A bad argument throws {@link
 * IllegalArgumentException} before anything has changed. After {@link #close}, changes do nothing.
 */
public abstract class VirtualView<T> extends AnyView<T> {
    private final ViewHandle<T> handle;

    VirtualView(HTMLElement host, ViewOptions<T, ?> options, Function<LayoutParts<T>, Layout<T>> layoutOf) {
        ViewSettings<T> settings = options.settings.copy();
        ServerRows.enable(settings);
        RowFeatures.usePool(settings);
        handle = new ViewHandle<>(new View<>(host, settings, options.items.copy(), layoutOf));
    }

    /** The visible rows and the overscan. Rows that are kept for focus or by {@code keepMounted} do not count. */
    public IndexRange renderedRange() {
        return handle.renderedRange();
    }

    /** In content pixels, also where the content is longer than a browser allows an element to be. */
    public double scrollOffset() {
        return handle.scrollOffset();
    }

    /** The rows, with the host's padding, the header and the footer. */
    public double totalSize() {
        return handle.totalSize();
    }

    /** Whether the viewport is at the end of the list. */
    public boolean isAtEnd() {
        return handle.isAtEnd();
    }

    /** Null outside the data, and for an item of a source that is not in memory. */
    public @Nullable T itemAt(int index) {
        return handle.itemAt(index);
    }

    /** The index of the first item with this key, or -1. Of a source's items, only those in memory are found. */
    public int indexOfKey(Object key) {
        return handle.indexOfKey(JavaKeys.wanted(key));
    }

    /** The index of the first item with this item's key, or -1. */
    public int indexOf(T item) {
        return handle.indexOfItem(item);
    }

    /** Exact among rows that have been seen or whose size is fixed, and otherwise an estimate. */
    public double offsetOf(int index) {
        return handle.offsetOf(index);
    }

    /** The item's size in pixels: measured if it has been rendered, and otherwise estimated. */
    public double sizeOf(int index) {
        return handle.sizeOf(index);
    }

    /** Keeps the user's row in place, found by its key. */
    public void setItems(Collection<? extends T> items) {
        handle.replaceItems(new JavaItems<>(items), null);
    }

    /** Replaces the items, and goes to that edge instead of keeping the user's place. */
    public void setItems(Collection<? extends T> items, Edge scrollTo) {
        handle.replaceItems(new JavaItems<>(items), scrollTo);
    }

    /** Adds items at the end. */
    public void append(Collection<? extends T> items) {
        splice(count(), 0, items);
    }

    /** Adds items at the start. What the user sees does not move. */
    public void prepend(Collection<? extends T> items) {
        splice(0, 0, items);
    }

    /** Removes {@code deleteCount} items at {@code start}, and inserts these in their place. */
    public void splice(int start, int deleteCount, Collection<? extends T> items) {
        handle.splice(start, deleteCount, new JavaItems<>(items));
    }

    /** Replaces an item and renders its row again. */
    public void update(int index, T item) {
        handle.update(index, item);
    }

    /** Moves an item. {@code to} is its index afterwards. */
    public void move(int from, int to) {
        handle.move(from, to);
    }

    /** For a view made by {@link ListOptions#ofCount}. */
    @SuppressWarnings("unchecked")
    public void setCount(int count) {
        if (!handle.parts().data().items().isGenerated()) {
            throw new IllegalStateException("tealist: setCount needs a view that was given a count");
        }
        handle.replaceItems((Items<T>) ViewOptions.indexes(count), null);
    }

    /** Drops the cache, aborts what is in flight and goes to the start. */
    public void setSource(Source<T> source) {
        Loading.of(handle.parts()).setSource(source.open());
    }

    /**
     * Loads at that edge now, or asks again for the pages that failed. {@code done} is called when the load is over,
     * however it went.
     */
    public void load(LoadTarget target, Runnable done) {
        Loading.of(handle.parts()).load(target, () -> Guard.run(done));
    }

    /** Asks the source again for the pages in sight, and shows the old rows until then. {@code done} is called however it goes. */
    public void reload(Runnable done) {
        Loading.of(handle.parts()).reload(() -> Guard.run(done));
    }

    /** Like {@link #reload(Runnable)}, with nothing to do afterwards. */
    public void reload() {
        reload(() -> {});
    }

    /** The selected items that are in memory, in the order they are shown. With no selection there are none. */
    public List<T> selectedItems() {
        List<T> items = new ArrayList<>();
        if (handle.parts().plugins().at(Rank.SELECTION) instanceof SelectionPlugin<T> selection) {
            selection.forEachItem(items::add);
        }
        return items;
    }

    /** The user's place as JSON, with a table's sort and widths, for {@link ViewOptions#restore}. Every later release reads it. */
    public String saveState() {
        return Js.toText(Js.toJson(StatePlugin.of(handle.parts()).save()));
    }

    /** Goes back to a place from {@link #saveState}. A state that is damaged warns, and nothing moves. */
    public void restoreState(String state) {
        StateSettings.restore(handle.parts(), Js.fromJson(state));
    }

    /** Renders every row again. */
    public void refresh() {
        handle.refreshAll();
    }

    /** Renders this item's row again, if it is in the page. */
    public void refresh(int index) {
        handle.refresh(index);
    }

    /** Brings the item into view at once. */
    public void scrollToIndex(int index) {
        scrollToIndex(index, new ScrollOptions());
    }

    /** Scrolls to the item, and lands exactly even if the rows on the way were never measured. */
    public void scrollToIndex(int index, ScrollOptions options) {
        handle.scrollToIndex(index, options.request);
    }

    /** Shows the item with this key at the viewport's start. For an unknown key nothing moves. */
    public void scrollToKey(Object key) {
        scrollToKey(key, new ScrollOptions());
    }

    /** For an unknown key nothing moves, and {@link ScrollOptions#onDone} gets false. */
    public void scrollToKey(Object key, ScrollOptions options) {
        handle.scrollToFound(indexOfKey(key), options.request);
    }

    /** Shows a group's header at the viewport's start. For an unknown group nothing moves. */
    public void scrollToGroup(Object group) {
        scrollToGroup(group, new ScrollOptions());
    }

    /** Scrolls to a group's header. For an unknown group nothing moves, and {@link ScrollOptions#onDone} gets false. */
    public void scrollToGroup(Object group, ScrollOptions options) {
        GroupSettings.scrollToGroup(handle.parts(), JavaKeys.wanted(group), options.request);
    }

    /** Shows the end of the content. */
    public void scrollToEnd() {
        scrollToEnd(new ScrollOptions());
    }

    /** Like {@link #scrollToEnd()}, as the options say. */
    public void scrollToEnd(ScrollOptions options) {
        handle.scrollToEnd(options.request);
    }

    /** Goes to an offset as {@link #scrollOffset} gives it. */
    public void scrollToOffset(double offset) {
        scrollToOffset(offset, new ScrollOptions());
    }

    /** Like {@link #scrollToOffset(double)}, as the options say. */
    public void scrollToOffset(double offset, ScrollOptions options) {
        handle.scrollToOffset(offset, options.request);
    }

    /** Scrolls this many pixels forward, or back for a negative number. */
    public void scrollBy(double delta) {
        scrollBy(delta, new ScrollOptions());
    }

    /** Like {@link #scrollBy(double)}, as the options say. */
    public void scrollBy(double delta, ScrollOptions options) {
        handle.scrollBy(delta, options.request);
    }

    /** Lets the user select rows by pointer and keyboard. */
    public RowSelection addSelection(SelectionOptions<T> options) {
        SelectionSettings<T> settings = options.settings();
        RowSelection selection =
                new RowSelection(new SelectionPlugin<>(handle.parts(), settings, new JavaItems<>(List.of())));
        Consumer<RowSelection> listener = options.onChange;
        if (listener != null) {
            settings.onChange = () -> Guard.run(() -> listener.accept(selection));
        }
        return selection;
    }

    /** Lets the user move rows by mouse, touch and keyboard. The view must have been given a list of items. */
    public AddOn addReorder(ReorderOptions options) {
        return ReorderPlugin.add(handle.parts(), options.settings)::close;
    }

    /** Lets the browser's own Find reach the text of the 200,000 rows nearest the viewport. */
    public AddOn addFind(Function<? super T, String> text) {
        return addFind(text, FindPlugin.DEFAULT_LIMIT);
    }

    /** Like {@link #addFind(Function)}, for the {@code limit} rows nearest the viewport. */
    public AddOn addFind(Function<? super T, String> text, int limit) {
        return new FindPlugin<>(
                handle.parts(), item -> Guard.get(() -> text.apply(item), ""), Checks.positive("limit", limit))::close;
    }

    @Override
    ViewHandle<T> handle() {
        return handle;
    }
}

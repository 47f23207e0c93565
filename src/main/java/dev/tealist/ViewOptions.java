package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.adapter.LoadListeners;
import dev.tealist.browser.Checks;
import dev.tealist.browser.Js;
import dev.tealist.data.Counted;
import dev.tealist.data.Grouping;
import dev.tealist.data.Items;
import dev.tealist.data.JavaKeys;
import dev.tealist.plugin.groups.GroupSettings;
import dev.tealist.plugin.listeners.ListenerSettings;
import dev.tealist.plugin.loading.LoadSettings;
import dev.tealist.plugin.state.StateSettings;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Align;
import dev.tealist.types.Callbacks.BooleanListener;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.LoadListener;
import dev.tealist.types.Callbacks.RangeListener;
import dev.tealist.types.Callbacks.ResizeListener;
import dev.tealist.types.Callbacks.RowClass;
import dev.tealist.types.Callbacks.ScrollListener;
import dev.tealist.types.Edge;
import dev.tealist.types.LoadTarget;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The options of a list, a grid and a table. */
public abstract class ViewOptions<T, S extends ViewOptions<T, S>> extends CommonOptions<T, S> {

    /** Each view that is made from these options gets a copy. */
    final Items<T> items;

    ViewOptions(ViewSettings<T> settings, Items<T> items) {
        super(settings);
        this.items = items;
    }

    /** An item's identity across changes, compared with {@code equals}, except that a whole number is the same key in
     * any width. By default it is the item itself. */
    public S key(Function<? super T, ?> key) {
        settings.key = item -> Guard.<Object>get(() -> key.apply(item), item);
        return self();
    }

    /** Gives each row the classes that this returns. */
    public S rowClass(RowClass<? super T> rowClass) {
        settings.rowClass = (item, index) -> Guard.get(() -> rowClass.classOf(item, index), "");
        return self();
    }

    /** Rows that stay in the page wherever the view is. Rows that hold the focus or selected text always do. */
    public S keepMounted(int... indexes) {
        settings.keepMounted = indexes.clone();
        return self();
    }

    /** Renders every row while there are at most this many. */
    public S renderAllUpTo(int count) {
        settings.renderAllUpTo = Checks.count("renderAllUpTo", count);
        return self();
    }

    /** How near the end, in pixels, counts as being there: for {@code isAtEnd}, its listener and following. */
    public S atEndThreshold(double distance) {
        settings.atEndThreshold = Checks.size("atEndThreshold", distance);
        return self();
    }

    /** Places the rows with no transform, for rows that hold {@code position: fixed} content. */
    public S positionByOffset(boolean byOffset) {
        settings.positionByOffset = byOffset;
        return self();
    }

    /** Shows the item with this key in the first frame that has it. */
    public S startAtKey(Object key, Align align, double offset) {
        ScrollRequest how = new ScrollRequest();
        how.align = align;
        how.offset = Checks.finite("offset", offset);
        StateSettings.openAtKey(settings, JavaKeys.wanted(key), how);
        return self();
    }

    /** Comes back to a place from {@link VirtualView#saveState}. A damaged state warns, and starts at the top. */
    public S restore(String state) {
        StateSettings.openAt(settings, Js.fromJson(state));
        return self();
    }

    /** Called when the end comes within the load margin, one call at a time, until an answer is empty. */
    public S loadAfter(EdgeLoader<T> loader) {
        LoadSettings.edit(settings).loadAfter = Reply.adapt((request, reply) -> loader.load(request.item(), reply));
        return self();
    }

    /** Like {@link #loadAfter}, for the start. The answer is in reading order. */
    public S loadBefore(EdgeLoader<T> loader) {
        LoadSettings.edit(settings).loadBefore = Reply.adapt((request, reply) -> loader.load(request.item(), reply));
        return self();
    }

    /** Like {@link #loadAfter}, with a loader that returns its items, and may block meanwhile. */
    public S loadAfterBlocking(EdgeLoader.Blocking<T> loader) {
        return loadAfter((last, reply) -> reply.answerInThread(() -> loader.load(last), reply::resolve));
    }

    /** Like {@link #loadBefore}, with a loader that returns its items, and may block meanwhile. */
    public S loadBeforeBlocking(EdgeLoader.Blocking<T> loader) {
        return loadBefore((first, reply) -> reply.answerInThread(() -> loader.load(first), reply::resolve));
    }

    /** How near an edge or a page must come to be loaded. By default one viewport. */
    public S loadMargin(double margin) {
        LoadSettings.edit(settings).margin = Checks.size("loadMargin", margin);
        return self();
    }

    /** False leaves loading at the edges to {@link VirtualView#load}, as for a "load more" button. */
    public S autoLoad(boolean automatic) {
        LoadSettings.edit(settings).autoLoad = automatic;
        return self();
    }

    /** Called when loading starts, ends or fails at an edge or for pages. */
    public S onLoadStatus(LoadListener listener) {
        LoadSettings loading = LoadSettings.edit(settings);
        loading.onStatus = LoadListeners.of(loading.onStatus)
                .withStatus((target, status, error) -> listener.onLoadStatus((LoadTarget) target, status, error));
        return self();
    }

    /** Called when a load fails. With neither this nor {@link #onLoadStatus}, the error goes to the browser's console. */
    public S onLoadError(BiConsumer<LoadTarget, Throwable> listener) {
        LoadSettings loading = LoadSettings.edit(settings);
        loading.onStatus = LoadListeners.of(loading.onStatus)
                .withError((target, error) -> listener.accept((LoadTarget) target, error));
        return self();
    }

    /** For callers that fetch by themselves: once for each approach, and again if the data changes meanwhile. */
    public S onEdgeReached(Consumer<Edge> listener) {
        LoadSettings.edit(settings).onEdgeReached = edge -> Guard.run(() -> listener.accept(edge));
        return self();
    }

    /** For callers that fetch by themselves: whether there is more at each edge. Rows that are added there then count as loaded. */
    public S hasMore(boolean atStart, boolean atEnd) {
        LoadSettings.edit(settings).setHasMore(atStart, atEnd);
        return self();
    }

    /** Shows the old rows until the first page of any new source has come or failed. */
    public S keepRows(boolean keep) {
        LoadSettings.edit(settings).keepsRows = keep;
        return self();
    }

    /** Shown while there are no rows because a load has failed. */
    public S error(@Nullable HTMLElement notice) {
        LoadSettings.edit(settings).setError(notice, null);
        return self();
    }

    /** Like {@link #error}, with a text. */
    public S errorText(String text) {
        LoadSettings.edit(settings).setError(null, text);
        return self();
    }

    /** Called when the visible or the rendered range of items changes. */
    public S onRangeChange(RangeListener listener) {
        ListenerSettings.edit(settings).onRangeChange =
                (visible, rendered) -> Guard.run(() -> listener.onRangeChange(visible, rendered));
        return self();
    }

    /** Called when the position changes, at most once a frame. */
    public S onScroll(ScrollListener listener) {
        ListenerSettings.edit(settings).onScroll =
                (offset, forward, byUser) -> Guard.run(() -> listener.onScroll(offset, forward, byUser));
        return self();
    }

    /** Called when scrolling has stopped. */
    public S onScrollEnd(Runnable listener) {
        ListenerSettings.edit(settings).onScrollEnd = () -> Guard.run(listener);
        return self();
    }

    /** Called when the user reaches or leaves the end. */
    public S onAtEndChange(BooleanListener listener) {
        ListenerSettings.edit(settings).onAtEndChange = atEnd -> Guard.run(() -> listener.accept(atEnd));
        return self();
    }

    /** Gets the viewport's size, first when it has one and then on each change. */
    public S onResize(ResizeListener listener) {
        ListenerSettings.edit(settings).onResize = (width, height) -> Guard.run(() -> listener.onResize(width, height));
        return self();
    }

    /** Puts a header wherever the group changes between neighbours. Indexes still count items only. */
    public S groupBy(Classifier<? super T> groupOf, boolean sticky) {
        GroupSettings.edit(settings).setGrouping(Grouping.by(Guard.classifier(groupOf)), sticky);
        return self();
    }

    /** Groups of these lengths. A group is then its position, as an Integer. */
    public S groupCounts(int[] counts, boolean sticky) {
        GroupSettings.edit(settings)
                .setGrouping(Grouping.ofCounts(Checks.counts("counts", counts), Integer::valueOf), sticky);
        return self();
    }

    /** Removes the groups, for {@code setOptions}. */
    public S ungrouped() {
        GroupSettings.edit(settings).setGrouping(null, false);
        return self();
    }

    /** Fills a group's header. By default it shows the group's string. */
    public S renderGroup(ElementAction<Object> render) {
        GroupSettings.edit(settings).render = Guard.action(render);
        return self();
    }

    /** The data is a source, which needs the loading plugin. */
    final S loadsPages() {
        LoadSettings.edit(settings);
        return self();
    }

    static Items<Integer> indexes(int count) {
        return new Counted<>(Checks.count("count", count), Integer::valueOf);
    }
}

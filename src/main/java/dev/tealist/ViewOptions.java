package dev.tealist;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Js;
import dev.tealist.data.Counted;
import dev.tealist.data.Grouping;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.engine.Destination;
import dev.tealist.plugin.state.SavedState;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Align;
import dev.tealist.types.Callbacks.BooleanListener;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.EdgeListener;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.LoadListener;
import dev.tealist.types.Callbacks.RangeListener;
import dev.tealist.types.Callbacks.ResizeListener;
import dev.tealist.types.Callbacks.ScrollListener;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The options that every view has. A view copies them, so one set may serve several.
 *
 * @param <T> the type of the items
 * @param <S> the subclass, which each setter returns
 */
public abstract class ViewOptions<T, S extends ViewOptions<T, S>> {
    final ViewSettings<T> settings;

    ViewOptions(ViewSettings<T> settings) {
        this.settings = settings;
    }

    /** An item's identity across changes, compared with {@code equals}. By default it is the item itself. */
    public S key(Function<? super T, ?> key) {
        settings.key = item -> Guard.<Object>get(() -> key.apply(item), item);
        return self();
    }

    /** How many pixels beyond each edge are rendered. By default 200. */
    public S overscan(double before, double after) {
        settings.overscanBefore = Checks.size("overscan", before);
        settings.overscanAfter = Checks.size("overscan", after);
        return self();
    }

    /** The room that scrolling to a row leaves at each edge. By default the scroller's CSS scroll-padding. */
    public S scrollPadding(double start, double end) {
        settings.paddingStart = Checks.size("scrollPadding", start);
        settings.paddingEnd = Checks.size("scrollPadding", end);
        return self();
    }

    /** Scrolls with the rows, before them. */
    public S header(@Nullable HTMLElement header) {
        settings.header = header;
        return self();
    }

    /** Scrolls with the rows, after them. */
    public S footer(@Nullable HTMLElement footer) {
        settings.footer = footer;
        return self();
    }

    /** Shown while there are no rows. */
    public S empty(@Nullable HTMLElement notice) {
        settings.empty = notice;
        settings.emptyText = null;
        return self();
    }

    public S emptyText(String text) {
        settings.emptyText = text;
        return self();
    }

    /** Rows that stay in the page wherever the view is. Rows that hold the focus or selected text always do. */
    public S keepMounted(int... indexes) {
        settings.keepMounted = checked("keepMounted", indexes);
        return self();
    }

    /** Renders every row while there are at most this many. */
    public S renderAllUpTo(int count) {
        settings.renderAllUpTo = Checks.count("renderAllUpTo", count);
        return self();
    }

    /** Places the rows with no transform, for rows that hold {@code position: fixed} content. */
    public S positionByOffset(boolean byOffset) {
        settings.positionByOffset = byOffset;
        return self();
    }

    /** The accessible name. */
    public S label(@Nullable String label) {
        settings.label = label;
        return self();
    }

    /** Shows this row in the first painted frame. */
    public S startAt(int index, Align align, double offset) {
        settings.initial =
                Destination.row(Checks.count("initial.index", index), align, Checks.finite("offset", offset));
        return self();
    }

    public S startAtEnd() {
        settings.initial = Destination.end(0);
        return self();
    }

    /** Comes back to a place from {@link VirtualView#saveState}. A damaged state warns, and starts at the top. */
    public S restore(String state) {
        settings.restore = SavedState.read(Js.fromJson(state));
        return self();
    }

    /** What scrolls, if not the host: one of its ancestors. */
    public S scroller(@Nullable HTMLElement ancestor) {
        settings.scroller = ancestor;
        return self();
    }

    /** Has the page scroll the view. */
    public S scrollWithWindow() {
        settings.scroller = Window.current();
        return self();
    }

    /** Called when the end comes within the load margin, one call at a time, until an answer is empty. */
    public S loadAfter(EdgeLoader<T> loader) {
        settings.loadAfter = Reply.adapt((request, reply) -> loader.load(request.item, reply));
        return self();
    }

    /** Like {@link #loadAfter}, for the start. The answer is in reading order. */
    public S loadBefore(EdgeLoader<T> loader) {
        settings.loadBefore = Reply.adapt((request, reply) -> loader.load(request.item, reply));
        return self();
    }

    /** How near an edge or a page must come to be loaded. By default one viewport. */
    public S loadMargin(double margin) {
        settings.loadMargin = Checks.size("loadMargin", margin);
        return self();
    }

    /** False leaves loading at the edges to {@link VirtualView#load}, as for a "load more" button. */
    public S autoLoad(boolean automatic) {
        settings.autoLoad = automatic;
        return self();
    }

    public S onLoadStatus(LoadListener listener) {
        settings.onLoadStatus =
                (target, status, error) -> Guard.run(() -> listener.onLoadStatus(target, status, error));
        return self();
    }

    /** For callers that fetch by themselves: once for each approach, and again if the data changes meanwhile. */
    public S onEdgeReached(EdgeListener listener) {
        settings.onEdgeReached = edge -> Guard.run(() -> listener.onEdgeReached(edge));
        return self();
    }

    public S onRangeChange(RangeListener listener) {
        settings.onRangeChange = (visible, rendered) -> Guard.run(() -> listener.onRangeChange(visible, rendered));
        return self();
    }

    public S onScroll(ScrollListener listener) {
        settings.onScroll = (offset, forward, byUser) -> Guard.run(() -> listener.onScroll(offset, forward, byUser));
        return self();
    }

    /** For renderers that defer their work: called after each batch of rows, before they are measured. */
    public S commit(Runnable finishRendering) {
        settings.commit = () -> Guard.run(finishRendering);
        return self();
    }

    public S onScrollEnd(Runnable listener) {
        settings.onScrollEnd = () -> Guard.run(listener);
        return self();
    }

    public S onAtEndChange(BooleanListener listener) {
        settings.onAtEndChange = atEnd -> Guard.run(() -> listener.accept(atEnd));
        return self();
    }

    /** Gets the viewport's size, first when it has one and then on each change. */
    public S onResize(ResizeListener listener) {
        settings.onResize = (width, height) -> Guard.run(() -> listener.onResize(width, height));
        return self();
    }

    /** Puts a header wherever the group changes between neighbours. Indexes still count items only. */
    public S groupBy(Classifier<T> groupOf, boolean sticky) {
        settings.grouping = Grouping.by(Guard.classifier(groupOf));
        settings.stickyGroups = sticky;
        return self();
    }

    /** Groups of these lengths. A group is then its position, as an Integer. */
    public S groupCounts(int[] counts, boolean sticky) {
        settings.grouping = Grouping.ofCounts(checked("counts", counts), Integer::valueOf);
        settings.stickyGroups = sticky;
        return self();
    }

    public S ungrouped() {
        settings.grouping = null;
        settings.stickyGroups = false;
        return self();
    }

    /** Fills a group's header. By default it shows the group's string. */
    public S renderGroup(ElementAction<Object> render) {
        settings.renderGroup = Guard.action(render);
        return self();
    }

    /** Data that a new view may own. */
    final Items<T> firstItems() {
        return settings.items == null ? new JavaItems<>(List.of()) : settings.items.copy();
    }

    @SuppressWarnings("unchecked")
    final S self() {
        return (S) this;
    }

    /** A copy, with no negative number in it. */
    static int[] checked(String name, int[] counts) {
        for (int count : counts) {
            Checks.count(name, count);
        }
        return counts.clone();
    }

    static Items<Integer> indexes(int count) {
        return new Counted<>(Checks.count("count", count), Integer::valueOf);
    }

    /** A Long would lose digits as a number, so like any other key it goes by its string. */
    static JSObject toNative(Object key) {
        return key instanceof Integer number ? Js.of(number.intValue()) : Js.of(Guard.get(key::toString, ""));
    }
}

package dev.tealist.spi;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.ToNative;
import dev.tealist.data.Grouping;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.Request;
import dev.tealist.engine.Destination;
import dev.tealist.plugin.state.SavedState;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.types.Callbacks.BooleanListener;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.EdgeListener;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.LoadListener;
import dev.tealist.types.Callbacks.Placeholder;
import dev.tealist.types.Callbacks.RangeListener;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Callbacks.ResizeListener;
import dev.tealist.types.Callbacks.ScrollListener;
import dev.tealist.types.Callbacks.SizeFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A view's options, as both APIs hand them over. Its callbacks never throw: each API guards them in its own way.
 * A number that has not been given is NaN.
 */
public class ViewSettings<T> {
    public static final double DEFAULT_OVERSCAN = 200;

    /** New data for the view, which takes it out of here. */
    public @Nullable Items<T> items;

    public @Nullable Function<T, Object> key;

    public Renderer<T> render;
    public boolean renderUsesIndex;
    public @Nullable Runnable commit;
    public @Nullable ElementAction<Object> create;
    public @Nullable Classifier<T> kind;
    public @Nullable ElementAction<? super T> release;

    public @Nullable Placeholder placeholder;

    /** In pixels a second. */
    public double placeholderSpeed = Double.NaN;

    public Request.@Nullable Loader<T> loadAfter;
    public Request.@Nullable Loader<T> loadBefore;
    public double loadMargin = Double.NaN;
    public boolean autoLoad = true;
    public @Nullable LoadListener onLoadStatus;
    public @Nullable EdgeListener onEdgeReached;

    public @Nullable Grouping<T> grouping;
    public @Nullable ElementAction<Object> renderGroup;
    public boolean stickyGroups;
    public int[] stickyIndices = {};

    public boolean follow;
    public boolean followSmoothly;
    public boolean restsAtEnd;
    public boolean animate;

    public double itemSize = Double.NaN;
    public @Nullable SizeFunction itemSizeAt;
    public double estimateSize = Double.NaN;
    public @Nullable SizeFunction estimateSizeAt;
    public double gap;

    public double overscanBefore = DEFAULT_OVERSCAN;
    public double overscanAfter = DEFAULT_OVERSCAN;
    public double paddingStart = Double.NaN;
    public double paddingEnd = Double.NaN;
    public int[] keepMounted = {};
    public int renderAllUpTo;

    /** An element, or a window. */
    public @Nullable JSObject scroller;

    public boolean horizontal;
    public boolean positionByOffset;
    public String tag = "div";
    public @Nullable String itemTag;
    public @Nullable String label;
    public @Nullable HTMLElement header;
    public @Nullable HTMLElement footer;
    public @Nullable HTMLElement empty;
    public @Nullable String emptyText;

    public @Nullable Destination initial;
    public @Nullable SavedState restore;

    public @Nullable RangeListener onRangeChange;
    public @Nullable ScrollListener onScroll;
    public @Nullable Runnable onScrollEnd;
    public @Nullable BooleanListener onAtEndChange;
    public @Nullable ResizeListener onResize;

    public final ToNative toNative;

    public ViewSettings(Renderer<T> render, ToNative toNative) {
        this.render = render;
        this.toNative = toNative;
    }

    /** A shallow copy. Changes are made to one, so that a bad option leaves the view as it was. */
    public final ViewSettings<T> copy() {
        ViewSettings<T> copy = blank();
        assign(copy, this);
        return copy;
    }

    /** New settings of this class. */
    public ViewSettings<T> blank() {
        return new ViewSettings<>(render, toNative);
    }

    public boolean needsAnotherWindow(ViewSettings<T> old) {
        return old.horizontal != horizontal || !Js.sameText(old.tag, tag);
    }

    public Object keyOf(T item) {
        return key == null ? item : key.apply(item);
    }

    /** A sticky element is placed by layout alone, and takes no account of a transform. */
    public boolean avoidsTransform() {
        return positionByOffset || stickyGroups || stickyIndices.length > 0;
    }

    public boolean givesSizes() {
        return itemSizeAt != null || !Double.isNaN(itemSize);
    }

    /** Throws for options that cannot work with this host and this data. Single values were checked as given. */
    public void check(HTMLElement host, Items<T> data) {
        int count = data.size();
        boolean loadable = (loadAfter == null && loadBefore == null) || data instanceof ItemArray;
        Faults.expectType(loadable, "the data for loadAfter or loadBefore", "items", Js.of("count or source"));
        boolean around = scroller == null || !Dom.isElement(scroller) || Dom.isAround(scroller, host);
        Faults.expectType(around, "scroller", "the window or an ancestor of the host", scroller);
        checkTag("tag", tag);
        checkTag("itemTag", itemTag);
        checkOutside("header", header, host);
        checkOutside("footer", footer, host);
        checkOutside("empty", empty, host);
        if (initial != null && count > 0 && initial.index() >= 0) {
            Checks.whole("initial.index", initial.index(), count - 1);
        }
        SizeEstimates.check(this, host, count);
    }

    private static void checkTag(String name, @Nullable String tag) {
        if (tag != null) {
            Faults.expectType(Dom.isTagName(tag), name, "a tag name", Js.of(tag));
        }
    }

    private static void checkOutside(String name, @Nullable HTMLElement part, HTMLElement host) {
        Faults.expectType(
                part == null || !Dom.contains(part, host), name, "an element that does not hold the host", part);
    }

    /** Object.clone would bring reflection into the bundle. */
    @JSBody(
            params = {"to", "from"},
            script = "Object.assign(to, from);")
    private static native void assign(ViewSettings<?> to, ViewSettings<?> from);
}

package dev.tealist.spi;

import dev.tealist.browser.Copyable;
import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.browser.ToNative;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Numbers;
import dev.tealist.page.RenderedParts;
import dev.tealist.types.Callbacks.Classifier;
import dev.tealist.types.Callbacks.ElementAction;
import dev.tealist.types.Callbacks.Renderer;
import dev.tealist.types.Callbacks.RowClass;
import dev.tealist.types.Callbacks.SizeFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The options that every view has, as both APIs hand them over, and the {@link PluginSettings} of its plugins. The
 * callbacks never throw, because each API guards them. A number that has not been given is NaN.
 */
public class ViewSettings<T> extends Copyable {
    public static final double DEFAULT_OVERSCAN = 200;
    public static final int DEFAULT_PRINT_LIMIT = 5000;

    public final ToNative toNative;
    public @Nullable Function<T, Object> key;

    public Renderer<T> render;
    public boolean renderUsesIndex;
    public @Nullable Runnable commit;
    public @Nullable ElementAction<Object> create;
    public @Nullable Classifier<T> kind;
    public @Nullable RowClass<T> rowClass;
    public @Nullable ElementAction<? super T> release;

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
    public double atEndThreshold;
    public int renderAllUpTo;
    public int printLimit = DEFAULT_PRINT_LIMIT;

    /** The {@link #printLimit}, if one has been given. */
    public int copyLimit = Integer.MAX_VALUE;

    public @Nullable IntFunction<String> omittedText;

    /** An element or a window. */
    public @Nullable JSObject scroller;

    public boolean horizontal;
    public boolean positionByOffset;
    public String tag = "div";
    public @Nullable String itemTag;
    public @Nullable String role;
    public @Nullable String itemRole;
    public @Nullable String label;
    public @Nullable HTMLElement header;
    public @Nullable HTMLElement footer;
    public @Nullable HTMLElement empty;
    public @Nullable String emptyText;

    /** Null unless a framework renders the view's elements. */
    public @Nullable RenderedParts renderedParts;

    /** Why a source's rows must have a key, in the words of an error. Null if they need none. */
    public @Nullable String needOfKey;

    private @Nullable Items<T> items;
    private @Nullable Destination initial;

    /** Whether the options say where the view opens, by {@link #setInitial} or through a plugin. */
    public boolean namesInitialPlace;

    /** Copies share this sequence and its elements, so both are replaced instead of changed. */
    private Sequence<PluginSettings<T>> plugins = new Sequence<>();

    public ViewSettings(Renderer<T> render, ToNative toNative) {
        this.render = render;
        this.toNative = toNative;
    }

    /** Options are changed in a copy, so that a bad one leaves the view as it was. */
    @SuppressWarnings("unchecked")
    public final ViewSettings<T> copy() {
        return (ViewSettings<T>) copyInto(blank());
    }

    /** New settings of the same class. */
    protected ViewSettings<T> blank() {
        return new ViewSettings<>(render, toNative);
    }

    public final Sequence<PluginSettings<T>> plugins() {
        return plugins;
    }

    /** The settings of the plugin with this rank, if any of its options has been given. */
    public final @Nullable PluginSettings<T> find(int rank) {
        return plugins.find(plugin -> plugin.rank() == rank);
    }

    /** Replaces that plugin's settings by a copy, or adds {@code blank} if there are none, and returns them for changing. */
    @SuppressWarnings("unchecked")
    public final <S extends PluginSettings<T>> S edit(S blank) {
        PluginSettings<T> fresh = blank;
        PluginSettings<T> present = find(fresh.rank());
        PluginSettings<T> edited = present == null ? fresh : (PluginSettings<T>) present.copyInto(fresh);
        Sequence<PluginSettings<T>> old = plugins;
        plugins = new Sequence<>();
        plugins.add(edited);
        for (int i = 0; i < old.size(); i++) {
            plugins.add(old.get(i));
        }
        plugins.remove(present);
        return (S) edited;
    }

    /** Whether going from those settings to these needs a new window element. */
    public boolean needsNewWindow(ViewSettings<T> old) {
        return old.horizontal != horizontal
                || !Js.sameText(old.tag, tag)
                || !Js.sameText(old.role, role)
                || !Js.sameText(old.itemRole, itemRole);
    }

    /** Whether every option that sizes and offsets depend on is as in those settings. */
    public boolean hasSizesOf(ViewSettings<T> old) {
        return sizeFunction() == old.sizeFunction()
                && Numbers.same(itemSize, old.itemSize)
                && Numbers.same(estimateSize, old.estimateSize)
                && gap == old.gap
                && horizontal == old.horizontal
                && hasFixedSizes() == old.hasFixedSizes();
    }

    /** The function that counts, of {@code itemSize} and {@code estimateSize}. */
    public final @Nullable SizeFunction sizeFunction() {
        return hasFixedSizes() ? itemSizeAt : estimateSizeAt;
    }

    /** Whether rows are set to a known size instead of being measured. */
    public boolean hasFixedSizes() {
        return itemSizeAt != null || !Double.isNaN(itemSize);
    }

    /** Throws for data that these options cannot work with. */
    public final void checkData(Items<T> data) {
        if (needOfKey != null) {
            expectKeyFor(data, needOfKey);
        }
        for (int i = 0; i < plugins.size(); i++) {
            plugins.get(i).check(data);
        }
    }
    /** A source makes its items anew in each answer, so only a key tells which is which. */
    public final void expectKeyFor(Items<T> data, String need) {
        Faults.expectType(key != null || !data.isRemote(), "key", need, Js.undefined());
    }

    /** Throws for options that cannot work with this host and this data. Each value alone has been checked already. */
    public void check(HTMLElement host, Items<T> data) {
        checkData(data);
        boolean around = scroller == null || !Dom.isElement(scroller) || Dom.isAround(scroller, host);
        Faults.expectType(around, "scroller", "the window or an ancestor of the host", scroller);
        checkTag("tag", tag);
        checkTag("itemTag", itemTag);
        checkOutside("header", header, host);
        checkOutside("footer", footer, host);
        checkOutside("empty", empty, host);
    }

    public final boolean hasItems() {
        return items != null;
    }

    /** The new data that came with the options. The view takes it, so that the settings do not keep it alive. */
    public final @Nullable Items<T> takeItems() {
        Items<T> taken = items;
        items = null;
        return taken;
    }

    public final @Nullable Destination takeInitial() {
        Destination taken = initial;
        initial = null;
        namesInitialPlace = false;
        return taken;
    }

    public final void setItems(Items<T> items) {
        this.items = items;
    }

    public final void setInitial(Destination initial) {
        this.initial = initial;
        namesInitialPlace = true;
    }

    public final void setRender(Renderer<T> render, boolean usesIndex) {
        this.render = render;
        renderUsesIndex = usesIndex;
    }

    /** The function counts if there is one. With neither, rows are measured. */
    public final void setItemSize(double size, @Nullable SizeFunction sizeAt) {
        itemSize = size;
        itemSizeAt = sizeAt;
    }

    /** The function counts if there is one. */
    public final void setEstimateSize(double size, @Nullable SizeFunction sizeAt) {
        estimateSize = size;
        estimateSizeAt = sizeAt;
    }

    public final void setOverscan(double before, double after) {
        overscanBefore = before;
        overscanAfter = after;
    }

    public final void setScrollPadding(double start, double end) {
        paddingStart = start;
        paddingEnd = end;
    }

    /** The text counts if there is one. */
    public final void setEmpty(@Nullable HTMLElement element, @Nullable String text) {
        empty = element;
        emptyText = text;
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

    /** The last line of a copy or a print that lacks this many rows. */
    public final String omittedText(int count) {
        String own = omittedText == null ? "" : omittedText.apply(count);
        return Text.length(own) > 0
                ? own
                : count == 1
                        ? "1 more row is not included"
                        : Text.join(Text.grouped(count), " more rows are not included");
    }
}

package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.browser.Checks;
import dev.tealist.engine.Destination;
import dev.tealist.engine.SizeIndex;
import dev.tealist.types.Align;
import dev.tealist.types.Callbacks.RangeListener;
import dev.tealist.widget.headless.HeadlessSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** The options of a {@link Virtualizer}. Sizes are CSS pixels. */
public final class VirtualizerOptions {
    private final List<Consumer<HeadlessSettings>> edits = new ArrayList<>();

    private VirtualizerOptions(int count) {
        Checks.count("count", count);
        edits.add(settings -> settings.count = count);
    }

    /** For {@code count} items in an element that scrolls. */
    public static VirtualizerOptions in(HTMLElement scroller, int count) {
        return new VirtualizerOptions(count).with(settings -> settings.scroller = scroller);
    }

    /** For {@code count} items in the page, which scrolls as a whole. */
    public static VirtualizerOptions inWindow(int count) {
        return new VirtualizerOptions(count).with(settings -> settings.scroller = Window.current());
    }

    /** With no scroller, for a viewport of this size. */
    public static VirtualizerOptions detached(double viewport, int count) {
        Checks.size("viewport", viewport);
        return new VirtualizerOptions(count).with(settings -> settings.initialViewport = viewport);
    }

    /** What identifies an item when the count changes. */
    public VirtualizerOptions key(IntFunction<?> key) {
        return with(settings -> settings.key = index -> Guard.<Object>get(() -> key.apply(index), index));
    }

    /** The size in pixels to assume for an item that has not been measured. */
    public VirtualizerOptions estimateSize(double size) {
        Checks.size("estimateSize", size);
        return with(settings -> settings.estimateSize = size).with(settings -> settings.estimateSizeAt = null);
    }

    /** Like {@link #estimateSize(double)}, by index. */
    public VirtualizerOptions estimateSize(IntToDoubleFunction sizeOf) {
        return with(settings -> settings.estimateSizeAt =
                index -> Guard.get(() -> sizeOf.applyAsDouble(index), SizeIndex.DEFAULT_SIZE));
    }

    /** The size in pixels that every item has, so that none is measured. */
    public VirtualizerOptions itemSize(double size) {
        return estimateSize(size).with(settings -> settings.hasFixedSizes = true);
    }

    /** Like {@link #itemSize(double)}, by index. */
    public VirtualizerOptions itemSize(IntToDoubleFunction sizeOf) {
        return estimateSize(sizeOf).with(settings -> settings.hasFixedSizes = true);
    }

    /** By default 200. */
    public VirtualizerOptions overscan(double distance) {
        Checks.size("overscan", distance);
        return with(settings -> settings.overscan = distance);
    }

    /** The room that scrolling to an item leaves at each edge. */
    public VirtualizerOptions scrollPadding(double start, double end) {
        Checks.size("scrollPadding", start);
        Checks.size("scrollPadding", end);
        return with(settings -> settings.setScrollPadding(start, end));
    }

    /** Opens with this item aligned so. */
    public VirtualizerOptions startAt(int index, Align align, double offset) {
        Destination row = ScrollOptions.initialRow(index, align, offset);
        return with(settings -> settings.initial = row);
    }

    /** Opens at the end. */
    public VirtualizerOptions startAtEnd() {
        return with(settings -> settings.initial = Destination.end(0));
    }

    /** The space between items, in pixels. */
    public VirtualizerOptions gap(double gap) {
        Checks.size("gap", gap);
        return with(settings -> settings.gap = gap);
    }

    /** Lays the items out from side to side. */
    public VirtualizerOptions horizontal() {
        return with(settings -> settings.horizontal = true);
    }

    /** Items that are listed wherever the user is. */
    public VirtualizerOptions keepMounted(int... indexes) {
        int[] kept = indexes.clone();
        return with(settings -> settings.keepMounted = kept);
    }

    /**
     * Whether the item with the focus and its neighbours are listed wherever the user is. By default true. Without them
     * and with no {@link #keepMounted}, the items are one run, as a table with spacer rows needs.
     */
    public VirtualizerOptions keepFocused(boolean keep) {
        return with(settings -> settings.keepFocused = keep);
    }

    /** Called when other items are in sight, or other items belong in the page. */
    public VirtualizerOptions onRangeChange(RangeListener listener) {
        return with(settings -> settings.onRangeChange =
                (visible, rendered) -> Guard.run(() -> listener.onRangeChange(visible, rendered)));
    }

    HeadlessSettings settings() {
        HeadlessSettings settings = new HeadlessSettings();
        edits.forEach(edit -> edit.accept(settings));
        return settings;
    }

    private VirtualizerOptions with(Consumer<HeadlessSettings> edit) {
        edits.add(edit);
        return this;
    }
}

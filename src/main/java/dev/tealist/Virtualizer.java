package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.browser.Checks;
import dev.tealist.types.IndexRange;
import dev.tealist.types.VirtualItem;
import dev.tealist.widget.headless.Headless;
import dev.tealist.widget.headless.HeadlessSettings;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The engine with no rendering: you own the DOM, and place each item at its start.
 *
 * <pre>{@code
 * var virtualizer = new Virtualizer(VirtualizerOptions.in(host, 1_000_000), self -> {
 *     for (var item : self.items()) {
 *         place(item.index(), item.start());
 *     }
 * });
 * }</pre>
 */
public final class Virtualizer implements AutoCloseable {
    private final Headless engine;

    /** {@code onChange} is called before the next paint whenever the items, the scroll size or {@link #isScrolling} has changed. */
    public Virtualizer(VirtualizerOptions options, Consumer<Virtualizer> onChange) {
        HeadlessSettings settings = options.settings();
        settings.onChange = () -> Guard.run(() -> onChange.accept(this));
        engine = new Headless(settings);
    }

    /** The items that belong in the page, in order. */
    public List<VirtualItem> items() {
        return List.of(engine.items());
    }

    /** The items that are in sight, which is fewer than {@link #items} by the overscan. */
    public IndexRange visibleRange() {
        return engine.visibleRange();
    }

    /** The size to give the scroller's content. */
    public double scrollSize() {
        return engine.scrollSize();
    }

    /** In content pixels from the first item's start, also where the content is longer than the scroller. */
    public double scrollOffset() {
        return engine.scrollOffset();
    }

    /** Whether the user or the program is scrolling. */
    public boolean isScrolling() {
        return engine.isScrolling();
    }

    /** Measures this element as that item, until the result is run. */
    public Runnable observe(HTMLElement element, int index) {
        return engine.observe(element, Checks.count("index", index));
    }

    /** With a key, the user's item stays where it is. */
    public void setCount(int count) {
        engine.setCount(Checks.count("count", count));
    }

    /** Takes all but the scroller, the count, the key, the axis and the first place from these. */
    public void setOptions(VirtualizerOptions options) {
        engine.setSettings(options.settings());
    }

    /** Shows that item at the viewport's start. */
    public void scrollToIndex(int index) {
        scrollToIndex(index, new ScrollOptions());
    }

    /** Like {@link #scrollToIndex(int)}, as the options say. */
    public void scrollToIndex(int index, ScrollOptions options) {
        engine.scrollToIndex(index, options.request);
    }

    /** Scrolls to an offset as {@link #scrollOffset} gives it. */
    public void scrollToOffset(double offset) {
        scrollToOffset(offset, new ScrollOptions());
    }

    /** Like {@link #scrollToOffset(double)}, as the options say. */
    public void scrollToOffset(double offset, ScrollOptions options) {
        engine.scrollTo(options.request.toOffset(offset), options.request);
    }

    @Override
    public void close() {
        engine.destroy();
    }
}

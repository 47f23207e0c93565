package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.browser.Checks;
import dev.tealist.types.VirtualItem;
import dev.tealist.widget.headless.Headless;
import dev.tealist.widget.headless.HeadlessSettings;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;

/** The engine with no rendering: you own the DOM, and place each item at its start. */
public final class Virtualizer implements AutoCloseable {
    private final Headless engine;

    /** {@code onChange} is called before the next paint whenever the items or the scroll size have changed. */
    public Virtualizer(VirtualizerOptions options, Consumer<Virtualizer> onChange) {
        HeadlessSettings settings = options.settings();
        settings.setOnChange(() -> Guard.run(() -> onChange.accept(this)));
        engine = new Headless(settings);
    }

    /** The items that belong in the page, in order. */
    public List<VirtualItem> items() {
        return List.of(engine.items());
    }

    /** The size to give the scroller's content. */
    public double scrollSize() {
        return engine.scrollSize();
    }

    /** Measures this element as that item, until the result is run. */
    public Runnable observe(HTMLElement element, int index) {
        return engine.observe(element, Checks.count("index", index));
    }

    /** With a key, the reader's item stays where it is. */
    public void setCount(int count) {
        engine.setCount(Checks.count("count", count));
    }

    public void scrollToIndex(int index, ScrollOptions options) {
        engine.scrollToIndex(index, options.request);
    }

    @Override
    public void close() {
        engine.destroy();
    }
}

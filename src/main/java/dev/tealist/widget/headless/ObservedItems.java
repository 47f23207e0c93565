package dev.tealist.widget.headless;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Observer;
import dev.tealist.data.Change;
import dev.tealist.data.Sequence;
import dev.tealist.types.IndexRange;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** The elements that the caller of a {@link Headless} has handed over to be measured. */
public final class ObservedItems {
    private final Headless engine;
    private final HeadlessScroller scroller;

    private final Observer observer;
    private final Sequence<Entry> entries = new Sequence<>();

    private static final class Entry {
        final HTMLElement element;
        int index;
        boolean measured;
        boolean watched;

        Entry(HTMLElement element, int index) {
            this.element = element;
            this.index = index;
        }
    }

    /** {@code viewportBox} is null for the page, which has an event for its size. */
    public ObservedItems(Headless engine, HeadlessScroller scroller, @Nullable HTMLElement viewportBox) {
        this.engine = engine;
        this.scroller = scroller;

        observer = Observer.ofSizes(Dom.windowOf(scroller.element), Js.function(ignored -> resized()));
        if (viewportBox != null) {
            observer.observeBorderBox(viewportBox);
        }
    }

    /** It is measured before the next paint, and observed from the next frame: this may be an observer's callback. */
    public Runnable add(HTMLElement element, int index) {
        Entry entry = new Entry(element, index);
        removeIf(other -> other.element == element);
        entries.add(entry);
        engine.request();
        scroller.requestFrame();
        return () -> removeIf(other -> other == entry);
    }

    public void apply(Change change) {
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).index = change.newIndex(entries.get(i).index);
        }
    }

    /** Records the sizes that are due. True if any was news. */
    public boolean measure() {
        boolean news = false;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (!entry.measured && entry.index >= 0 && entry.index < engine.sizes.count() && hasBox(entry.element)) {
                entry.measured = true;
                news |= engine.sizes.measure(entry.index, scroller.axis.outerSize(entry.element));
            }
        }
        return news;
    }

    /** Whether every one of these items has been measured. */
    public boolean cover(IndexRange range) {
        int missing = range.last() + 1 - range.first();
        for (int i = 0; i < entries.size(); i++) {
            missing -= entries.get(i).measured && range.contains(entries.get(i).index) ? 1 : 0;
        }
        return missing <= 0;
    }

    public int focusedIndex() {
        HTMLElement active = Dom.focusedNear(scroller.element);
        for (int i = 0; i < entries.size(); i++) {
            if (Dom.contains(entries.get(i).element, active)) {
                return entries.get(i).index;
            }
        }
        return -1;
    }

    @Nullable
    public HTMLElement parent() {
        return entries.size() > 0 && hasBox(entries.get(0).element) ? Dom.layoutParent(entries.get(0).element) : null;
    }

    public void watch() {
        for (int i = 0; i < entries.size(); i++) {
            if (!entries.get(i).watched) {
                entries.get(i).watched = true;
                observer.observeBorderBox(entries.get(i).element);
            }
        }
    }

    public void destroy() {
        observer.disconnect();
        entries.truncate(0);
    }

    private void resized() {
        double size = engine.viewport.size;
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).measured = false;
        }
        if (scroller.read() && (measure() || size != engine.viewport.size || !scroller.isInStep())) {
            // What the caller is about to render could resize them again, and raise the "loop completed" error.
            for (int i = 0; i < entries.size(); i++) {
                entries.get(i).watched = false;
                observer.unobserve(entries.get(i).element);
            }
            scroller.requestFrame();
            engine.update();
        }
    }

    private void removeIf(Predicate<Entry> isGone) {
        int kept = 0;
        for (int i = 0; i < entries.size(); i++) {
            if (isGone.test(entries.get(i))) {
                observer.unobserve(entries.get(i).element);
            } else {
                entries.set(kept++, entries.get(i));
            }
        }
        entries.truncate(kept);
    }

    @JSBody(params = "e", script = "return e.getClientRects().length > 0;")
    private static native boolean hasBox(HTMLElement e);
}

package dev.tealist.widget.headless;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Observer;
import dev.tealist.data.Change;
import dev.tealist.data.Sequence;
import dev.tealist.engine.SizeIndex;
import dev.tealist.page.Axis;
import dev.tealist.page.ScrollContainer;
import dev.tealist.types.IndexRange;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The elements that the caller of a {@link Headless} has handed over to be measured. */
final class ObservedItems {
    private final ScrollContainer scroller;
    private final SizeIndex sizes;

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

    ObservedItems(ScrollContainer scroller, SizeIndex sizes, Runnable onResize) {
        this.scroller = scroller;
        this.sizes = sizes;
        observer = Observer.ofSizes(Dom.windowOf(scroller.element()), Js.function(ignored -> {
            entries.forEach(entry -> entry.measured = false);
            onResize.run();
        }));
        // The page has an event for its size instead.
        if (!scroller.isPage()) {
            observer.observeBorderBox(scroller.element());
        }
    }

    /** Returns the action that removes it. It is not observed until {@link #watch}. */
    Runnable add(HTMLElement element, int index) {
        Entry entry = new Entry(element, index);
        removeIf(other -> other.element == element);
        entries.add(entry);
        return () -> removeIf(other -> other == entry);
    }

    void apply(Change change) {
        entries.forEach(entry -> entry.index = change.newIndex(entry.index));
    }

    /** Records the pending sizes. True if any has changed. */
    boolean measure(Axis axis) {
        boolean changed = false;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (!entry.measured && entry.index >= 0 && entry.index < sizes.count() && Dom.hasBox(entry.element)) {
                entry.measured = true;
                changed |= sizes.measure(entry.index, axis.outerSize(entry.element));
            }
        }
        return changed;
    }

    /** Whether every one of these items has been measured. */
    boolean areMeasured(IndexRange range) {
        int missing = range.last() + 1 - range.first();
        for (int i = 0; i < entries.size(); i++) {
            missing -= entries.get(i).measured && range.contains(entries.get(i).index) ? 1 : 0;
        }
        return missing <= 0;
    }

    int focusedIndex() {
        HTMLElement active = Dom.focusedNear(scroller.element());
        Entry focused = entries.find(entry -> Dom.contains(entry.element, active));
        return focused == null ? -1 : focused.index;
    }

    @Nullable
    HTMLElement parent() {
        return entries.size() > 0 && Dom.hasBox(entries.get(0).element)
                ? Dom.layoutParent(entries.get(0).element)
                : null;
    }

    void watch() {
        for (int i = 0; i < entries.size(); i++) {
            if (!entries.get(i).watched) {
                entries.get(i).watched = true;
                observer.observeBorderBox(entries.get(i).element);
            }
        }
    }

    void destroy() {
        observer.disconnect();
        entries.truncate(0);
    }

    /** Stops observing the items until {@link #watch}. */
    void pause() {
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).watched = false;
            observer.unobserve(entries.get(i).element);
        }
    }

    private void removeIf(Predicate<Entry> isGone) {
        for (Entry gone = entries.find(isGone); gone != null; gone = entries.find(isGone)) {
            observer.unobserve(gone.element);
            entries.remove(gone);
        }
    }
}

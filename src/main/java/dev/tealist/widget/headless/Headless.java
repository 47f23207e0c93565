package dev.tealist.widget.headless;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.SizeTable;
import dev.tealist.engine.Viewport;
import dev.tealist.page.ScrollContainer;
import dev.tealist.scroll.ScrollController;
import dev.tealist.scroll.ScrollOwner;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Update;
import dev.tealist.types.IndexRange;
import dev.tealist.types.VirtualItem;
import dev.tealist.view.PassQueue;
import dev.tealist.view.PassScheduler;
import dev.tealist.view.Phase;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The engine with no rendering. A view moves its window to make up for wrong estimates. This shifts every item's start
 * instead, so the items are right for the scroll position even before the caller has rendered them.
 */
public final class Headless implements PassScheduler.Owner, ScrollOwner {
    /** A caller that renders at once brings new sizes in each round, until the viewport is covered. */
    private static final int MAX_ROUNDS = 12;

    private final SizeIndex sizes = new SizeIndex();
    private final Navigator navigator = new Navigator(sizes, new Viewport());
    private final ScrollMapping mapping = navigator.mapping();
    private final PassScheduler passes = new PassScheduler(this, PassQueue.ofBrowser());
    private final ScrollController scrolling =
            new ScrollController(navigator, passes, this, PassQueue.ofBrowser().clock());
    private final ItemPositions positions;
    private final AnchorKey anchorKey;

    private final Runnable onChange;
    private HeadlessSettings settings;
    private SizeTable table = new SizeTable();

    // Both are null where there is no page.
    private @Nullable HeadlessScrollSync sync;
    private @Nullable ObservedItems observed;

    /** The items or the length have changed since the caller was last told. */
    private boolean changed;

    private boolean toldOfScrolling;
    private IndexRange toldVisible = navigator.visible();
    private IndexRange toldRendered = toldVisible;

    public Headless(HeadlessSettings settings) {
        this.settings = settings;
        positions = new ItemPositions(navigator);
        onChange = settings.onChange;
        anchorKey = new AnchorKey(settings.key);
        navigator.viewport().size = settings.initialViewport;

        sizes.apply(new Change(0, 0, settings.count));
        configure(settings);
        mapping.setLength(mapping.idealLength());
        if (settings.scroller != null && Dom.hasLayout()) {
            connect(settings.scroller);
        }

        navigator.setDestination(settings.initial);
        layOut();
        changed = settings.scroller != null;
        passes.request();
    }

    /** In order of index. It is the same array for as long as nothing in it has changed. */
    public VirtualItem[] items() {
        return positions.items();
    }

    public IndexRange visibleRange() {
        return navigator.visible();
    }

    public double scrollSize() {
        return mapping.length();
    }

    /** In content pixels from the first item's start, also where the content is longer than the scroller. */
    public double scrollOffset() {
        return Math.max(0, navigator.position());
    }

    public boolean isScrolling() {
        return scrolling.isScrolling();
    }

    /** Returns the action that stops observing. An index outside the data is not measured. */
    public Runnable observe(HTMLElement element, int index) {
        if (observed == null || passes.isDestroyed()) {
            return () -> {};
        }
        // It is measured before the next paint, but observed from the next frame: this may be an observer's callback.
        passes.request();
        passes.requestFrame();
        return observed.add(element, index);
    }

    public void setCount(int count) {
        if (passes.isDestroyed()) {
            return;
        }
        // It throws for a bad size before anything has changed.
        settings.checkSizes(sizes.count(), count);
        read();
        int shift = anchorKey.shift(sizes.count(), count);
        // At the very start, the user is watching whatever comes first, unless items have only come or gone there.
        shift = navigator.position() < 0.5 && anchorKey.hasLeftNeighbours(shift, sizes.count(), count) ? 0 : shift;
        apply(new Change(0, Math.max(0, -shift), Math.max(0, shift)));
        apply(Change.atEnd(sizes.count(), count));
        sizes.setBaseline(settings.baseline(table, count));
        passes.request(Update.SETTINGS);
        layOut();
    }

    /** For changing, and then for {@link #setSettings}. */
    public HeadlessSettings copySettings() {
        return settings.copy();
    }

    /** Takes all but the scroller, the count, the key, the axis and the first place from these. */
    public void setSettings(HeadlessSettings next) {
        if (!passes.isDestroyed()) {
            read();
            configure(next);
            passes.request(Update.SETTINGS);
            layOut();
        }
    }

    public void scrollToIndex(int index, ScrollRequest request) {
        if (index < 0 || index >= sizes.count()) {
            request.finish(false);
        } else {
            scrollTo(request.toRow(index), request);
        }
    }

    public void scrollTo(Destination destination, ScrollRequest request) {
        if (passes.isDestroyed()) {
            request.finish(false);
            return;
        }
        if (sync == null) {
            navigator.setDestination(destination);
            request.finish(true);
        } else {
            read();
            scrolling.scrollTo(destination, request);
            // The destination holds until scrolling rests, even if nothing has to move.
            scrolling.activity().moved(0, true, false);
        }
        passes.request();
        layOut();
    }

    public void destroy() {
        passes.destroy();
        if (sync != null && observed != null) {
            sync.destroy();
            observed.destroy();
            scrolling.finish(false);
        }
    }

    /** The caller renders in its own time, so there is nothing to share with other views, and one phase does it all. */
    @Override
    public Phase run(Phase phase) {
        read();
        scrolling.beforeLayout();
        for (int round = 0; round < MAX_ROUNDS && !passes.isDestroyed(); round++) {
            layOut();
            if (!changed && toldOfScrolling == isScrolling()) {
                break;
            }
            changed = false;
            toldOfScrolling = isScrolling();
            onChange.run();
        }
        passes.takeUpdate(passes.isDisplayed());
        if (sync != null && observed != null && !passes.isDestroyed()) {
            sync.resumeSnapping();
            scrolling.afterLayout();
            if (changed) {
                passes.requestFrame();
            }
            if (passes.mayObserve()) {
                observed.watch();
            }
        }
        reportRange();
        return Phase.IDLE;
    }

    @Override
    public void startFrame(boolean hasPass) {
        if (hasPass) {
            scrolling.step();
        } else if (observed != null) {
            observed.watch();
        }
    }

    @Override
    public void passFailed(boolean again) {
        if (again) {
            scrolling.finish(false);
        }
    }

    @Override
    public boolean readScroll() {
        return sync != null && sync.readAhead();
    }

    @Override
    public boolean rendersLater() {
        return true;
    }

    /** A caller may take its time to render the items and to have them measured. */
    @Override
    public boolean holdsDestination() {
        return scrolling.isScrolling() || isOpening();
    }

    @Override
    public boolean hasRendered() {
        return !scrolling.isScrolling() || areItemsMeasured();
    }

    /** The position is also read outside passes, so a scroll event that finds it unchanged may still need a pass. */
    @Override
    public boolean needsPassOnScroll() {
        return true;
    }

    @Override
    public void scrollingPaused() {
        passes.runNow();
    }

    private void reportRange() {
        if (!toldVisible.matches(navigator.visible()) || !toldRendered.matches(navigator.rendered())) {
            toldVisible = navigator.visible();
            toldRendered = navigator.rendered();
            if (settings.onRangeChange != null && !passes.isDestroyed()) {
                settings.onRangeChange.onRangeChange(toldVisible, toldRendered);
            }
        }
    }

    private void configure(HeadlessSettings next) {
        if (next == settings || !next.hasEstimateOf(settings)) {
            SizeTable fresh = new SizeTable();
            sizes.setBaseline(next.baseline(fresh, sizes.count()));
            table = fresh;
        }
        settings = next;
        sizes.setGap(next.gap);
        navigator.viewport().setOverscan(next.overscan, next.overscan);
        navigator.viewport().setPadding(next.paddingStart, next.paddingEnd);
    }

    /** The initial place holds until the items there have been rendered and measured. */
    private boolean isOpening() {
        return navigator.destination() != null && !areItemsMeasured();
    }

    private boolean areItemsMeasured() {
        return observed != null && (settings.hasFixedSizes || observed.areMeasured(navigator.rendered()));
    }

    private void connect(JSObject target) {
        HTMLElement element = Dom.isElement(target)
                ? Dom.asElement(target)
                : Dom.asElement(Js.get(Js.get(target, "document"), "documentElement"));
        ScrollContainer container = new ScrollContainer(element, target);
        observed = new ObservedItems(container, sizes, this::resized);
        sync = new HeadlessScrollSync(scrolling, container, settings.horizontal, observed);
    }

    /** False while the scroller is hidden. */
    private boolean read() {
        passes.setDisplayed(sync == null || sync.read(true));
        return passes.isDisplayed();
    }

    private void resized() {
        double size = navigator.viewport().size;
        if (sync != null
                && observed != null
                && read()
                && ((!settings.hasFixedSizes && observed.measure(sync.axis()))
                        || size != navigator.viewport().size
                        || !sync.isAlignedOrMoving())) {
            // What the caller is about to render could resize the items again, and raise the "loop completed" error.
            observed.pause();
            passes.requestFrame();
            passes.runAfterResize();
        }
    }

    private void apply(Change change) {
        if (change.added + change.removed > 0) {
            scrolling.apply(change);
            navigator.apply(change);
            table.apply(change);
            if (observed != null) {
                observed.apply(change);
            }
        }
    }

    /** The caller renders them later, so no size changes meanwhile. */
    private void chooseItems() {
        navigator.startLayout();
        do {
            navigator.nextRows();
        } while (navigator.needsMoreRows(false));
    }

    private void layOut() {
        boolean displayed = read();
        if (!displayed && positions.areAllWithin(sizes.count())) {
            return;
        }
        double length = mapping.length();
        if (sync != null && observed != null && !settings.hasFixedSizes) {
            observed.measure(sync.axis());
        }
        chooseItems();
        if (scrolling.correctOvershoot()) {
            chooseItems();
        }
        if (sync != null && displayed) {
            sync.resizeSpacer(passes.peekUpdate().isEdit());
            sync.align();
        } else {
            mapping.setLength(mapping.idealLength());
            mapping.setSpacerOffset(mapping.idealSpacerOffset(navigator.position()));
        }
        anchorKey.remember(Math.min(navigator.anchor().index(), sizes.count() - 1), sizes.count());
        changed |= positions.update(
                        settings.keepMounted, observed == null || !settings.keepFocused ? -1 : observed.focusedIndex())
                || length != mapping.length();
    }
}

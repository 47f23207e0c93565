package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.engine.Anchor;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.ViewElements;
import dev.tealist.plugin.server.ServerRows;
import dev.tealist.rows.OffscreenRows;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.rows.SizeWatcher;
import dev.tealist.scroll.ScrollActivity;
import dev.tealist.scroll.ScrollController;
import dev.tealist.scroll.ScrollSync;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewSettings;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** One view in the page. It owns the parts, and runs the pass that brings the page in line with the anchor. */
public final class View<T> implements ScrollActivity.Owner {
    /** A layout can change its own viewport, by bringing a scrollbar or growing the host, but not forever. */
    private static final int MAX_LAYOUTS = 5;

    public final SizeIndex sizes = new SizeIndex();
    public final Viewport viewport = new Viewport();
    public final Navigator navigator;
    public ItemEditor<T> editor = new ItemEditor<>(this);
    public final ScrollController travel;
    public ViewSettings<T> settings;
    public Items<T> items;
    public final Layout<T> layout;
    public PluginList<T> features;
    public boolean destroyed;

    public final ScrollMapping scrollbar = new ScrollMapping(sizes, viewport);
    public final PassScheduler scheduler = new PassScheduler(this);
    public final ScrollActivity gesture = new ScrollActivity(this);
    public final SizeEstimates sizing = new SizeEstimates(this);
    public final OffscreenRows<T> parking = new OffscreenRows<>(this);
    public final ViewElements skeleton;
    public final SizeWatcher watcher;
    public final RenderedRows<T> rows;
    public final ScrollSync sync;
    public Axis axis;

    public boolean displayed;

    /** The end is being followed smoothly, and counts as reached. */
    public boolean boundForEnd;

    // What has happened since the last pass.
    public boolean dataChanged;
    public boolean pageChanged;

    private final Cleanup undo = new Cleanup();
    private final Cleanup takeover = new Cleanup();

    /** The settings that the page was last set up for. */
    private @Nullable ViewSettings<T> applied;

    public View(HTMLElement host, ViewSettings<T> settings, Items<T> items, Function<View<T>, Layout<T>> layoutOf) {
        Faults.expectType(Dom.isElement(host) && !Dom.isMarked(host), "host", "an element with no view in it", host);
        settings.check(host, items);
        settings.items = null;
        this.settings = settings;
        this.items = items;
        axis = new Axis(settings.horizontal, false);
        Dom.mark(host);
        Destination served = ServerRows.takeOver(host, settings, takeover);
        skeleton = new ViewElements(host);
        watcher = new SizeWatcher(this);
        rows = new RenderedRows<>(this, undo);
        navigator = new Navigator(sizes, viewport, rows);
        travel = new ScrollController(this);
        sync = new ScrollSync(this);
        sizes.apply(new Change(0, 0, items.size()));
        navigator.destination = settings.initial == null && settings.restore == null ? served : settings.initial;
        settings.initial = null;
        layout = layoutOf.apply(this);
        features = layout.features();
        configure(settings);
        setUpPage();
    }

    public HTMLElement host() {
        return skeleton.host;
    }

    public void configure(ViewSettings<T> next) {
        ViewSettings<T> old = settings;
        settings = next;
        navigator.renderAllUpTo = next.renderAllUpTo;
        viewport.overscanBefore = next.overscanBefore;
        viewport.overscanAfter = next.overscanAfter;
        sizing.configure(old);
        layout.takeSettings();
        if (old.render != next.render || old.kind != next.kind) {
            rows.refresh(-1);
        }
        dataChanged = true;
        invalidate();
    }

    /**
     * Does now what is waiting, so that what the user reads next is true. With {@code commit} the pass keeps to its
     * microtask: the call may come from inside a framework, which cannot render just then.
     */
    public void flush() {
        if (settings.commit == null) {
            flushForInput();
        } else {
            catchUp();
        }
    }

    /** Does now what is waiting for a scroll event or a microtask. It is for the library's own event handlers. */
    public void flushForInput() {
        catchUp();
        scheduler.flush();
    }

    /** The sizes, with what is waiting to be measured. */
    public SizeIndex currentSizes() {
        flush();
        sizing.refresh();
        return sizes;
    }

    public double scrollOffset() {
        return Math.max(0, navigator.position() + viewport.before);
    }

    public boolean isAtEnd() {
        return boundForEnd || navigator.atEnd();
    }

    public boolean isScrolling() {
        return gesture.scrolling;
    }

    public @Nullable HTMLElement elementAt(int index) {
        Row<T> row = rows.list.at(index);
        return row == null || row.cell == null ? null : row.cell.element;
    }

    /** Scrolls to a group's header, if there is such a group. */
    public void travelToGroup(Object group, ScrollRequest trip) {
        int index = settings.grouping == null ? -1 : settings.grouping.startOf(items, group);
        if (index < 0) {
            trip.finish(false);
        } else {
            travel.start(Destination.group(index, trip.align, trip.offset), trip);
        }
    }

    public int indexOfNode(JSObject node) {
        for (JSObject step = node; step != null; step = Dom.parent(step)) {
            if (Dom.parent(step) == skeleton.window) {
                Row<T> row = rows.list.holding(step);
                return row == null ? -1 : row.index;
            }
        }
        return -1;
    }

    /** From inside a callback, the rows go when the pass has unwound. The host is free for another view at once. */
    public void destroy() {
        if (!destroyed) {
            destroyed = true;
            undo.run();
            features.destroy();
            sync.destroy();
            gesture.destroy();
            scheduler.destroy();
            watcher.destroy();
            Dom.unmark(skeleton.host);
            if (!scheduler.running) {
                rows.clear();
            }
            skeleton.destroy();
            takeover.run();
            travel.finish(false);
        }
    }

    @Override
    public void readerTookOver() {
        travel.finish(false);
    }

    @Override
    public void scrollingPaused() {
        rows.outdated |= rows.hasPlaceholders();
        scheduler.runNow();
    }

    public void invalidate() {
        rows.outdated = true;
        pageChanged = true;
        scheduler.request();
    }

    /** For changes of data, which may come in a stream. */
    public void invalidateUnhurriedly() {
        rows.outdated = true;
        pageChanged = true;
        scheduler.requestBeforePaint();
    }

    /** Takes in a scroll whose event has not come yet. It belongs before the change that is about to be made. */
    public void catchUp() {
        if (displayed && !scheduler.pending && !scheduler.running && !destroyed) {
            double thumb = scrollbar.thumb;
            double size = viewport.size;
            // The event will find nothing left to do, so the pass must be asked for here.
            if (!sync.read(false) || thumb != scrollbar.thumb || size != viewport.size) {
                invalidate();
            }
        }
    }

    public void pass() {
        setUpPage();
        HTMLElement host = skeleton.host;
        boolean cautious = !scheduler.mayObserve;
        int width = cautious ? host.getClientWidth() : 0;
        int height = cautious ? host.getClientHeight() : 0;
        boolean wasDisplayed = displayed;
        displayed = !destroyed && sync.read(pageChanged);
        boolean thorough = pageChanged || !wasDisplayed;
        pageChanged = false;
        if (displayed) {
            if (!wasDisplayed) {
                rows.measureAllAgain();
            }
            layOut(thorough);
        }
        if (cautious && (width != host.getClientWidth() || height != host.getClientHeight())) {
            SizeWatcher.pauseAll();
        }
        if (cautious && displayed && axis.clientSize(sync.scroller.element) > viewport.size) {
            // The rows have taken a scrollbar with them, and no observer will tell before the paint.
            invalidate();
        }
        dataChanged &= scheduler.pending;
        if (!destroyed) {
            watcher.watch(scheduler.mayObserve);
            travel.afterLayout();
        }
        if (!destroyed) {
            features.afterPass();
        }
    }

    /** A pass for a scroll alone is not {@code thorough}: it reads no more of the page than it must. */
    private void layOut(boolean thorough) {
        if (thorough) {
            skeleton.showEmpty(settings, sizes.count() == 0 && !features.expectsRows());
        }
        if (!gesture.scrolling && !travel.underWay()) {
            navigator.rest();
        }
        travel.beforeLayout();
        boolean again = true;
        for (int round = 0; again && round < MAX_LAYOUTS && !destroyed; round++) {
            if (thorough || round > 0) {
                followCrossSize();
            }
            layout.beforeLayout(thorough || round > 0);
            rows.measure();
            features.steer();
            navigator.layOut();
            if (travel.correctOvershoot() || features.steer()) {
                navigator.layOut();
            }
            again = !destroyed && sync.write(travel.underWay()) && sync.read(false);
        }
        if (destroyed) {
            return;
        }
        chooseAnchor();
        double position = navigator.position();
        features.place(position);
        double windowStart = layout.placeRows(position);
        skeleton.moveWindow(axis, scrollbar.thumb + windowStart, viewport.pixelRatio, settings.avoidsTransform());
    }

    /** Moves the anchor off a row that is likely to change size, so that it grows away from what is being read. */
    private void chooseAnchor() {
        Anchor anchor = navigator.anchor();
        // Going backward, the first row has only just been rendered, and its content may come late.
        boolean fresh = gesture.stepwise && gesture.scrolling && !gesture.forward && anchor.offset() < 0;
        int shown = rows.firstShownFrom(fresh ? navigator.lines.endOf(anchor.index()) + 1 : anchor.index());
        if (shown > anchor.index()) {
            navigator.anchorOn(shown);
        } else if (shown < 0 && rows.hasPlaceholders() && navigator.position() > 0 && navigator.atEnd()) {
            navigator.anchorOn(sizes.count());
        }
    }

    /** With another width every row may wrap anew, so what was learnt of single rows is void. */
    private void followCrossSize() {
        double crossSize = axis.clientCrossSize(skeleton.spacer);
        if (crossSize != viewport.crossSize) {
            viewport.crossSize = crossSize;
            sizing.forget();
        }
    }

    /** Makes the elements around the rows fit the settings. It waits for a pass, as a callback may change them. */
    private void setUpPage() {
        ViewSettings<T> old = applied;
        ViewSettings<T> next = settings;
        if (old == next) {
            return;
        }
        applied = next;
        boolean rebuild = old == null || next.needsAnotherWindow(old);
        if (old == null
                || rebuild
                || old.create != next.create
                || !Js.sameText(old.itemTag, next.itemTag)
                || old.givesSizes() != next.givesSizes()) {
            rows.clear();
        }
        if (destroyed) {
            return;
        }
        if (rebuild) {
            axis = new Axis(next.horizontal, false);
            skeleton.build(next.tag, axis);
            layout.build();
            // With the spacer in place from the start, the first rows are laid out beside the scrollbar.
            sizing.refresh();
            sync.setLength(scrollbar.idealLength());
        }
        skeleton.configure(next);
        layout.configure();
        if (old == null || rebuild || old.scroller != next.scroller) {
            sync.bind(next.scroller == null ? skeleton.host : next.scroller);
        }
        watcher.restart();
    }
}

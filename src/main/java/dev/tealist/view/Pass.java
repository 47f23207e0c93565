package dev.tealist.view;

import dev.tealist.engine.Anchor;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Row;
import dev.tealist.page.ViewElements;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.rows.SizeWatcher;
import dev.tealist.scroll.ScrollController;
import dev.tealist.scroll.ScrollSync;
import dev.tealist.spi.Data;
import dev.tealist.spi.Geometry;
import dev.tealist.spi.Plugin;
import org.teavm.jso.dom.html.HTMLElement;

/** Brings the DOM in line with the anchor: it reads the scroller, lays out the rows, and moves the window. */
final class Pass<T> {
    /** A layout can change its own viewport, by bringing a scrollbar or by growing the host. This bounds the repeats. */
    private static final int MAX_LAYOUTS = 5;

    private final Data<T> data;
    private final ViewElements elements;
    private final Geometry geometry;
    private final Plugin<T> hooks;
    private final Navigator navigator;
    private final Viewport viewport;
    private final RenderedRows<T> rows;
    private final SizeEstimates<T> estimates;
    private final Layout<T> layout;
    private final PassScheduler scheduler;
    private final ScrollController scrolling;
    private final ScrollSync sync;
    private final SizeWatcher watcher;

    Pass(
            LayoutParts<T> parts,
            Layout<T> layout,
            PassScheduler scheduler,
            ScrollController scrolling,
            ScrollSync sync,
            SizeWatcher watcher) {
        this.layout = layout;
        this.scheduler = scheduler;
        this.scrolling = scrolling;
        this.sync = sync;
        this.watcher = watcher;
        data = parts.view().data();
        elements = parts.view().elements();
        geometry = parts.view().geometry();
        hooks = parts.view().plugins().hooks();
        navigator = parts.navigator();
        viewport = navigator.viewport();
        rows = parts.rows();
        estimates = parts.estimates();
    }

    void run() {
        HTMLElement host = elements.host();
        boolean mayBeInObserver = !scheduler.mayObserve();
        int width = mayBeInObserver ? host.getClientWidth() : 0;
        int height = mayBeInObserver ? host.getClientHeight() : 0;
        boolean wasDisplayed = scheduler.isDisplayed();
        boolean pageChanged = scheduler.takePageChanged();
        boolean displayed = !scheduler.isDestroyed() && sync.read(pageChanged);
        scheduler.setDisplayed(displayed);
        if (displayed) {
            if (!wasDisplayed) {
                rows.measureAllAgain();
            }
            layOut(pageChanged || !wasDisplayed);
        }
        if (mayBeInObserver && (width != host.getClientWidth() || height != host.getClientHeight())) {
            SizeWatcher.pauseAll();
        }
        if (mayBeInObserver
                && displayed
                && elements.axis().clientSize(elements.scroller().element()) > viewport.size) {
            // A scrollbar across the axis has gone with the rows, and no observer will report that before the paint.
            scheduler.request();
        }
        scheduler.endLayout();
        if (!scheduler.isDestroyed()) {
            watcher.watch(scheduler.mayObserve());
            scrolling.afterLayout();
        }
        hooks.afterPass();
    }

    /** A pass for scrolling alone is not {@code thorough}: it reads no more of the page than it must. */
    private void layOut(boolean thorough) {
        if (thorough) {
            boolean empty = data.count() == 0 && !hooks.expectsRows();
            elements.setEmptyNotice(empty ? data.settings().empty : null, empty ? data.settings().emptyText : null);
        }
        scrolling.beforeLayout();
        boolean again = true;
        for (int round = 0; again && round < MAX_LAYOUTS && !scheduler.isDestroyed(); round++) {
            layOutRows(thorough || round > 0);
            again = !scheduler.isDestroyed() && sync.write() && sync.read(false);
        }
        if (scheduler.isDestroyed()) {
            return;
        }
        chooseAnchor();
        double position = navigator.position();
        hooks.place(position);
        elements.moveWindow(
                geometry.spacerOffset() + layout.placeRows(position),
                viewport.pixelRatio,
                data.settings().positionByOffset || hooks.avoidsTransform());
    }

    private void layOutRows(boolean thorough) {
        if (thorough) {
            followCrossSize();
        }
        if (layout.beforeLayout(thorough)) {
            sync.read(true);
        }
        rows.measure();
        hooks.chooseDestination();
        navigator.layOut();
        if (scrolling.correctOvershoot() || hooks.chooseDestination()) {
            navigator.layOut();
        }
    }

    /** At another width every row may wrap differently, so the measured sizes no longer hold. */
    private void followCrossSize() {
        double crossSize = elements.axis().clientCrossSize(elements.spacer());
        if (crossSize != viewport.crossSize) {
            viewport.setCrossSize(crossSize);
            estimates.forget();
        }
    }

    /** Moves the anchor off a row that is likely to change size, so that the row grows away from what is being read. */
    private void chooseAnchor() {
        Anchor anchor = navigator.anchor();
        // When scrolling backward, the first row has only just been rendered, and its content may come late.
        boolean fresh = scrolling.activity().isStepwise()
                && scrolling.isScrolling()
                && !scrolling.isForward()
                && anchor.offset() < 0;
        int shown = firstRealRowFrom(fresh ? navigator.lines().endOf(anchor.index()) + 1 : anchor.index());
        if (shown > anchor.index()) {
            navigator.anchorOn(shown);
        } else if (shown < 0 && rows.hasPlaceholders() && navigator.position() > 0 && navigator.atEnd()) {
            navigator.anchorOn(data.count());
        }
    }

    /** The first visible row from this index on that is not a placeholder, or -1. */
    private int firstRealRowFrom(int index) {
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (row.index() >= index
                    && !row.isPlaceholder()
                    && navigator.visible().contains(row.index())) {
                return row.index();
            }
        }
        return -1;
    }
}

package dev.tealist.view;

import dev.tealist.engine.Anchor;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Row;
import dev.tealist.page.ViewElements;
import dev.tealist.rows.ReadingLine;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.rows.SizeWatcher;
import dev.tealist.scroll.ScrollController;
import dev.tealist.scroll.ScrollSync;
import dev.tealist.spi.Data;
import dev.tealist.spi.Plugin;
import dev.tealist.types.IndexRange;
import org.teavm.jso.dom.html.HTMLElement;

/** Brings the DOM in line with the anchor: it reads the scroller, lays out the rows, and moves the window. */
final class Pass<T> {
    /** A layout can change its own viewport, by bringing a scrollbar or by growing the host. This bounds the repeats. */
    private static final int MAX_LAYOUTS = 5;

    private final Data<T> data;
    private final ViewElements elements;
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
    private final ReadingLine<T> readingLine;
    private final WindowPlacer<T> window;
    private final CrossSize crossSize;

    Pass(
            LayoutParts<T> parts,
            Layout<T> layout,
            PassScheduler scheduler,
            ScrollController scrolling,
            ScrollSync sync,
            SizeWatcher watcher,
            ReadingLine<T> readingLine) {
        this.readingLine = readingLine;
        this.layout = layout;
        this.scheduler = scheduler;
        this.scrolling = scrolling;
        this.sync = sync;
        this.watcher = watcher;
        data = parts.view().data();
        elements = parts.view().elements();

        hooks = parts.view().plugins().hooks();
        navigator = parts.navigator();
        viewport = navigator.viewport();
        rows = parts.rows();
        estimates = parts.estimates();
        window = new WindowPlacer<>(parts.view(), layout);
        crossSize = new CrossSize(elements, viewport);
    }

    void placeWindow() {
        window.place();
    }

    /** Takes back what passes have added to the spacer and the scroller. */
    void reset() {
        crossSize.reset();
        readingLine.forget();
    }

    void run() {
        HTMLElement host = elements.host();
        boolean mayBeInObserver = !scheduler.mayObserve();
        int width = mayBeInObserver ? host.getClientWidth() : 0;
        int height = mayBeInObserver ? host.getClientHeight() : 0;
        boolean wasDisplayed = scheduler.isDisplayed();
        boolean pageChanged = scheduler.takePageChanged();
        if (pageChanged) {
            window.clipForMeasuring();
        }
        if (mayBeInObserver) {
            watcher.pauseWindow();
        }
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
            elements.showEmptyNotice(empty, data.settings().empty, data.settings().emptyText);
        }
        crossSize.startPass(data.count());
        window.holdRoomPastEnd();
        readingLine.recheck();
        scrolling.beforeLayout();
        boolean again = true;
        for (int round = 0; again && round < MAX_LAYOUTS && !scheduler.isDestroyed(); round++) {
            IndexRange before = rows.range();
            layOutRows(thorough || round > 0);
            if (rows.wereHiddenByCommit()) {
                sync.markLost();
                scheduler.setDisplayed(false);
                window.releaseRoom();
                return;
            }
            // It is asked only of measured rows, which have been laid out already.
            boolean shrank = rows.measuresRows() && rows.range().first() != before.first() && crossSize.hasShrunk();
            again = !scheduler.isDestroyed() && (sync.write() || shrank) && sync.read(false);
        }
        if (scheduler.isDestroyed()) {
            return;
        }
        chooseAnchor();
        hooks.place(navigator.position());
        window.place();
        window.unclipIfSafe();
        window.releaseRoom();
        sync.resumeSnapping();
    }

    private void layOutRows(boolean thorough) {
        // At another width every row may wrap differently, so the measured sizes no longer hold.
        if (thorough && crossSize.update()) {
            estimates.forget();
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

    /** Moves the anchor off a row that is likely to change size, so that the row grows away from what is being read. */
    private void chooseAnchor() {
        if (readingLine.find()) {
            return;
        }
        Anchor anchor = navigator.anchor();
        // When scrolling backward, the first row has only just been rendered, and its content may come late.
        boolean fresh = scrolling.activity().isStepwise()
                && scrolling.isScrolling()
                && !scrolling.isForward()
                && anchor.offset() < 0;
        boolean passOver = fresh || showsOnlyItsMargin(anchor);
        int shown = firstRealRowFrom(passOver ? navigator.lines().endOf(anchor.index()) + 1 : anchor.index());
        if (shown > anchor.index()) {
            navigator.anchorOn(shown);
        } else if (shown < 0 && rows.hasPlaceholders() && navigator.position() > 0 && navigator.atEnd()) {
            navigator.anchorOn(data.count());
        }
    }

    private boolean showsOnlyItsMargin(Anchor anchor) {
        Row<T> row = rows.at(anchor.index());
        double marginEnd = row == null ? 0 : row.outerSize() - row.marginStart() - row.boxSize();
        return row != null && marginEnd > 0 && anchor.offset() + row.extent() - marginEnd < viewport.cover + 0.5;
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

package dev.tealist.view;

import dev.tealist.engine.Navigator;
import dev.tealist.rows.ReadingLine;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.SizeWatcher;
import dev.tealist.scroll.HostScrollSync;
import dev.tealist.scroll.ScrollController;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.IndexRange;

/** Brings the DOM in line with the anchor. Each of its main methods is one {@link Phase}, and returns the next. */
final class Pass<T> {
    /** A layout can change its own viewport, by bringing a scrollbar or by growing the host. This bounds the repeats. */
    private static final int MAX_LAYOUTS = 5;

    private final Navigator navigator;
    private final RenderedRows<T> rows;
    private final Layout<T> layout;
    private final Plugin<T> plugins;
    private final ViewSlots<T> slots;
    private final PassScheduler scheduler;
    private final ScrollController scrolling;
    private final HostScrollSync sync;
    private final SizeWatcher watcher;
    private final AnchorChooser<T> anchorChooser;
    private final WindowPlacer<T> window;
    private final CrossSize crossSize;

    private Update update = new Update(0);
    private int layouts;

    // Of the layout that is under way.
    private int firstRowBefore;
    private boolean corrected;

    Pass(
            LayoutParts<T> parts,
            Layout<T> layout,
            Plugin<T> plugins,
            PassScheduler scheduler,
            ScrollController scrolling,
            HostScrollSync sync,
            SizeWatcher watcher,
            ReadingLine<T> readingLine) {
        this.layout = layout;
        this.plugins = plugins;
        this.scheduler = scheduler;
        this.scrolling = scrolling;
        this.sync = sync;
        this.watcher = watcher;

        slots = parts.view().slots();
        navigator = parts.navigator();
        rows = parts.rows();
        anchorChooser = new AnchorChooser<>(navigator, rows, scrolling, readingLine);
        window = new WindowPlacer<>(parts.view(), layout);
        crossSize = new CrossSize(parts, layout, sync);
    }

    Phase run(Phase phase) {
        if (phase == Phase.READ) {
            return read();
        } else if (phase == Phase.RENDER) {
            return render();
        } else if (phase == Phase.MEASURE) {
            return measure();
        } else if (phase == Phase.RESIZE) {
            sync.resizeSpacer(update.isEdit());
            return Phase.ALIGN;
        } else if (phase == Phase.ALIGN) {
            return align();
        } else if (phase == Phase.PLACE) {
            return place();
        }
        watcher.afterPass();
        plugins.afterPass(update);
        return Phase.IDLE;
    }

    void placeWindow() {
        window.place();
    }

    void holdRoomPastEnd() {
        window.holdRoomPastEnd();
    }

    /** Takes back what passes have added to the spacer and the scroller. */
    void reset() {
        crossSize.reset();
        anchorChooser.reset();
        window.releaseRoom();
    }

    private Phase read() {
        boolean wasDisplayed = scheduler.isDisplayed();
        boolean thorough = scheduler.peekUpdate().isThorough();
        watcher.beforePass();
        window.readOverhang();
        if (thorough) {
            window.clipForMeasuring();
        }
        update = scheduler.takeUpdate(sync.read(thorough));
        if (!scheduler.isDisplayed()) {
            return endLayout();
        }
        if (!wasDisplayed) {
            rows.measureAllAgain();
        }
        crossSize.startPass();

        anchorChooser.beforeLayout();
        scrolling.beforeLayout();
        rows.startPass(navigator.rendered());
        layout.beforeLayout(update);
        plugins.beforeLayout(update);
        layouts = 0;
        return startLayout(update.isThorough());
    }

    private Phase startLayout(boolean thorough) {
        firstRowBefore = rows.range().first();
        corrected = false;
        if (thorough) {
            crossSize.update();
        }
        if (layout.fit(thorough)) {
            sync.read(true);
        }
        rows.measureChanged();
        slots.follower.chooseDestination();
        navigator.startLayout();
        return Phase.RENDER;
    }

    private Phase render() {
        if (update.isThorough()) {
            window.showNotice();
        }
        IndexRange range = navigator.nextRows();
        boolean otherRows = !range.matches(rows.range());
        if (otherRows) {
            window.clipForOtherRows();
        }
        if (otherRows || update.has(Update.DATA)) {
            window.holdRoomPastEnd();
        }
        rows.render(range.first(), range.last());
        return Phase.MEASURE;
    }

    private Phase measure() {
        if (navigator.needsMoreRows(rows.measureRendered())) {
            return Phase.RENDER;
        }
        if (!corrected && (scrolling.correctOvershoot() || slots.follower.chooseDestination())) {
            corrected = true;
            navigator.startLayout();
            return Phase.RENDER;
        }
        if (rows.wereHiddenByCommit()) {
            sync.markLost();
            scheduler.setDisplayed(false);
            return endLayout();
        }
        return Phase.RESIZE;
    }

    private Phase align() {
        // Check the width only after measuring, so that it forces no layout.
        boolean again = sync.align()
                || (rows.measuresRows() && rows.range().first() != firstRowBefore && crossSize.hasShrunk());
        return again && sync.read(false) && ++layouts < MAX_LAYOUTS ? startLayout(true) : Phase.PLACE;
    }

    private Phase place() {
        if (!rows.isLate()) {
            anchorChooser.afterLayout();
            layout.afterLayout();
            plugins.afterLayout(update);
        }
        window.place();
        window.unclipIfSafe();
        window.releaseRoom();
        sync.resumeSnapping();
        if (!rows.isLate()) {
            return endLayout();
        }
        // The rows that are there have their places. The rest is left to the pass that follows the framework's render.
        scheduler.carryUpdateOver();
        watcher.afterPass();
        return Phase.IDLE;
    }

    private Phase endLayout() {
        window.releaseRoom();
        scrolling.afterLayout();
        return Phase.NOTIFY;
    }
}

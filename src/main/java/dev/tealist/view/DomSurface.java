package dev.tealist.view;

import dev.tealist.rows.ReadingLine;
import dev.tealist.rows.SizeWatcher;
import dev.tealist.scroll.HostScrollSync;
import dev.tealist.scroll.ScrollController;
import dev.tealist.spi.Update;
import dev.tealist.types.IndexRange;

/** A view's elements, as its pass sees them. */
final class DomSurface<T> extends LayoutPart<T> implements Surface {
    private final Layout<T> layout;
    private final HostScrollSync sync;
    private final SizeWatcher<T> watcher;
    private final AnchorChooser<T> anchorChooser;
    private final ReadingLine<T> readingLine;
    private final WindowPlacer<T> window;
    private final CrossSize<T> crossSize;

    private int firstRowBeforeLayout;

    DomSurface(
            LayoutParts<T> parts,
            Layout<T> layout,
            ScrollController scrolling,
            HostScrollSync sync,
            SizeWatcher<T> watcher,
            ReadingLine<T> readingLine) {
        super(parts.core());
        this.layout = layout;
        this.sync = sync;
        this.watcher = watcher;
        this.readingLine = readingLine;
        anchorChooser = new AnchorChooser<>(this, scrolling, readingLine);
        window = new WindowPlacer<>(parts.view(), layout);
        crossSize = new CrossSize<>(this, layout, sync);
    }

    WindowPlacer<T> window() {
        return window;
    }

    /** Takes back what passes have added to the spacer and the scroller. */
    void reset() {
        crossSize.reset();
        readingLine.forget();
        window.releaseRoom();
    }

    @Override
    public boolean read(boolean full) {
        watcher.beforePass();
        window.readOverhang();
        if (full) {
            window.clipForMeasuring();
        }
        return sync.read(full);
    }

    @Override
    public void start(Update update, boolean wasHidden) {
        if (wasHidden) {
            list.measureAllAgain();
        }
        crossSize.startPass();
        readingLine.recheck();
        rows.startPass(navigator.rendered());
        layout.beforeLayout(update);
    }

    @Override
    public void fit(boolean full) {
        firstRowBeforeLayout = rows.range().first();
        if (full) {
            crossSize.update();
        }
        if (layout.fit(full)) {
            sync.read(true);
        }
        rows.measureChanged();
    }

    @Override
    public void render(IndexRange range, Update update) {
        if (update.isFull()) {
            window.showNotice();
        }
        boolean otherRows = !range.matches(rows.range());
        if (otherRows) {
            window.clipForOtherRows();
        }
        if (otherRows || update.has(Update.DATA)) {
            window.holdRoomPastEnd();
        }
        rows.render(range.first(), range.last());
    }

    @Override
    public boolean measure() {
        return rows.measureRendered();
    }

    @Override
    public boolean wasHiddenByRendering() {
        boolean hidden = rows.wereHiddenByCommit();
        if (hidden) {
            sync.markLost();
        }
        return hidden;
    }

    @Override
    public void resizeSpacer(boolean edited) {
        sync.resizeSpacer(edited);
    }

    @Override
    public boolean align() {
        // Check the width only after measuring, so that it forces no layout.
        boolean changed = sync.align()
                || (rows.measuresRows() && rows.range().first() != firstRowBeforeLayout && crossSize.hasShrunk());
        return changed && sync.read(false);
    }

    @Override
    public boolean isPending() {
        return rows.isPending();
    }

    @Override
    public void finishLayout() {
        anchorChooser.afterLayout();
        layout.afterLayout();
    }

    @Override
    public void placeWindow() {
        window.place();
        window.unclipIfSafe();
        window.releaseRoom();
        sync.resumeSnapping();
    }

    @Override
    public void observe() {
        window.releaseRoom();
        watcher.afterPass();
    }
}

package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Observer;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.ViewElements;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Notices what no event tells: a row or the viewport changing size, and the host being moved in the page.
 *
 * <p>Observing or resizing an element from inside any ResizeObserver's callback can raise the "loop completed" error.
 * So outside a scroll event or an animation frame, whatever a pass touches is not observed until the next frame.
 */
public final class SizeWatcher {
    /** Every view's watcher: one view growing can resize what another observes. */
    private static @Nullable SizeWatcher newest;

    private final View<?> view;
    private final Observer sizes;
    private final Observer moves;
    private @Nullable SizeWatcher older;
    private boolean watchingSurroundings;

    public SizeWatcher(View<?> view) {
        this.view = view;
        sizes = Observer.ofSizes(Dom.windowOf(view.skeleton.host), Js.function(this::resized));
        moves = Observer.ofMutations(Js.function(this::moved));
        older = newest;
        newest = this;
    }

    /** Stops every view observing sizes until its next frame. */
    public static void pauseAll() {
        for (SizeWatcher watcher = newest; watcher != null; watcher = watcher.older) {
            watcher.restart();
        }
    }

    public void restart() {
        sizes.disconnect();
        watchingSurroundings = false;
        for (Row<?> row = view.rows.list.first(); row != null; row = row.next) {
            if (row.cell != null) {
                row.cell.observed = false;
            }
            if (row.header != null) {
                row.header.observed = false;
            }
        }
        view.scheduler.requestWatch();
    }

    public void beforeRender(RowElement<?> cell) {
        if (!view.scheduler.mayObserve) {
            unobserve(cell);
        }
    }

    public void unobserve(RowElement<?> cell) {
        if (cell.observed) {
            cell.observed = false;
            sizes.unobserve(cell.element);
        }
    }

    /** Observes whatever is not observed yet, now if that is safe and otherwise in the next frame. */
    public void watch(boolean now) {
        boolean pending = !watchingSurroundings;
        if (pending && now) {
            watchSurroundings();
        }
        for (Row<?> row = view.rows.list.first(); row != null; row = row.next) {
            pending |= observe(view.settings.givesSizes() || row.isPlaceholder() ? null : row.cell, now);
            pending |= observe(row.header, now);
        }
        if (pending && !now) {
            view.scheduler.requestWatch();
        }
    }

    /** Taking the host out of the page resets its scroll position, and if it is put back at once nothing else tells. */
    public void watchAncestors() {
        moves.disconnect();
        for (JSObject node = Dom.parent(view.skeleton.host); node != null; node = Dom.parent(node)) {
            moves.observeChildren(node);
        }
    }

    public void destroy() {
        sizes.disconnect();
        moves.disconnect();
        if (newest == this) {
            newest = older;
        }
        for (SizeWatcher watcher = newest; watcher != null; watcher = watcher.older) {
            if (watcher.older == this) {
                watcher.older = older;
            }
        }
    }

    /** True if the cell was not observed yet. */
    private boolean observe(@Nullable RowElement<?> cell, boolean now) {
        if (cell == null || cell.observed) {
            return false;
        }
        if (now) {
            cell.observed = true;
            sizes.observeBorderBox(cell.element);
        }
        return true;
    }

    private void watchSurroundings() {
        watchingSurroundings = true;
        ViewElements skeleton = view.skeleton;
        ScrollContainer scroller = view.sync.scroller;
        sizes.observe(skeleton.host);
        if (!scroller.isPage) {
            sizes.observe(scroller.element);
        }
        // The header, the footer, and whatever else can move the rows within the scroller.
        for (HTMLElement level = skeleton.spacer;
                level != null && level != scroller.element;
                level = Dom.layoutParent(level)) {
            HTMLElement sibling = Dom.related(level, "previousElementSibling");
            for (; sibling != null; sibling = Dom.related(sibling, "previousElementSibling")) {
                sizes.observeBorderBox(sibling);
            }
        }
        if (skeleton.head != null) {
            sizes.observeBorderBox(skeleton.head);
        }
        if (skeleton.footer.element != null) {
            sizes.observeBorderBox(skeleton.footer.element);
        }
    }

    private void resized(JSObject argument) {
        NativeArray entries = (NativeArray) argument;
        JSMap<JSObject, JSObject> byTarget = new JSMap<>();
        for (int i = 0; i < entries.getLength(); i++) {
            byTarget.set(Js.get(entries.get(i), "target"), entries.get(i));
        }
        int others = entries.getLength();
        boolean changed = false;
        for (Row<?> row = view.rows.list.first(); row != null; row = row.next) {
            row.measured &= row.header == null || !byTarget.has(row.header.element);
            if (row.cell != null && byTarget.has(row.cell.element)) {
                others--;
                if (Math.abs(view.axis.reportedSize(byTarget.get(row.cell.element)) - row.boxSize) > 0.05) {
                    row.measured = false;
                    changed = true;
                }
            }
        }
        if (changed || others > 0) {
            view.pageChanged = true;
            view.scheduler.runCautiously();
        }
    }

    private void moved(JSObject argument) {
        NativeArray records = (NativeArray) argument;
        boolean hostMoved = false;
        for (int i = 0; i < records.getLength(); i++) {
            NativeArray removed = NativeArray.from(Js.get(records.get(i), "removedNodes"));
            for (JSObject node = view.skeleton.host; node != null; node = Dom.parent(node)) {
                hostMoved |= removed.indexOf(node) >= 0;
            }
        }
        if (hostMoved) {
            view.sync.markLost();
        }
        if (hostMoved || !view.sync.scroller.isHost) {
            restart();
            view.invalidate();
        }
    }
}

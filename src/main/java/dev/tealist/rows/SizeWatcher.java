package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Observer;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowList;
import dev.tealist.page.ScrollContainer;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.RowLayout;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Notices changes that have no event: a row or the viewport changing size, and the host being moved in the DOM.
 *
 * <p>Observing or resizing an element inside any ResizeObserver's callback can raise the "loop completed" error. So
 * unless a pass runs in a scroll event or an animation frame, what it touches is not observed until the next frame.
 */
public final class SizeWatcher {
    /** The head of a list of every view's watcher. When one view grows, it can resize what another observes. */
    private static @Nullable SizeWatcher newest;

    private final RowList<?> rows;
    private final ViewElements elements;
    private final Data<?> data;
    private final Passes passes;
    private final Plugins<?> plugins;
    private final Runnable onHostMoved;
    private final Observer sizes;
    private final Observer moves;
    private @Nullable SizeWatcher older;
    private boolean watchingSurroundings;

    /** It changes size with the rows' margins, which no observer of the rows reports. */
    private @Nullable HTMLElement observedWindow;

    /** By how much the window was last longer than its rows were thought to be. */
    private double windowExcess;

    public SizeWatcher(
            RowList<?> rows,
            ViewElements elements,
            Data<?> data,
            Passes passes,
            Plugins<?> plugins,
            Runnable onHostMoved) {
        this.plugins = plugins;
        this.rows = rows;
        this.elements = elements;
        this.data = data;
        this.passes = passes;
        this.onHostMoved = onHostMoved;
        sizes = Observer.ofSizes(Dom.windowOf(elements.host()), Js.function(this::resized));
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

    /** This view has moved its scroller. Other views in it follow now, as the scroll event may come after the paint. */
    public void tellOthersOfScroll() {
        for (SizeWatcher watcher = newest; watcher != null; watcher = watcher.older) {
            if (watcher != this
                    && watcher.elements.scroller().element()
                            == elements.scroller().element()) {
                watcher.passes.request();
            }
        }
    }

    /** Call it before a pass that may be running inside an observer's callback. */
    public void pauseWindow() {
        if (observedWindow != null) {
            sizes.unobserve(observedWindow);
            observedWindow = null;
        }
    }

    /** Stops observing sizes, and starts again in the next frame. */
    public void restart() {
        sizes.disconnect();
        observedWindow = null;
        watchingSurroundings = false;
        for (Row<?> row = rows.first(); row != null; row = row.next()) {
            if (row.element() != null) {
                row.element().setObserved(false);
            }
            if (row.header() != null) {
                row.header().setObserved(false);
            }
        }
        passes.requestObserving();
    }

    /** Observes whatever is not observed yet: now, or else in the next frame. */
    public void watch(boolean now) {
        boolean pending = !watchingSurroundings;
        if (pending && now) {
            watchSurroundings();
        }
        if (observedWindow == null
                && !data.settings().givesSizes()
                && plugins.layout().hasRowsInFlow()) {
            pending = true;
            if (now) {
                observedWindow = elements.window();
                sizes.observeBorderBox(observedWindow);
            }
        }
        for (Row<?> row = rows.first(); row != null; row = row.next()) {
            pending |= observe(data.settings().givesSizes() || row.isPlaceholder() ? null : row.element(), now);
            pending |= observe(row.header(), now);
        }
        if (pending && !now) {
            passes.requestObserving();
        }
    }

    /**
     * Removing the host resets its scroll position, and if it is put back at once, no other observer notices. And a
     * new class or stylesheet can move the rows without resizing anything.
     */
    public void watchAncestors() {
        moves.disconnect();
        for (JSObject node = elements.host(); node != null; node = Dom.parent(node)) {
            moves.observeChanges(node, false);
        }
        HTMLElement head = Dom.related(elements.host().getOwnerDocument(), "head");
        if (head != null) {
            moves.observeChanges(head, true);
        }
        // What comes before the host is observed along with the sizes.
        watchingSurroundings = false;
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

    void beforeResize(RowElement<?> element) {
        if (!passes.mayObserve()) {
            unobserve(element);
        }
    }

    void unobserve(RowElement<?> element) {
        if (element.isObserved()) {
            element.setObserved(false);
            sizes.unobserve(element.node());
        }
    }

    /** True if the element was not observed yet. */
    private boolean observe(@Nullable RowElement<?> element, boolean now) {
        if (element == null || element.isObserved()) {
            return false;
        }
        if (now) {
            element.setObserved(true);
            sizes.observeBorderBox(element.node());
        }
        return true;
    }

    private void watchSurroundings() {
        watchingSurroundings = true;
        ScrollContainer scroller = elements.scroller();
        sizes.observe(elements.host());
        if (!scroller.isPage()) {
            sizes.observe(scroller.element());
        }
        // The header, and whatever else can move the rows within the scroller.
        for (HTMLElement level = elements.spacer();
                level != null && level != scroller.element();
                level = Dom.layoutParent(level)) {
            HTMLElement sibling = Dom.related(level, "previousElementSibling");
            for (; sibling != null; sibling = Dom.related(sibling, "previousElementSibling")) {
                sizes.observeBorderBox(sibling);
                if (!scroller.isHost()) {
                    moves.observeChanges(sibling, sibling == Dom.related(sibling.getOwnerDocument(), "head"));
                }
            }
        }
        if (elements.head() != null) {
            sizes.observeBorderBox(elements.head());
        }
        if (elements.foot() != null) {
            sizes.observeBorderBox(elements.foot());
        }
        if (elements.footer() != null) {
            sizes.observeBorderBox(elements.footer());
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
        for (Row<?> row = rows.first(); row != null; row = row.next()) {
            if (row.header() != null && byTarget.has(row.header().node())) {
                row.measureAgain();
            }
            if (row.element() != null && byTarget.has(row.element().node())) {
                others--;
                double size =
                        elements.axis().reportedSize(byTarget.get(row.element().node()));
                if (Math.abs(size - row.boxSize()) > 0.05) {
                    row.measureAgain();
                    changed = true;
                }
            }
        }
        if (observedWindow != null && byTarget.has(observedWindow)) {
            others--;
            double excess = elements.axis().reportedSize(byTarget.get(observedWindow)) - flowSize(plugins.layout());
            if (!changed && Math.abs(excess - windowExcess) > 0.5) {
                windowExcess = excess;
                rows.measureAllAgain();
                changed = true;
            }
        }
        if (changed || others > 0) {
            passes.runAfterResize();
        }
    }

    /** How long the window should be, by what was last measured. */
    @SuppressWarnings("unchecked")
    private <T> double flowSize(RowLayout<T> layout) {
        double gap = data.settings().gap;
        double size = 0;
        for (Row<?> row = rows.first(); row != null; row = row.next()) {
            size += row.index() < 0 ? 0 : layout.roomOf((Row<T>) row);
            size += row.header() != null && row.isHeaderRepeated() ? row.headerSize() + gap : 0;
        }
        return Math.max(0, size - gap);
    }

    private void moved(JSObject argument) {
        NativeArray records = (NativeArray) argument;
        boolean hostMoved = false;
        boolean childrenChanged = false;
        boolean restyled = false;
        for (int i = 0; i < records.getLength(); i++) {
            JSObject target = Js.get(records.get(i), "target");
            boolean isAroundHost = Js.isText(Js.get(records.get(i), "type"), "childList") && !isInHead(target);
            childrenChanged |= isAroundHost;
            restyled |= !isAroundHost;
            NativeArray removed = NativeArray.from(Js.get(records.get(i), "removedNodes"));
            for (JSObject node = elements.host(); node != null; node = Dom.parent(node)) {
                hostMoved |= removed.indexOf(node) >= 0;
            }
        }
        if (hostMoved) {
            onHostMoved.run();
        }
        boolean hasNewNeighbours =
                hostMoved || (childrenChanged && !elements.scroller().isHost());
        if (hasNewNeighbours) {
            restart();
        }
        if (restyled && !plugins.layout().hasRowsInFlow()) {
            rows.measureAllAgain();
        }
        if (hasNewNeighbours || restyled) {
            passes.request();
        }
    }

    private boolean isInHead(JSObject node) {
        HTMLElement head = Dom.related(elements.host().getOwnerDocument(), "head");
        return head != null && Dom.contains(head, node);
    }
}

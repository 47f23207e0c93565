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
    private final Runnable onHostMoved;
    private final Observer sizes;
    private final Observer moves;
    private @Nullable SizeWatcher older;
    private boolean watchingSurroundings;

    public SizeWatcher(RowList<?> rows, ViewElements elements, Data<?> data, Passes passes, Runnable onHostMoved) {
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

    /** Stops observing sizes, and starts again in the next frame. */
    public void restart() {
        sizes.disconnect();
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
        for (Row<?> row = rows.first(); row != null; row = row.next()) {
            pending |= observe(data.settings().givesSizes() || row.isPlaceholder() ? null : row.element(), now);
            pending |= observe(row.header(), now);
        }
        if (pending && !now) {
            passes.requestObserving();
        }
    }

    /** Removing the host resets its scroll position, and if it is put back at once, no other observer notices. */
    public void watchAncestors() {
        moves.disconnect();
        for (JSObject node = Dom.parent(elements.host()); node != null; node = Dom.parent(node)) {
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
            }
        }
        if (elements.head() != null) {
            sizes.observeBorderBox(elements.head());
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
        if (changed || others > 0) {
            passes.runAfterResize();
        }
    }

    private void moved(JSObject argument) {
        NativeArray records = (NativeArray) argument;
        boolean hostMoved = false;
        for (int i = 0; i < records.getLength(); i++) {
            NativeArray removed = NativeArray.from(Js.get(records.get(i), "removedNodes"));
            for (JSObject node = elements.host(); node != null; node = Dom.parent(node)) {
                hostMoved |= removed.indexOf(node) >= 0;
            }
        }
        if (hostMoved) {
            onHostMoved.run();
        }
        if (hostMoved || !elements.scroller().isHost()) {
            restart();
            passes.request();
        }
    }
}

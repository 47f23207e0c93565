package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeArray;
import dev.tealist.browser.Observer;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowHeader;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.BasePart;
import dev.tealist.spi.Passes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Notices changes that have no event: a row or the viewport changing size, and the host being moved or restyled.
 *
 * <p>Observing or resizing an element inside any ResizeObserver's callback can raise the "loop completed" error. So
 * unless a pass runs in a scroll event or an animation frame, what it touches is not observed until the next frame.
 */
public final class SizeWatcher<T> extends BasePart<T> {
    private final Owner owner;
    private final Observer observer;
    private final Observer ancestors;

    /** Null while the host is out of the page. */
    private @Nullable PageWatcher page;

    private boolean observesHost;

    /** An observer reports on each element once as it starts, whether anything has changed or not. */
    private boolean isFirstReport;

    /** The sizes of the host and the scroller when a pass last began that may have been inside an observer's callback. */
    private String innerSizes = "";

    /** It changes size with the rows' margins, which no observer of the rows reports. */
    private @Nullable HTMLElement observedWindow;

    /** By how much the window was last longer than its rows were thought to be. */
    private double windowExcess;

    /** The view that is watched. */
    public interface Owner {

        /** The host has been taken out of its parent, which resets its scroll position. */
        void hostMoved();

        /** Whether the rows are at another place in their scroller than in the last pass, and that may show. */
        boolean hasShifted();
    }

    public SizeWatcher(BasePart<T> view, Owner owner) {
        super(view);
        this.owner = owner;
        observer = Observer.ofSizes(Dom.windowOf(elements.host()), Js.function(this::resized));
        ancestors = Observer.ofMutations(Js.function(this::ancestorsChanged));
        lifetime.add(() -> observer.disconnect());
        elements.links().add(lifetime, undo -> {
            page = PageWatcher.join(this, undo);
            undo.add(() -> {
                page = null;
                ancestors.disconnect();
                restart();
            });
        });
    }

    /** Call it before a pass reads the page. */
    public void beforePass() {
        if (!passes.mayObserve()) {
            innerSizes = readInnerSizes();
            if (observedWindow != null) {
                observer.unobserve(observedWindow);
                observedWindow = null;
            }
        }
    }

    public void afterPass() {
        elements.links().setConnected(Dom.isConnected(elements.host()));
        if (page != null && !passes.mayObserve() && isResized()) {
            // At once, as another pass may come first and take the new size for the old one.
            restart();
            page.hostResized(elements.host());
        }
        observe(passes.mayObserve());
    }

    /** This view has moved its scroller. Other views in it follow now, as the scroll event may come after the paint. */
    public void tellOthersOfScroll() {
        if (page != null && !elements.scroller().isHost()) {
            page.scrolledBy(this);
        }
    }

    /** The scroller is another, or the host has been put back into the page. */
    public void reconnect() {
        elements.links().setConnected(true);
        ancestors.disconnect();
        for (JSObject node = elements.container(); node != null; node = Dom.parent(node)) {
            ancestors.observeChanges(node, false);
        }
        HTMLElement head = Dom.related(elements.host().getOwnerDocument(), "head");
        if (head != null) {
            ancestors.observeChanges(head, true);
        }
        restart();
        if (page != null) {
            page.restart();
        }
    }

    /** Stops observing sizes, and starts again in the next frame. */
    public void restart() {
        observer.disconnect();
        observedWindow = null;
        observesHost = false;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.element != null) {
                row.element.setObserved(false);
            }
            if (row.header() != null) {
                row.header().setObserved(false);
            }
        }
        passes.requestObserving();
    }

    /** Observes whatever is not observed yet: now, or else in the next frame. */
    public void observe(boolean now) {
        boolean pending = !observesHost;
        if (pending && now) {
            observeHost();
        }
        if (page != null && now) {
            page.observe();
        }
        if (observedWindow == null && !data.settings().hasFixedSizes() && slots.layout.hasRowsInFlow()) {
            pending = true;
            if (now) {
                observedWindow = elements.window();
                observer.observeBorderBox(observedWindow);
            }
        }
        for (Row<T> row = list.first(); row != null; row = row.next) {
            pending |= observe(data.settings().hasFixedSizes() || row.isPlaceholder() ? null : row.element, now);
            pending |= observe(row.header(), now);
        }
        if (pending && !now) {
            passes.requestObserving();
        }
    }

    ViewElements elements() {
        return elements;
    }

    Passes passes() {
        return passes;
    }

    boolean hasShifted() {
        return owner.hasShifted();
    }

    boolean isResized() {
        return !Js.sameText(innerSizes, readInnerSizes());
    }

    /** Call it before a write that may resize the element. */
    void beforeResize(RowElement<?> element) {
        if (!passes.mayObserve()) {
            unobserve(element);
        }
    }

    void unobserve(RowElement<?> element) {
        if (element.isObserved()) {
            element.setObserved(false);
            observer.unobserve(element.node());
        }
    }

    /** True if the element was not observed yet. */
    private boolean observe(@Nullable RowElement<?> element, boolean now) {
        if (element == null || element.isObserved()) {
            return false;
        }
        if (now) {
            element.setObserved(true);
            observer.observeBorderBox(element.node());
        }
        return true;
    }

    private String readInnerSizes() {
        return Dom.innerSizes(elements.host(), elements.scroller().element());
    }

    /** A host that is out of the page is still observed, which tells when it is back. */
    private void observeHost() {
        observesHost = true;
        isFirstReport = true;
        observer.observe(elements.host());
        if (page != null && !elements.scroller().isPage()) {
            observer.observe(elements.scroller().element());
        }
        slots.layout.observeInsets(observer);
        if (elements.header() != null) {
            observer.observeBorderBox(elements.header());
        }
        if (elements.footer() != null) {
            observer.observeBorderBox(elements.footer());
        }
    }

    private void resized(JSObject argument) {
        NativeArray entries = (NativeArray) argument;
        JSMap<JSObject, JSObject> byTarget = new JSMap<>();
        for (int i = 0; i < entries.getLength(); i++) {
            byTarget.set(Js.get(entries.get(i), "target"), entries.get(i));
        }
        int others = entries.getLength();
        if (isFirstReport && byTarget.has(elements.host()) && !isResized()) {
            others--;
        }
        isFirstReport = false;
        boolean changed = false;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.header() != null && byTarget.has(row.header().node())) {
                row.measureAgain();
            }
            if (row.element != null && byTarget.has(row.element.node())) {
                others--;
                double size = elements.axis().reportedSize(byTarget.get(row.element.node()));
                if (Math.abs(size - row.boxSize) > 0.05) {
                    row.measureAgain();
                    changed = true;
                }
            }
        }
        if (observedWindow != null && byTarget.has(observedWindow)) {
            others--;
            double excess = elements.axis().reportedSize(byTarget.get(observedWindow)) - flowSize();
            if (!changed && Math.abs(excess - windowExcess) > 0.5) {
                windowExcess = excess;
                list.measureAllAgain();
                changed = true;
            }
        }
        if (changed || others > 0) {
            passes.runAfterResize();
        }
    }

    /** How long the window should be, by what was last measured. */
    private double flowSize() {
        double gap = data.settings().gap;
        double size = 0;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            size += (row.index < 0 ? 0 : slots.layout.roomOf(row)) + RowHeader.roomOf(row, true, gap);
        }
        return Math.max(0, size - gap);
    }

    /**
     * Removing the host resets its scroll position, and if it is put back at once, no other observer notices. And a
     * new class or stylesheet can move the rows without resizing anything.
     */
    private void ancestorsChanged(JSObject argument) {
        NativeArray records = (NativeArray) argument;
        HTMLElement head = Dom.related(elements.host().getOwnerDocument(), "head");
        boolean hostMoved = false;
        boolean restyled = false;
        boolean hasNewNeighbours = false;
        for (int i = 0; i < records.getLength(); i++) {
            JSObject record = records.get(i);
            boolean amongChildren = Js.isText(Js.get(record, "type"), "childList")
                    && (head == null || !Dom.contains(head, Js.get(record, "target")));
            restyled |= !amongChildren;
            hasNewNeighbours |= amongChildren;
            NativeArray removed = NativeArray.from(Js.get(record, "removedNodes"));
            for (JSObject node = elements.spacer(); node != null && removed.getLength() > 0; node = Dom.parent(node)) {
                hostMoved |= removed.indexOf(node) >= 0;
            }
        }
        if (hostMoved) {
            owner.hostMoved();
            restart();
        }
        if (restyled && !slots.layout.hasRowsInFlow()) {
            list.measureAllAgain();
        }
        hasNewNeighbours &= !elements.scroller().isHost();
        if (hasNewNeighbours && page != null) {
            page.restart();
        }
        if (hostMoved || restyled || (hasNewNeighbours && owner.hasShifted())) {
            passes.request();
        }
    }
}

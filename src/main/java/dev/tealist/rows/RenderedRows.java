package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.data.Change;
import dev.tealist.engine.RowHost;
import dev.tealist.page.ElementPool;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowList;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.RowAccess;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The rows in the DOM. It brings them in line with the range that the navigator asks for. */
public final class RenderedRows<T> implements RowHost, RowAccess<T> {
    private final RowList<T> list;
    private final Data<T> data;
    private final ViewElements elements;
    private final Passes passes;
    private final Plugins<T> plugins;
    private final SizeEstimates<T> estimates;
    private final SizeWatcher watcher;
    private final HeldRows<T> held;
    private final RowRenderer<T> renderer;

    private IndexRange range = new IndexRange(0, -1);
    private final boolean hasLayout = Dom.hasLayout();
    private boolean hiddenByCommit;
    private boolean outdated;
    private boolean refreshingAll;
    private @Nullable Row<T> firstInDom;
    private @Nullable Row<T> lastInDom;

    public RenderedRows(
            RowList<T> list,
            Data<T> data,
            ViewElements elements,
            Passes passes,
            Plugins<T> plugins,
            SizeEstimates<T> estimates,
            SizeWatcher watcher) {
        this.list = list;
        this.data = data;
        this.elements = elements;
        this.passes = passes;
        this.plugins = plugins;
        this.estimates = estimates;
        this.watcher = watcher;
        held = new HeldRows<>(elements.spacer(), list, passes, () -> {
            outdated = true;
            passes.requestFrame();
        });
        renderer = new RowRenderer<>(data, elements, plugins, watcher, held);
    }

    @Override
    public boolean show(int first, int last) {
        if (passes.isDestroyed() || (!outdated && first == range.first() && last == range.last())) {
            // Placeholders take their size from the estimate, which may have changed.
            return hasPlaceholders() && measure();
        }
        range = new IndexRange(first, last);
        outdated = false;
        held.update();
        retire(select());
        for (Row<T> row = first(); row != null && !passes.isDestroyed(); row = row.next()) {
            if (row.index() >= 0) {
                renderer.prepare(row);
            }
        }
        if (!passes.isDestroyed()) {
            plugins.hooks().decorate();
        }
        pool().endBatch(data.settings().create != null);
        refreshingAll = false;
        arrange();
        for (Row<T> row = first(); row != null && !passes.isDestroyed(); row = row.next()) {
            if (row.index() >= 0 && row.element() != null) {
                renderer.render(row, row.element());
            }
        }
        renderer.endBatch();
        Runnable commit = data.settings().commit;
        if (commit != null && !passes.isDestroyed()) {
            commit.run();
        }
        // A row that suspends can have the framework hide the whole view, and then every row would measure nothing.
        hiddenByCommit = commit != null && hasLayout && !Dom.hasBox(elements.host());
        return !hiddenByCommit && (measure() || outdated);
    }

    @Override
    public double leadOf(int index) {
        Row<T> row = list.at(index);
        return row == null || Double.isNaN(row.lead()) ? 0 : row.lead();
    }

    @Override
    public double coverAt(int index) {
        return plugins.hooks().coverAt(index);
    }

    @Override
    public @Nullable Row<T> first() {
        return list.first();
    }

    @Override
    public @Nullable Row<T> at(int index) {
        return list.at(index);
    }

    @Override
    public @Nullable HTMLElement elementAt(int index) {
        Row<T> row = list.at(index);
        return row == null || row.element() == null ? null : row.element().node();
    }

    @Override
    public int indexOfNode(JSObject node) {
        for (JSObject step = node; step != null; step = Dom.parent(step)) {
            if (Dom.parent(step) == elements.window()) {
                Row<T> row = list.containing(step);
                return row == null ? -1 : row.index();
            }
        }
        return -1;
    }

    @Override
    public IndexRange range() {
        return range;
    }

    @Override
    public void keep(int index) {
        if (index >= 0 && index < data.count()) {
            Row<T> row = list.at(index);
            (row == null ? list.add(new Row<>(index)) : row).setKept(true);
        }
    }

    @Override
    public boolean isRefreshingAll() {
        return refreshingAll;
    }

    @Override
    public ElementPool<T> pool() {
        return renderer.pool();
    }

    @Override
    public void dropSpares() {
        pool().endBatch(false);
    }

    @Override
    public void stopObserving(RowElement<T> element) {
        watcher.unobserve(element);
    }

    @Override
    public void updateEstimates() {
        estimates.update();
    }

    @Override
    public void invalidateEstimates() {
        estimates.invalidate();
    }

    @Override
    public boolean measuresRows() {
        return hasLayout && !data.settings().givesSizes();
    }

    @Override
    public void forgetSizesBefore(int index) {
        estimates.forgetBefore(index);
    }

    /** Whether the last batch of rows has had the view hidden. It answers true only once. */
    public boolean wereHiddenByCommit() {
        boolean hidden = hiddenByCommit;
        hiddenByCommit = false;
        outdated |= hidden;
        return hidden;
    }

    /** Whether something has changed since the rows were last brought in line. */
    public boolean isOutdated() {
        return outdated;
    }

    public void markOutdated() {
        outdated = true;
    }

    /** Call it before a write that may resize the element. */
    public void beforeResize(RowElement<T> element) {
        watcher.beforeResize(element);
    }

    public boolean hasPlaceholders() {
        Row<T> row = first();
        while (row != null && !row.isPlaceholder()) {
            row = row.next();
        }
        return row != null;
    }

    /** True if any size has changed. */
    public boolean measure() {
        estimates.update();
        return hasLayout && !hiddenByCommit && plugins.layout().measure();
    }

    public void measureAllAgain() {
        list.measureAllAgain();
    }

    /** Has one row rendered again, or every row for an index of -1. */
    public void refresh(int index) {
        refreshingAll |= index < 0;
        for (Row<T> row = first(); row != null; row = row.next()) {
            if (index < 0 || row.index() == index) {
                row.setStale(true);
            }
        }
        held.dataChanged();
    }

    public void apply(Change change) {
        for (Row<T> row = first(); row != null; row = row.next()) {
            row.apply(change);
        }
        held.dataChanged();
    }

    /** Whether this part of a row must stay as it is for now, because the user is pressing it or typing in it. */
    public boolean isHeld(HTMLElement part) {
        Row<T> row = list.containing(part);
        return held.hasTypedText(part) || (row != null && held.awaitsGesture(row));
    }

    /** Releases every row, and keeps no element for reuse. */
    public void clear() {
        retire(list.retain(row -> false));
        dropSpares();
        refreshingAll = true;
        outdated = true;
    }

    /** Stops listening. The rows stay until {@link #clear}. */
    public void destroy() {
        held.destroy();
    }

    /** Makes the list hold the rows that are wanted, in order, and returns a chain of those that are not. */
    private @Nullable Row<T> select() {
        for (int index : data.settings().keepMounted) {
            keep(index);
        }
        // The focused row's neighbours are for Tab to go to.
        int focused = held.focusedIndex();
        for (int step = -1; step <= 1 && focused >= 0; step++) {
            keep(focused + step);
        }
        plugins.hooks().keepRows();
        Row<T> leaving = list.retain(row -> {
            boolean wanted =
                    range.contains(row.index()) || row.isKept() || row.hasSelectedText() || held.awaitsGesture(row);
            row.setKept(false);
            return wanted && row.index() >= 0;
        });
        for (int index = range.first(); index <= range.last(); index++) {
            list.ensure(index);
        }
        return leaving;
    }

    private void retire(@Nullable Row<T> chain) {
        for (Row<T> row = chain; row != null; row = row.next()) {
            if (row.header() != null) {
                pool().giveBack(row.header());
            }
            renderer.retire(row);
        }
    }

    private void arrange() {
        DomOrder order = new DomOrder(elements.window(), held, list);
        Row<T> lastRow = null;
        for (Row<T> row = first(); row != null; row = row.next()) {
            if (row.element() != null) {
                if (row.header() != null) {
                    order.next(row.header().node(), false);
                }
                order.next(row.element().node(), row.isElementNew());
                row.setElementNew(false);
                lastRow = row;
            }
        }
        firstInDom = replaceEdge(firstInDom, first());
        lastInDom = replaceEdge(lastInDom, lastRow);
    }

    /** Rules such as {@code li + li} and {@code :last-child} resize a row when it becomes, or stops being, an edge. */
    private @Nullable Row<T> replaceEdge(@Nullable Row<T> old, @Nullable Row<T> row) {
        if (old != null && row != null && old != row) {
            old.measureAgain();
            row.measureAgain();
        }
        return row;
    }
}

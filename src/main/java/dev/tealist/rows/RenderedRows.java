package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.RowHost;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.page.RowList;
import dev.tealist.spi.BasePart;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.RowAccess;
import dev.tealist.types.IndexRange;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The rows in the DOM. It brings them in line with the range that the navigator asks for. */
public final class RenderedRows<T> extends BasePart<T> implements RowHost, RowAccess<T> {
    private final RowMeasurer<T> measurer;
    private final EmptyRows<T> emptyRows;
    private final SizeEstimates<T> estimates;
    private final SizeWatcher<T> watcher;
    private final HeldRows<T> held;
    private final RowRenderer<T> renderer;
    private final OffscreenRows<T> offscreen;

    private IndexRange range = new IndexRange(0, -1);
    private boolean hiddenByCommit;
    private boolean dirty;
    private boolean hasRendered;

    // Of the last batch.
    private int newRows;
    private double renderedAt;

    private @Nullable Row<T> firstInDom;
    private @Nullable Row<T> lastInDom;

    public RenderedRows(BasePart<T> view, SizeEstimates<T> estimates, RowMeasurer<T> measurer, SizeWatcher<T> watcher) {
        super(view);
        this.estimates = estimates;
        this.measurer = measurer;
        this.watcher = watcher;
        held = new HeldRows<>(view);
        renderer = new RowRenderer<>(view, watcher, held);
        emptyRows = new EmptyRows<>(view);
        offscreen = new OffscreenRows<>(view, this);
    }

    /** Forgets which rows the plugins kept in the last pass. */
    public void startPass(IndexRange laidOut) {
        dirty |= slots.rowOwner.catchUp() || isPending();
        for (Row<T> row = list.first(); row != null; row = row.next) {
            row.keptFor = 0;
        }
        held.startPass(dirty, laidOut);
    }

    /** Does all the writing that showing these rows takes. */
    public void render(int first, int last) {
        hasRendered = !passes.isDestroyed() && (dirty || isPending() || first != range.first() || last != range.last());
        if (hasRendered) {
            newRows = last - first - Math.max(-1, Math.min(last, range.last()) - Math.max(first, range.first()));
            renderedAt = Js.now();
            range = new IndexRange(first, last);
            dirty = false;
            renderBatch();
        }
        // Placeholders take their size from the estimate, which may have changed.
        if (hasRendered || hasPlaceholders()) {
            style();
        }
    }

    /** Does the reading that follows {@link #render}. True if that has changed anything that a layout depends on. */
    public boolean measureRendered() {
        if (!hasRendered) {
            return hasPlaceholders() && measure();
        }
        // A row that suspends can have the framework hide the whole view, and then every row would measure nothing.
        hiddenByCommit = data.settings().commit != null && !measurer.canMeasure();
        boolean changed = !hiddenByCommit && (measure() || dirty);
        if (newRows > 0) {
            navigator.noteRowCost((Js.now() - renderedAt) / newRows);
        }
        return changed;
    }

    /** Measures the rows that are in the page and may have another size. */
    public void measureChanged() {
        style();
        measure();
    }

    @Override
    public boolean isPending() {
        return slots.rowOwner.isPending();
    }

    @Override
    public int mostNewRows(boolean atEnd) {
        return emptyRows.allowance(atEnd);
    }

    @Override
    public boolean awaitsContent(int index) {
        Row<T> row = emptyRows.areAwaited() ? list.at(index) : null;
        return row != null && row.empty;
    }

    /** Whether some of the rows stand in for content that is still to come. */
    public boolean areProvisional() {
        return hasPlaceholders() || emptyRows.areAwaited();
    }

    private void renderBatch() {
        emptyRows.endBatch();
        held.update();
        keepRowsInUse();
        Predicate<Row<T>> isKept = row -> row.keptFor > 0 || held.mustStay(row);
        keepStripes(isKept);
        slots.edits.startBatch(range, row -> row.index >= 0 && (range.contains(row.index) || isKept.test(row)));
        range = slots.rowOwner.provide(range, isKept);
        if (!passes.isDestroyed()) {
            slots.layout.beforeRender();
            plugins.forEach(Plugin::decorateRows);
        }
        slots.rowOwner.arrange();
        Row<T> lastRow = null;
        for (Row<T> row = list.first(); row != null && !passes.isDestroyed(); row = row.next) {
            row.keptFor = row.keptFor & Row.PASS;
            if (row.index >= 0 && row.element != null) {
                renderer.render(row, row.element);
                lastRow = row;
            }
        }
        slots.edits.dirty().forEach(this::renderIfParked);
        firstInDom = replaceEdge(firstInDom, list.first());
        lastInDom = replaceEdge(lastInDom, lastRow);
        Runnable commit = data.settings().commit;
        if (commit != null && !passes.isDestroyed()) {
            commit.run();
        }
        renderer.endBatch();
        if (!passes.isDestroyed() && !isPending()) {
            held.successor().handOver();
        }
    }

    private void renderIfParked(Row<T> row) {
        if (row.parked && row.needsRender && row.index >= 0 && row.element != null && !passes.isDestroyed()) {
            renderer.render(row, row.element);
        }
    }

    private void style() {
        estimates.update();
        slots.layout.styleRows();
    }

    private boolean measure() {
        boolean changed = !hiddenByCommit && slots.layout.measure();
        emptyRows.count(range);
        return changed;
    }

    private void keep(int index, int span) {
        if (index >= 0 && index < data.count()) {
            Row<T> row = list.at(index);
            dirty |= row == null && span == Row.PASS;
            row = row == null ? list.add(new Row<>(index)) : row;
            row.keptFor = Math.max(row.keptFor, span);
        }
    }

    @Override
    public double insetBeforeBoxOf(int index) {
        Row<T> row = list.at(index);
        return row == null || Double.isNaN(row.insetBeforeBox) ? 0 : row.insetBeforeBox;
    }

    @Override
    public double coverAt(int index, boolean ofHeader) {
        return slots.stickyRows.coverAt(index, ofHeader);
    }

    @Override
    public RowList<T> list() {
        return list;
    }

    @Override
    public @Nullable HTMLElement elementAt(int index) {
        Row<T> row = list.at(index);
        return row == null || row.element == null ? null : row.element.node();
    }

    @Override
    public int indexOfNode(JSObject node) {
        for (JSObject step = node; step != null; step = Dom.parent(step)) {
            if (Dom.parent(step) == elements.window()) {
                Row<T> row = list.containing(step);
                row = row == null ? slots.edits.all().find(one -> one.holds(node)) : row;
                return row == null ? -1 : row.index;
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
        keep(index, Row.PASS);
    }

    @Override
    public void dropSpares() {
        slots.rowOwner.dropSpares();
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
        return measurer.measuresRows();
    }

    /** Whether the last batch of rows has had the view hidden. It answers true only once. */
    public boolean wereHiddenByCommit() {
        boolean hidden = hiddenByCommit;
        hiddenByCommit = false;
        dirty |= hidden;
        return hidden;
    }

    /** Whether something has changed since the rows were last brought in line. */
    public boolean isDirty() {
        return dirty;
    }

    public void markDirty() {
        dirty = true;
    }

    /** Call it before a write that may resize the element. */
    public void beforeResize(RowElement<T> element) {
        watcher.beforeResize(element);
    }

    public boolean hasPlaceholders() {
        return list.find(Row::isPlaceholder) != null;
    }

    /** How many of these rows are in the page with their items. */
    public int countShown(IndexRange among) {
        int count = 0;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            count += among.contains(row.index) && row.element != null && !row.isPlaceholder() ? 1 : 0;
        }
        return count;
    }

    public void apply(Change change) {
        held.successor().follow(change, data.count(), () -> {
            for (Row<T> row = list.first(); row != null; row = row.next) {
                if (!row.isEdited()) {
                    follow(row, change);
                }
            }
            slots.edits.all().forEach(row -> follow(row, change));
            slots.edits.follow(change);
        });
        held.dataChanged();
    }

    /** A row never changes its key. Of an item that has none, only {@code update} can say that another is its new version. */
    private void follow(Row<T> row, Change change) {
        row.index = change.newIndex(row.index);
        T old = row.item;
        boolean refreshed = change.refreshes(row.index);
        row.dirty = row.dirty || refreshed;
        if (row.index < 0 || old == null || (!refreshed && data.items().holds(row.index, old))) {
            return;
        }
        T item = data.items().get(row.index);
        boolean isNewVersion = refreshed
                && change.cause() == Change.Cause.UPDATE
                && data.keyOf(old).equals(old);
        if (item == null
                ? change.replacesAll()
                : !isNewVersion && !data.identityOf(item).equals(data.identityOf(old))) {
            row.index = Change.GONE;
        } else if (item != null) {
            row.item = item;
            slots.edits.itemChanged(row, change);
        }
    }

    /** Has every row rendered again, although its item has not changed. */
    public void renderAllAgain() {
        apply(Change.refreshAll());
    }

    public RowRenderer<T> renderer() {
        return renderer;
    }

    public OffscreenRows<T> offscreen() {
        return offscreen;
    }

    @Override
    public void keepEdits() {
        if (!(slots.edits instanceof EditedRows)) {
            slots.edits = new EditedRows<>(this, watcher, held);
        }
    }

    @Override
    public void usePool() {
        if (!elements.areRendered() && !(slots.rowOwner instanceof PooledRows)) {
            slots.rowOwner = new PooledRows<>(this, watcher, held, renderer);
        }
    }

    @Override
    public void setFocusSuccessor(int index) {
        held.successor().prefer(index);
    }

    /** Releases every row, and keeps no element for reuse. */
    public void clear() {
        held.successor().keepFocus();
        slots.edits.replaceElements(() -> slots.rowOwner.clear());
        dirty = true;
    }

    private void keepRowsInUse() {
        for (int index : data.settings().keepMounted) {
            keep(index, Row.BATCH);
        }
        // The focused row's neighbours are for Tab to go to.
        int focused = held.focusedIndex();
        for (int step = -1; step <= 1 && focused >= 0; step++) {
            keep(focused + step, Row.BATCH);
        }
        keep(held.successor().index(), Row.BATCH);
        keep(slots.stickyRows.lastBeforeRange(), Row.BATCH);
    }

    /** Keeps one more row if that gives those of the range the places in {@code :nth-child(odd)} that they would have among all rows. */
    private void keepStripes(Predicate<Row<T>> isKept) {
        int missing = range.first() - slots.edits.countBefore(range.first());
        int extra = range.first() - 1;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.index >= 0 && row.index < range.first() && !row.isEdited() && isKept.test(row)) {
                missing--;
            }
        }
        if (missing % 2 > 0 && navigator.lines().columns() == 1 && Dom.hasLayout()) {
            for (Row<T> row = list.at(extra); row != null && extra >= 0 && (row.isEdited() || isKept.test(row)); ) {
                row = list.at(--extra);
            }
            keep(extra, Row.BATCH);
        }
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

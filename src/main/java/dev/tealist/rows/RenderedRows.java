package dev.tealist.rows;

import dev.tealist.data.Change;
import dev.tealist.engine.RowHost;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The rows in the page. It brings them in line with the range that the navigator asks for. */
public final class RenderedRows<T> implements RowHost {
    public final RowList<T> list = new RowList<>();
    public final HeldRows<T> held;

    private final View<T> view;
    private final RowRenderer<T> renderer;

    /** The rendered range. Any other row is parked. */
    public int first;

    public int last = -1;

    /** Something has changed since the rows were last brought in line. */
    public boolean outdated;

    /** Every row is to be rendered again, and so is whatever else features have rendered. */
    public boolean refreshingAll;

    private @Nullable Row<T> firstInPage;
    private @Nullable Row<T> lastInPage;

    public RenderedRows(View<T> view, Cleanup undo) {
        this.view = view;
        held = new HeldRows<>(view, list, undo);
        renderer = new RowRenderer<>(view, held);
    }

    @Override
    public boolean show(int first, int last) {
        if (view.destroyed || (!outdated && first == this.first && last == this.last)) {
            // Placeholders take the size of the estimate, which may have been learnt anew.
            return hasPlaceholders() && measure();
        }
        this.first = first;
        this.last = last;
        outdated = false;
        held.update();
        retire(select());
        for (Row<T> row = list.first(); row != null && !view.destroyed; row = row.next) {
            if (row.index >= 0) {
                renderer.prepare(row);
            }
        }
        renderer.endBatch(true);
        if (!view.destroyed) {
            view.features.decorate();
        }
        refreshingAll = false;
        arrange();
        for (Row<T> row = list.first(); row != null && !view.destroyed; row = row.next) {
            if (row.index >= 0 && row.cell != null) {
                renderer.render(row, row.cell);
            }
        }
        if (view.settings.commit != null && !view.destroyed) {
            view.settings.commit.run();
        }
        return measure() || outdated;
    }

    @Override
    public double leadOf(int index) {
        Row<T> row = list.at(index);
        return row == null || Double.isNaN(row.lead) ? 0 : row.lead;
    }

    @Override
    public double coverAt(int index) {
        return view.features.coverAt(index);
    }

    public boolean inRange(Row<T> row) {
        return row.index >= first && row.index <= last;
    }

    /** Has a row be in the page, wherever the range is. It is for {@link Plugin#keepRows}. */
    public void keep(int index) {
        if (index >= 0 && index < view.sizes.count()) {
            Row<T> row = list.at(index);
            if (row == null) {
                row = new Row<>(index);
                list.add(row);
            }
            row.kept = true;
        }
    }

    public boolean hasPlaceholders() {
        Row<T> row = list.first();
        while (row != null && !row.isPlaceholder()) {
            row = row.next;
        }
        return row != null;
    }

    /** The first visible row from this index on that shows its item, or -1. */
    public int firstShownFrom(int index) {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.index >= index
                    && !row.isPlaceholder()
                    && view.navigator.visible().contains(row.index)) {
                return row.index;
            }
        }
        return -1;
    }

    /** Whether moving this element would cost the reader their focus or selection. */
    public boolean isInUse(HTMLElement element) {
        return held.inUse(list.holding(element));
    }

    public boolean measure() {
        view.sizing.refresh();
        return view.layout.measure();
    }

    public void measureAllAgain() {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            row.measured = false;
        }
    }

    /** Has one row rendered again, or all of them for an index of -1. */
    public void refresh(int index) {
        refreshingAll |= index < 0;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            row.stale |= index < 0 || row.index == index;
        }
    }

    public void apply(Change change) {
        for (Row<T> row = list.first(); row != null; row = row.next) {
            row.index = change.newIndex(row.index);
        }
    }

    /** The elements that wait to be reused bear marks that no longer apply. */
    public void dropSpares() {
        renderer.endBatch(false);
    }

    /** Releases every row, and keeps no element for reuse. */
    public void clear() {
        retire(list.takeAll());
        renderer.endBatch(false);
        refreshingAll = true;
        outdated = true;
    }

    /** Makes the list hold the rows that are wanted, in order, and returns the chain of those that are not. */
    private @Nullable Row<T> select() {
        held.keepRows();
        view.features.keepRows();
        Row<T> leaving = new Row<>(Change.GONE);
        Row<T> lastLeaving = leaving;
        for (Row<T> row = list.takeAll(), next; row != null; row = next) {
            next = row.next;
            row.next = null;
            if (row.index >= 0 && (inRange(row) || row.kept || row.selected)) {
                row.kept = false;
                list.add(row);
            } else {
                lastLeaving.next = row;
                lastLeaving = row;
            }
        }
        for (int index = first; index <= last; index++) {
            list.ensure(index);
        }

        return leaving.next;
    }

    private void retire(@Nullable Row<T> chain) {
        for (Row<T> row = chain; row != null; row = row.next) {
            renderer.retire(row);
        }
    }

    private void arrange() {
        DomOrder order = new DomOrder(view.skeleton.window, this);
        Row<T> lastRow = null;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.cell != null) {
                if (row.header != null) {
                    order.next(row.header.element);
                }
                order.next(row.cell.element);
                lastRow = row;
            }
        }
        firstInPage = replaceEdge(firstInPage, list.first());
        lastInPage = replaceEdge(lastInPage, lastRow);
    }

    /** Rules such as {@code li + li} and {@code :last-child} resize a row when it comes to or leaves an edge. */
    private @Nullable Row<T> replaceEdge(@Nullable Row<T> old, @Nullable Row<T> row) {
        if (old != null && row != null && old != row) {
            old.measured = false;
            row.measured = false;
        }
        return row;
    }
}

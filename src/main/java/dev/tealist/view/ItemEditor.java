package dev.tealist.view;

import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeyedChange;
import dev.tealist.data.Move;
import dev.tealist.engine.Navigator;
import dev.tealist.page.Row;
import dev.tealist.rows.RenderedRows;
import dev.tealist.rows.SizeEstimates;
import dev.tealist.scroll.ScrollController;
import dev.tealist.spi.Editor;
import dev.tealist.spi.Plugin;
import org.jspecify.annotations.Nullable;

/** The plain {@link Editor}: items stay where they are put. */
final class ItemEditor<T> implements Editor<T> {
    private final ViewData<T> data;
    private final Plugin<T> hooks;
    private final PassScheduler passes;
    private final Navigator navigator;
    private final ScrollController scrolling;
    private final RenderedRows<T> rows;
    private final SizeEstimates<T> estimates;
    private final KeyLookup<T> lookup = new KeyLookup<>();

    ItemEditor(
            ViewData<T> data,
            Plugin<T> hooks,
            PassScheduler passes,
            Navigator navigator,
            ScrollController scrolling,
            RenderedRows<T> rows,
            SizeEstimates<T> estimates) {
        this.data = data;
        this.hooks = hooks;
        this.passes = passes;
        this.navigator = navigator;
        this.scrolling = scrolling;
        this.rows = rows;
        this.estimates = estimates;
    }

    @Override
    public void replaceAll(Items<T> items) {
        hooks.beforeRearranging();
        hooks.beforeReplace();
        passes.catchUp();
        Items<T> old = data.items();
        Change change = old instanceof ItemArray<T> from && items instanceof ItemArray<T> to
                ? matchKeys(from, 0, from.size(), to)
                : Change.atEnd(old.size(), items.size());
        change.markReplacesAll();
        data.setItems(items);
        apply(change);
    }

    @Override
    public void splice(ItemArray<T> items, int start, int deleteCount, ItemArray<T> added) {
        passes.catchUp();
        if (deleteCount > 0) {
            hooks.beforeRearranging();
        }
        Change change = matchKeys(items, start, deleteCount, added);
        items.splice(start, deleteCount, added);
        apply(change);
    }

    @Override
    public void move(ItemArray<T> items, int from, int to) {
        if (from != to) {
            passes.catchUp();
            hooks.beforeRearranging();
            items.move(from, to);
            apply(new Move(from, to));
        }
    }

    @Override
    public void update(int index, T item) {
        if (!data.items().isRemote()) {
            hooks.beforeRearranging();
        }
        data.items().set(index, item);
        refresh(index);
    }

    @Override
    public void refresh(int index) {
        rows.refresh(index);
        changed();
    }

    @Override
    public void apply(Change change) {
        lookup.forget();
        hooks.beforeChange(change);
        scrolling.apply(change);
        navigator.apply(change);
        rows.apply(change);
        changed();
        hooks.afterChange(change);
    }

    @Override
    public int indexOfKey(Object key) {
        return lookup.indexOf(data, key);
    }

    @Override
    public boolean mayMove() {
        return data.items() instanceof ItemArray;
    }

    @Override
    public @Nullable T outermost(boolean atEnd) {
        return data.items().get(atEnd ? data.count() - 1 : 0);
    }

    private void changed() {
        estimates.dataChanged();
        passes.requestForData();
    }

    private Change matchKeys(ItemArray<T> old, int start, int deleteCount, ItemArray<T> fresh) {
        KeyedChange<T> change = new KeyedChange<>(old, start, deleteCount, fresh, data::keyOf);
        if (change.removed > 0 && change.added > 0) {
            navigator.lines().forEachKnown(change::track);
            for (Row<T> row = rows.first(); row != null; row = row.next()) {
                change.track(row.index());
            }
            int anchor = navigator.anchor().index();
            for (int distance = -Navigator.NEIGHBOURHOOD; distance <= 2 * Navigator.NEIGHBOURHOOD; distance++) {
                change.track(anchor + distance);
            }
            change.track(scrolling.targetIndex());
            if (start == 0 && anchor == 0) {
                // Only by this can it be told whether a new first item has come from far down.
                change.track(old.indexOfKey(data.settings().key, data.keyOf(fresh.get(0))));
            }
            change.match();
        }
        return change;
    }
}

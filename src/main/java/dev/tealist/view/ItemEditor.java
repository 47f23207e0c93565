package dev.tealist.view;

import dev.tealist.data.Change;
import dev.tealist.data.Counted;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeyLookup;
import dev.tealist.data.KeyedChange;
import dev.tealist.data.Move;
import dev.tealist.engine.Navigator;
import dev.tealist.page.Row;
import dev.tealist.scroll.ScrollController;
import dev.tealist.spi.Editor;
import dev.tealist.spi.Update;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The plain {@link Editor}: items stay where they are put. */
final class ItemEditor<T> extends LayoutPart<T> implements Editor<T> {
    private final PassScheduler scheduler;
    private final ScrollController scrolling;
    private final KeyLookup<T> lookup = new KeyLookup<>();

    ItemEditor(LayoutPart<T> view, PassScheduler scheduler, ScrollController scrolling) {
        super(view);
        this.scheduler = scheduler;
        this.scrolling = scrolling;
    }

    @Override
    public void edit(@Nullable Items<T> old, Supplier<Change> mutation) {
        if (scheduler.isDestroyed()) {
            return;
        }
        scheduler.catchUp();
        Change change = mutation.get();
        lookup.follow(change, data.items(), data::keyOf);
        slots.layout.followEdit(change);
        plugins.forEach(plugin -> plugin.followEdit(change, old));
        if (!change.isInPlace()) {
            scrolling.apply(change);
            navigator.apply(change);
        }
        rows.apply(change);
        estimates.apply(change);
        scheduler.request(Update.DATA);
        plugins.forEach(plugin -> plugin.afterEdit(change));
    }

    @Override
    public void replaceAll(Items<T> items) {
        Items<T> old = data.items();
        edit(old, () -> {
            data.setItems(items);
            if (old instanceof ItemArray<T> from && items instanceof ItemArray<T> to) {
                return matchKeys(from, 0, from.size(), to).because(Change.Cause.REPLACEMENT);
            }
            lookup.forget();
            return Change.atEnd(old.size(), items.size()).because(Change.Cause.REPLACEMENT);
        });
    }

    @Override
    public void splice(ItemArray<T> items, int start, int deleteCount, ItemArray<T> added, Change.Cause cause) {
        edit(excerpt(start, deleteCount), () -> {
            Change change = matchKeys(items, start, deleteCount, added);
            items.splice(start, deleteCount, added);
            return change.because(cause);
        });
    }

    @Override
    public void move(ItemArray<T> items, int from, int to) {
        if (from != to) {
            edit(null, () -> {
                items.move(from, to);
                return new Move(from, to);
            });
        }
    }

    @Override
    public void update(int index, T item) {
        edit(excerpt(index, 1), () -> {
            data.items().set(index, item);
            return Change.refresh(index, 1).because(Change.Cause.UPDATE);
        });
    }

    @Override
    public void refresh(int index) {
        edit(
                null,
                () -> Change.refresh(Math.max(0, index), index < 0 ? Integer.MAX_VALUE : 1)
                        .because(Change.Cause.REFRESH));
    }

    @Override
    public void stayAtStartThrough(Runnable edits) {
        scheduler.catchUp();
        double position = navigator.position();
        edits.run();
        if (position + viewport.cover < 1) {
            navigator.setAnchor(0, -position);
        }
    }

    @Override
    public int indexOfKey(Object key) {
        return lookup.indexOf(key, data.items(), data::keyOf, data.settings().key);
    }

    @Override
    public boolean mayMove() {
        return data.items().isEditable();
    }

    @Override
    public @Nullable T outermost(boolean atEnd) {
        return data.items().get(atEnd ? data.count() - 1 : 0);
    }

    /** A copy of these items that has them at the indexes they have now. Null unless they are in an array. */
    private @Nullable Items<T> excerpt(int start, int count) {
        ItemArray<T> copy = data.items() instanceof ItemArray<T> items ? items.slice(start, start + count) : null;
        return copy == null ? null : new Counted<>(start + count, index -> copy.get(index - start));
    }

    private Change matchKeys(ItemArray<T> old, int start, int deleteCount, ItemArray<T> fresh) {
        KeyedChange<T> change = new KeyedChange<>(old, start, deleteCount, fresh, data::keyOf);
        if (change.removed > 0 && change.added > 0) {
            navigator.lines().forEachKnown(change::track);
            for (Row<T> row = list.first(); row != null; row = row.next) {
                change.track(row.index);
            }
            slots.edits.all().forEach(row -> change.track(row.index));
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

package dev.tealist.view;

import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeyedChange;
import dev.tealist.data.Move;
import dev.tealist.engine.Navigator;
import dev.tealist.page.Row;
import org.jspecify.annotations.Nullable;

/** Edits a view's data, and has the anchor, the sizes and the rows follow their items. Arguments are valid. */
public class ItemEditor<T> {
    public final View<T> view;

    public ItemEditor(View<T> view) {
        this.view = view;
    }

    public void replaceAll(Items<T> items) {
        view.features.beforeRearranging();
        view.features.beforeReplace();
        view.catchUp();
        Items<T> old = view.items;
        Change change = old instanceof ItemArray<T> from && items instanceof ItemArray<T> to
                ? matchKeys(from, 0, from.size(), to)
                : Change.atEnd(old.size(), items.size());
        view.items = items;
        apply(change);
    }

    public void splice(ItemArray<T> items, int start, int deleteCount, ItemArray<T> added) {
        view.catchUp();
        if (deleteCount > 0) {
            view.features.beforeRearranging();
        }
        Change change = matchKeys(items, start, deleteCount, added);
        items.splice(start, deleteCount, added);
        apply(change);
    }

    public void move(ItemArray<T> items, int from, int to) {
        if (from != to) {
            view.catchUp();
            view.features.beforeRearranging();
            ItemArray<T> moved = items.slice(from, from + 1);
            items.splice(from, 1, items.slice(0, 0));
            items.splice(to, 0, moved);
            apply(new Move(from, to));
        }
    }

    public void update(ItemArray<T> items, int index, T item) {
        view.features.beforeRearranging();
        items.set(index, item);
        refresh(index);
    }

    public boolean mayMove() {
        return view.items instanceof ItemArray;
    }

    /** The item that a loader goes on from. There must be one. */
    @Nullable
    public T outermost(boolean atEnd) {
        return view.items.get(atEnd ? view.items.size() - 1 : 0);
    }

    /** Renders one row again, or all of them for an index of -1. */
    public void refresh(int index) {
        view.rows.refresh(index);
        changed();
    }

    public void apply(Change change) {
        view.features.beforeChange(change);
        view.travel.apply(change);
        view.navigator.apply(change);
        view.rows.apply(change);
        changed();
    }

    private void changed() {
        view.sizing.dataChanged();
        view.dataChanged = true;
        view.invalidateUnhurriedly();
    }

    private Change matchKeys(ItemArray<T> old, int start, int deleteCount, ItemArray<T> fresh) {
        KeyedChange<T> change = new KeyedChange<>(old, start, deleteCount, fresh, view.settings::keyOf);
        if (change.removed > 0 && change.added > 0) {
            view.navigator.lines.forEachKnown(change::track);
            for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
                change.track(row.index);
            }
            int reader = view.navigator.anchor().index();
            for (int distance = -Navigator.NEIGHBOURHOOD; distance <= 2 * Navigator.NEIGHBOURHOOD; distance++) {
                change.track(reader + distance);
            }
            change.track(view.travel.targetIndex());
            change.match();
        }
        return change;
    }
}

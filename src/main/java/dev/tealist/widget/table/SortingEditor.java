package dev.tealist.widget.table;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Intl;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.query.Arrangement;
import dev.tealist.query.Datum;
import dev.tealist.types.Sort;
import dev.tealist.view.ItemEditor;
import dev.tealist.view.View;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Edits the items of a table that may be sorting them itself. Whatever is added or updated then goes to its place. */
public final class SortingEditor<T> extends ItemEditor<T> {
    private final Arrangement<T> arrangement;

    public SortingEditor(View<T> view) {
        super(view);
        JSObject collator = Intl.collator(null);
        arrangement = new Arrangement<>((a, b) -> Intl.compare(collator, a, b));
    }

    /** With no fields, the items go back to the order they came in. Null if that changes nothing. */
    @Nullable
    public Change sortBy(Sort[] sort, TableSettings<T> settings) {
        boolean sorted = arrangement.sorts();
        arrangement.clearCriteria();
        for (Sort by : sort) {
            Function<T, Datum> field = settings.fields.apply(by.field());
            if (field != null) {
                arrangement.addCriterion(field, by.descending());
            }
        }
        if (!(view.items instanceof ItemArray<T> items) || !(sorted || arrangement.sorts())) {
            return null;
        }
        view.features.beforeRearranging();
        if (!sorted) {
            arrangement.reset(items.size());
        }
        return arrangement.settle(items, 0, items.size());
    }

    @Override
    public void replaceAll(Items<T> items) {
        if (arrangement.sorts() && items instanceof ItemArray<T> array) {
            arrangement.reset(array.size());
            arrangement.settle(array, 0, array.size());
        }
        super.replaceAll(items);
    }

    @Override
    public void splice(ItemArray<T> items, int start, int deleteCount, ItemArray<T> added) {
        if (!arrangement.sorts()) {
            super.splice(items, start, deleteCount, added);
            return;
        }
        view.features.beforeRearranging();
        arrangement.splice(start, deleteCount, added.size());
        super.splice(items, start, deleteCount, added);
        apply(arrangement.settle(items, start, added.size()));
    }

    @Override
    public void move(ItemArray<T> items, int from, int to) {
        Faults.expectType(!arrangement.sorts(), "a table whose rows are moved", "unsorted", Js.of("sorted"));
        super.move(items, from, to);
    }

    @Override
    public void update(ItemArray<T> items, int index, T item) {
        view.catchUp();
        super.update(items, index, item);
        if (arrangement.sorts()) {
            apply(arrangement.settle(items, index, 1));
        }
    }

    @Override
    @Nullable
    public T outermost(boolean atEnd) {
        return arrangement.sorts() ? view.items.get(arrangement.outermost(atEnd)) : super.outermost(atEnd);
    }

    @Override
    public boolean mayMove() {
        return super.mayMove() && !sorts();
    }

    public boolean sorts() {
        return arrangement.sorts();
    }
}

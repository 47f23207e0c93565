package dev.tealist.widget.table;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Intl;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.query.Arrangement;
import dev.tealist.query.Datum;
import dev.tealist.spi.Data;
import dev.tealist.spi.Editor;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Sort;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Edits the items of a table that may be sorting them itself. Whatever is added or updated then goes to its place. */
public final class SortingEditor<T> implements Editor<T> {
    private final Editor<T> plain;
    private final Data<T> data;
    private final Passes passes;
    private final Plugin<T> hooks;
    private final Arrangement<T> arrangement;

    SortingEditor(ViewParts<T> view) {
        plain = view.editor();
        data = view.data();
        passes = view.passes();
        hooks = view.plugins().hooks();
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
        if (!(data.items() instanceof ItemArray<T> items) || !(sorted || arrangement.sorts())) {
            return null;
        }
        hooks.beforeRearranging();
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
        plain.replaceAll(items);
    }

    @Override
    public void splice(ItemArray<T> items, int start, int deleteCount, ItemArray<T> added) {
        if (!arrangement.sorts()) {
            plain.splice(items, start, deleteCount, added);
            return;
        }
        hooks.beforeRearranging();
        arrangement.splice(start, deleteCount, added.size());
        plain.splice(items, start, deleteCount, added);
        apply(arrangement.settle(items, start, added.size()));
    }

    @Override
    public void move(ItemArray<T> items, int from, int to) {
        Faults.expectType(!arrangement.sorts(), "a table whose rows are moved", "unsorted", Js.of("sorted"));
        plain.move(items, from, to);
    }

    @Override
    public void update(int index, T item) {
        passes.catchUp();
        plain.update(index, item);
        if (arrangement.sorts() && data.items() instanceof ItemArray<T> items) {
            apply(arrangement.settle(items, index, 1));
        }
    }

    @Override
    public void refresh(int index) {
        plain.refresh(index);
    }

    @Override
    public void apply(Change change) {
        plain.apply(change);
    }

    @Override
    @Nullable
    public T outermost(boolean atEnd) {
        return arrangement.sorts() ? data.items().get(arrangement.outermost(atEnd)) : plain.outermost(atEnd);
    }

    @Override
    public boolean mayMove() {
        return plain.mayMove() && !sorts();
    }

    public boolean sorts() {
        return arrangement.sorts();
    }
}

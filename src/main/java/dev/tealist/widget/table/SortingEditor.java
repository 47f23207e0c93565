package dev.tealist.widget.table;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.browser.NativeLanguage;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.Sequence;
import dev.tealist.plugin.groups.GroupSettings;
import dev.tealist.query.Arrangement;
import dev.tealist.query.Datum;
import dev.tealist.query.Refusal;
import dev.tealist.query.SortKeys;
import dev.tealist.spi.Data;
import dev.tealist.spi.Editor;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Sort;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Edits the items of a table that may be sorting them itself. Whatever is added or updated then goes to its place. */
final class SortingEditor<T> implements Editor<T> {
    private final Editor<T> plain;
    private final Data<T> data;
    private final SortKeys<T> keys = new SortKeys<>(new NativeLanguage(null));
    private final Arrangement<T> arrangement = new Arrangement<>(keys);

    /** The fields that it sorts by. */
    private final Sequence<String> fields = new Sequence<>();

    /** The values cannot be compared, so the order is not to be trusted. */
    private boolean refused;

    private boolean isOpen;

    SortingEditor(ViewParts<T> view) {
        plain = view.editor();
        data = view.data();
    }

    /** With no fields, the items go back to the order they came in. */
    void sortBy(Sort[] sort, TableSettings<T> settings) {
        boolean sorted = sorts();
        setCriteria(keys, fields, sort, settings);
        refused = false;
        if (data.items() instanceof ItemArray<T> items && (sorted || sorts())) {
            if (!sorted) {
                arrangement.reset(items.size());
            }
            if (isOpen) {
                edit(null, () -> arrangement.sortAll(items));
            } else {
                // The view's first place is a row of the sorted items, so nothing must follow them.
                arrangement.sortAll(items);
            }
            check();
        }
        isOpen = true;
    }

    /** Puts the items in the order that a table with these settings opens with. */
    static <T> void sortOnce(ItemArray<T> items, TableSettings<T> settings) {
        SortKeys<T> keys = new SortKeys<>(new NativeLanguage(null));
        setCriteria(keys, new Sequence<>(), settings.sort, settings);
        Arrangement<T> arrangement = new Arrangement<>(keys);
        arrangement.reset(items.size());
        arrangement.sortAll(items);
    }

    private static <T> void setCriteria(
            SortKeys<T> keys, Sequence<String> fields, Sort[] sort, TableSettings<T> settings) {
        keys.clear(GroupSettings.groupingOf(settings), new NativeLanguage(settings.locale));
        fields.truncate(0);
        for (Sort by : sort) {
            Function<T, Datum> field = settings.readerOf(by.field());
            if (field != null) {
                keys.addCriterion(field, by.descending());
                fields.add(by.field());
            }
        }
    }

    @Override
    public void replaceAll(Items<T> items) {
        if (!sorts() || !(items instanceof ItemArray<T> array)) {
            plain.replaceAll(items);
            return;
        }
        arrangement.replace(array);
        // The top of a ranking is what the user is watching, whichever items are there.
        stayAtStartThrough(() -> plain.replaceAll(items));
        check();
    }

    @Override
    public void splice(ItemArray<T> items, int start, int deleteCount, ItemArray<T> added, Change.Cause cause) {
        if (sorts()) {
            arrangement.splice(start, deleteCount, added.size());
        }
        plain.splice(items, start, deleteCount, added, cause);
        settle(start, added.size());
    }

    @Override
    public void move(ItemArray<T> items, int from, int to) {
        Faults.expectType(!sorts(), "a table whose rows are moved", "unsorted", Js.of("sorted"));
        plain.move(items, from, to);
    }

    @Override
    public void update(int index, T item) {
        plain.update(index, item);
        settle(index, 1);
    }

    /** An item that is refreshed has been changed in place. */
    @Override
    public void refresh(int index) {
        plain.refresh(index);
        settle(Math.max(0, index), index < 0 ? data.count() : 1);
    }

    @Override
    public void edit(@Nullable Items<T> old, Supplier<Change> mutation) {
        plain.edit(old, mutation);
    }

    @Override
    public void stayAtStartThrough(Runnable edits) {
        plain.stayAtStartThrough(edits);
    }

    @Override
    public @Nullable T outermost(boolean atEnd) {
        return sorts() && data.items().isEditable()
                ? data.items().get(arrangement.outermost(atEnd))
                : plain.outermost(atEnd);
    }

    @Override
    public boolean mayMove() {
        return plain.mayMove() && !sorts();
    }

    @Override
    public int indexOfKey(Object key) {
        return plain.indexOfKey(key);
    }

    private boolean sorts() {
        return keys.sorts();
    }

    private void settle(int start, int count) {
        if (sorts() && data.items() instanceof ItemArray<T> items) {
            edit(
                    null,
                    () -> count == items.size() ? arrangement.sortAll(items) : arrangement.settle(items, start, count));
            check();
        }
    }

    boolean isRefused() {
        return refused;
    }

    private void check() {
        boolean wasRefused = refused;
        refused = false;
        for (int i = 0; i < fields.size() && !refused; i++) {
            Refusal refusal = arrangement.check(i);
            refused = refusal != null;
            if (refusal != null && !wasRefused) {
                Faults.report(Faults.fieldError(fields.get(i), refusal));
            }
        }
    }
}

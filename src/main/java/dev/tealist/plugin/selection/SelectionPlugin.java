package dev.tealist.plugin.selection;

import dev.tealist.browser.Faults;
import dev.tealist.data.Change;
import dev.tealist.data.Counted;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeyTable;
import dev.tealist.data.PagedItems;
import dev.tealist.data.SelectionSet;
import dev.tealist.data.Sequence;
import dev.tealist.input.SharedRowInput;
import dev.tealist.page.Row;
import dev.tealist.spi.Plugin;
import dev.tealist.view.AddOns;
import dev.tealist.view.View;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Selection in a list, a grid or a table. */
public final class SelectionPlugin<T> extends Plugin<T> implements SelectionSet.Subject<T> {
    /** A JavaScript Map holds no more. */
    private static final int MAX_KEYS = 1 << 24;

    public final SelectionSettings<T> settings;
    public final SelectionSet<T> selected;
    private final ItemArray<T> keyTables;
    private final ToIntFunction<Object> indexOfCounted;
    private final SharedRowInput<T> cursor;
    private final SelectionRoles<T> roles;
    private Items<T> items;
    private boolean lostRows;
    private boolean closed;

    /** {@code keyTables} is any array of the caller's language. */
    public SelectionPlugin(
            View<T> view, SelectionSettings<T> settings, ItemArray<T> keyTables, ToIntFunction<Object> indexOfCounted) {
        super(view);
        AddOns.expectNone(view, "selection", feature -> feature instanceof SelectionPlugin);
        this.settings = settings;
        this.keyTables = keyTables;
        this.indexOfCounted = indexOfCounted;
        items = view.items;
        selected = new SelectionSet<>(this);
        roles = new SelectionRoles<>(view, settings.multiple);
        cursor = SharedRowInput.acquire(view);
        cursor.selecting = this;
        AddOns.attach(this);
    }

    public int count() {
        return selected.count();
    }

    public boolean has(Object key) {
        if (view.items instanceof Counted && view.settings.key != null) {
            expectListable();
        }
        return selected.has(key);
    }

    public void forEachKey(Consumer<Object> action) {
        if (!(view.items instanceof PagedItems)) {
            expectListable();
        }
        selected.forEachKey(action);
    }

    /** With single selection, it takes the last. */
    public void set(Sequence<Object> keys) {
        if (!settings.multiple && keys.size() > 1) {
            keys.set(0, keys.get(keys.size() - 1));
            keys.truncate(1);
        }
        if (!closed && selected.set(keys)) {
            changed();
        }
    }

    public void selectAll() {
        if (settings.multiple) {
            select(0, view.items.size(), true);
        }
    }

    public void close() {
        AddOns.detach(this);
    }

    @Override
    public Items<T> items() {
        return view.items;
    }

    @Override
    public Object keyOf(T item) {
        return view.settings.keyOf(item);
    }

    @Override
    public @Nullable Predicate<T> disabled() {
        return settings.disabled;
    }

    @Override
    public @Nullable ToIntFunction<Object> indexes() {
        return view.items instanceof Counted && view.settings.key == null ? indexOfCounted : null;
    }

    @Override
    public KeyTable newKeyTable() {
        return keyTables.newKeyTable();
    }

    public void select(int start, int end, boolean adding) {
        if (!closed && selected.select(start, end, adding)) {
            changed();
        }
    }

    public void toggle(int row) {
        selected.toggle(row);
        changed();
    }

    @Override
    public void beforeRearranging() {
        selected.beforeRearranging();
    }

    @Override
    public void beforeChange(Change change) {
        int before = count();
        if (items != view.items && !(items instanceof Counted && view.items instanceof Counted)) {
            selected.dropRows();
        }
        items = view.items;
        selected.apply(change);
        lostRows |= count() != before;
    }

    @Override
    public void decorate() {
        for (Row<T> row = view.rows.list.first(); row != null && !closed; row = row.next) {
            int index = row.index;
            if (index >= 0 && row.cell != null) {
                lostRows |= selected.review(index);
                roles.markRow(row.cell.element, selected.hasRow(index), selected.isDisabled(index));
            }
        }
    }

    @Override
    public void place(double position) {
        if (!closed) {
            roles.markTheRest();
        }
    }

    @Override
    public void afterPass() {
        if (lostRows && !closed) {
            changed();
        }
    }

    @Override
    public void destroy() {
        if (!closed) {
            closed = true;
            cursor.selecting = null;
            cursor.release();
            roles.remove();
        }
    }

    private void expectListable() {
        Faults.expectRange(count() <= MAX_KEYS, "a selection whose keys are listed", "of at most 2^24 rows", count());
    }

    private void changed() {
        lostRows = false;
        view.invalidate();
        if (settings.onChange != null) {
            settings.onChange.run();
        }
    }
}

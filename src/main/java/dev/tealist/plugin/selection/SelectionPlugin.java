package dev.tealist.plugin.selection;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Runs;
import dev.tealist.data.SelectionSet;
import dev.tealist.data.Sequence;
import dev.tealist.input.CellFocus;
import dev.tealist.input.FieldFocus;
import dev.tealist.input.RowChoice;
import dev.tealist.input.SharedRowInput;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.spi.Data;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Selection in a list, a grid or a table. */
public final class SelectionPlugin<T> extends Plugin<T> implements SelectionSet.Subject<T> {
    /** A JavaScript Map holds no more. */
    private static final int MAX_KEYS = 1 << 24;

    /** A longer range of a source's rows is cut short, as each must be fetched for its key. */
    private static final int MAX_FETCHED = 10_000;

    /** How many of those are asked for at a time. */
    private static final int FETCHED_AT_ONCE = 400;

    private final Data<T> data;
    private final RowAccess<T> rows;
    private final Passes passes;
    private final Plugins<T> plugins;
    private final SelectionSettings<T> settings;
    private final SelectionSet<T> selected;
    private final ItemArray<T> keyTables;

    private final SharedRowInput<T> input;
    private final SelectionRoles<T> roles;
    private final @Nullable RowCheckboxes<T> checkboxes;
    private final Cleanup links = new Cleanup();
    /** It has changed with the data, and the listener has yet to be told. */
    private boolean changedWithData;

    /** The count before the edit that is under way. */
    private int countSeen;

    private boolean closed;

    /** {@code keyTables} is any array of the caller's language. */
    public SelectionPlugin(ViewParts<T> view, SelectionSettings<T> settings, ItemArray<T> keyTables) {
        super(Rank.SELECTION);
        data = view.data();
        rows = view.rows();
        passes = view.passes();
        plugins = view.plugins();
        plugins.expectNone(Rank.SELECTION, "selection");
        Faults.expectType(
                !settings.byCell || (view.slots().columns.columnCount() > 0 && settings.field == null),
                "navigation",
                "by row, unless the view is a table with no input",
                Js.of("cell"));
        this.settings = settings;
        this.keyTables = keyTables;

        selected = new SelectionSet<>(this);
        roles = new SelectionRoles<>(view, settings.multiple);
        input = SharedRowInput.acquire(view);
        input.setChoice(new Choice());
        checkboxes = settings.checkboxes ? new RowCheckboxes<>(view, selected, settings, this::toggleAll) : null;
        if (settings.byCell) {
            input.setMode(new CellFocus<>(view, input));
        } else if (settings.field != null) {
            input.setMode(new FieldFocus<>(view, input, settings.field));
        }
        view.elements().links().add(links, new RowCopying<>(view, selected, this::changed)::listen);
        plugins.add(this);
    }

    public int count() {
        return selected.count();
    }

    public boolean has(Object key) {
        if (data.items().isGenerated() && data.settings().key != null) {
            expectListable();
        }
        return selected.has(key);
    }

    public void forEachKey(Consumer<Object> action) {
        if (!data.items().isRemote()) {
            expectListable();
        }
        selected.forEachKey(action);
    }

    /** The key of some item that is in memory, or null. */
    public @Nullable Object sampleKey() {
        int index = data.items().find(any -> true);
        T item = index < 0 ? null : data.items().get(index);
        return item == null ? null : data.keyOf(item);
    }

    /** Goes through the selected items that are in memory, in the order they are shown. */
    public void forEachItem(Consumer<T> action) {
        if (data.items().isRemote()) {
            data.items().forEach(item -> {
                if (selected.has(data.keyOf(item))) {
                    action.accept(item);
                }
            });
            return;
        }
        expectListable();
        selected.rows().forEach(row -> {
            T item = data.items().get(row);
            if (item != null) {
                action.accept(item);
            }
        });
    }

    /** Whether it is all of a source, but for some keys. */
    public boolean isAllExcept() {
        return selected.isAllExcept();
    }

    /** Goes through the keys that are selected, or if it {@link #isAllExcept}, those that are not. */
    public void forEachKeyOfValue(Consumer<Object> action) {
        if (isAllExcept()) {
            selected.forEachException(action);
        } else {
            forEachKey(action);
        }
    }

    /** Whether some of the rows that the user has chosen are still to be loaded, and so are not selected yet. */
    public boolean isPending() {
        return selected.awaited().size() > 0;
    }

    /** Selects these keys, or all but these. With single selection, it takes the last. */
    public void set(Sequence<Object> keys, boolean except) {
        Faults.expectType(settings.multiple || !except, "a selection of all except some", "multiple", Js.of("single"));
        if (!settings.multiple && keys.size() > 1) {
            keys.set(0, keys.get(keys.size() - 1));
            keys.truncate(1);
        }
        if (!closed && selected.set(keys, except)) {
            input.forgetPlace();
            changed();
        }
    }

    public void selectAll() {
        if (settings.multiple && !closed && selected.selectAll()) {
            changed();
        }
    }

    private void toggleAll() {
        if (count() > 0 && selected.hasEveryRow()) {
            set(new Sequence<>(), false);
        } else {
            selectAll();
        }
    }

    public void close() {
        plugins.remove(this);
    }

    @Override
    public Items<T> items() {
        return data.items();
    }

    @Override
    public Object keyOf(T item) {
        return data.keyOf(item);
    }

    @Override
    public @Nullable Predicate<T> disabled() {
        return settings.disabled;
    }

    @Override
    public @Nullable ToIntFunction<Object> indexes() {
        return data.isKeyedByIndex() ? data::toIndex : null;
    }

    @Override
    public KeyTable newKeyTable() {
        return keyTables.newKeyTable();
    }

    /** Both rows are included, and a range that is cut short keeps the first. */
    private void select(int from, int to, boolean adding) {
        int distance = Math.abs(to - from);
        if (data.items().isRemote() && distance >= MAX_FETCHED) {
            if (distance == data.count() - 1) {
                selectAll();
                return;
            }
            Faults.warn("a range of a source's rows is cut short at 10000");
            distance = MAX_FETCHED - 1;
        }
        int start = to < from ? from - distance : from;
        boolean wasPending = isPending();
        if (!closed && (selected.select(start, start + distance + 1, adding) || isPending() != wasPending)) {
            changed();
        }
        passes.request();
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        boolean wasPending = isPending();
        selected.follow(change, old);
        changedWithData |= count() != countSeen || isPending() != wasPending;
        countSeen = count();
    }

    @Override
    public void beforeLayout(Update update) {
        Runs awaited = selected.awaited();
        int row = awaited.firstFrom(0);
        for (int wanted = 0; row >= 0 && wanted < FETCHED_AT_ONCE; wanted++) {
            data.items().want(row, row);
            row = awaited.firstFrom(row + 1);
        }
    }

    @Override
    public void decorateRows() {
        for (Row<T> row = rows.first(); row != null && !closed; row = row.next()) {
            int index = row.index();
            if (index >= 0 && row.element() != null) {
                changedWithData |= selected.review(index);
                roles.markRow(row.element().node(), selected.hasRow(index), selected.isDisabled(index));
            }
        }
        if (checkboxes != null) {
            checkboxes.beforeRender();
        }
    }

    @Override
    public void afterLayout(Update update) {
        roles.markTheRest();
        if (checkboxes != null) {
            checkboxes.show();
        }
    }

    @Override
    public void afterPass(Update update) {
        if (changedWithData) {
            changed();
        }
    }

    @Override
    public void destroy() {
        closed = true;
        input.setChoice(new RowChoice());
        input.setMode(null);
        input.release();
        links.run();
        roles.remove();
        if (checkboxes != null) {
            checkboxes.remove();
        }
    }

    private void expectListable() {
        Faults.expectRange(count() <= MAX_KEYS, "a selection whose keys are listed", "of at most 2^24 rows", count());
    }

    private void changed() {
        changedWithData = false;
        countSeen = count();
        passes.request();
        if (settings.onChange != null) {
            settings.onChange.run();
        }
    }

    /** What the pointer and the keyboard do to the selection. */
    private final class Choice extends RowChoice {
        @Override
        public boolean selects() {
            return true;
        }

        @Override
        public boolean isMultiple() {
            return settings.multiple;
        }

        @Override
        public boolean isSelected(int row) {
            return selected.hasRow(row);
        }

        @Override
        public int firstSelected() {
            return selected.rows().firstFrom(0);
        }

        @Override
        public boolean isDisabled(int row) {
            return selected.isDisabled(row);
        }

        @Override
        public boolean hasText() {
            return settings.text != null;
        }

        @Override
        public @Nullable String textAt(int row) {
            T item = isDisabled(row) ? null : data.items().get(row);
            return item == null || settings.text == null ? null : settings.text.apply(item);
        }

        @Override
        public boolean togglesOnClick() {
            return settings.checkboxes;
        }

        @Override
        public void select(int from, int to, boolean adding) {
            SelectionPlugin.this.select(from, to, adding);
        }

        @Override
        public void selectAll() {
            SelectionPlugin.this.selectAll();
        }

        @Override
        public void toggle(int row) {
            selected.toggle(row);
            changed();
        }

        @Override
        public void activate(int row) {
            T item = data.items().get(row);
            if (item != null && settings.onActivate != null) {
                settings.onActivate.accept(item, row);
            }
        }
    }
}

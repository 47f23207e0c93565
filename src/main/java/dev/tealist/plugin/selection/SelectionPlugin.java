package dev.tealist.plugin.selection;

import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.Runs;
import dev.tealist.data.SelectionSet;
import dev.tealist.data.Sequence;
import dev.tealist.input.CellFocus;
import dev.tealist.input.FieldFocus;
import dev.tealist.input.RowChoice;
import dev.tealist.input.SharedRowInput;
import dev.tealist.page.Row;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Selection in a list, a grid or a table. */
public final class SelectionPlugin<T> extends Plugin<T> {
    /** A JavaScript Map holds no more. */
    private static final int MAX_KEYS = 1 << 24;

    private static final String NEED_OF_KEY = "given for a selection to know a source's rows again";
    private static final String TOO_LONG = "Those rows were not selected, as they are too many.";
    private static final String CUT_SHORT = "Those rows were not selected, as they could not all be loaded.";

    private final SelectionSet<T> selected;
    private final SharedRowInput<T> input;
    private final RefusalNotice notice;

    private SelectionSettings<T> settings;
    private @Nullable SelectionRoles<T> roles;
    private @Nullable RowCheckboxes<T> checkboxes;
    private @Nullable PendingRange<T> pending;
    private boolean closed;

    // What the listener was last told of.
    private int toldVersion;
    private boolean toldPending;

    /** {@code keyTables} is any array of the caller's language. */
    public SelectionPlugin(ViewParts<T> view, SelectionSettings<T> settings, ItemArray<T> keyTables) {
        super(view, Rank.SELECTION);
        this.settings = settings;
        plugins.expectNone(Rank.SELECTION, "selection");
        check(settings);
        data.settings().expectKeyFor(data.items(), NEED_OF_KEY);
        data.settings().needOfKey = NEED_OF_KEY;
        selected = new SelectionSet<>(data, keyTables::newKeyTable, index -> {
            Row<T> row = list.at(index);
            return row == null ? null : row.item;
        });
        selected.setScope(scope());
        notice = new RefusalNotice(elements);
        input = SharedRowInput.acquire(view);
        input.setChoice(new Choice());
        elements.links().add(cleanup, new RowCopying<>(view, selected)::listen);
        configure(view, settings);
        plugins.add(this);
    }

    /** Gives it other options. What is selected stays, as far as they allow. */
    public void configure(ViewParts<T> view, SelectionSettings<T> next) {
        check(next);
        removeMarks();
        settings = next;
        selected.setDisabled(next.disabled);
        roles = new SelectionRoles<>(view, next.multiple);
        checkboxes = next.checkboxes ? new RowCheckboxes<>(view, selected, next, this::setAll) : null;
        input.setMode(null);
        if (next.byCell) {
            input.setMode(new CellFocus<>(view, input));
        } else if (next.field != null) {
            input.setMode(new FieldFocus<>(view, input, next.field));
        }
        if (!next.multiple && count() > 1) {
            int first = selected.firstRow(true);
            selected.selectRows(Math.max(0, first), first + 1, false);
        }
    }

    public int count() {
        return selected.count();
    }

    public boolean has(Object key) {
        return selected.has(key);
    }

    public void forEachKey(Consumer<Object> action) {
        Faults.expectType(
                !isAllExcept(),
                "a selection whose keys are listed",
                "of some rows: use its value",
                Js.of("all of a source"));
        forEachKeyOfValue(action);
    }

    /** The key of some item that is in memory, or null. */
    public @Nullable Object sampleKey() {
        int index = data.items().find(any -> true);
        T item = index < 0 ? null : data.items().get(index);
        return item == null ? null : data.keyOf(item);
    }

    /** Goes through the selected items of the present data, in the order they are shown. It throws unless all are in memory. */
    public void forEachItem(Consumer<T> action) {
        expectListable();
        Runs found = selected.rows();
        Faults.expectType(
                data.items().isComplete() || found.size() >= selected.countInScope(),
                "a selection whose items are listed",
                "in memory: use its value",
                Js.of("partly on the server"));
        found.forEach(row -> {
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
        expectListable();
        selected.forEachKey(action);
    }

    /** Whether a range that the user has chosen is still being loaded, and so is not selected yet. */
    public boolean isPending() {
        return pending != null;
    }

    /** Selects these keys, or all but these. With single selection, it takes the last. */
    public void set(Sequence<Object> keys, boolean except) {
        Faults.expectType(settings.multiple || !except, "a selection of all except some", "multiple", Js.of("single"));
        Faults.expectRange(
                !except || !isEndless(data.count()),
                "a count with a key that is selected whole",
                "at most 2^22",
                data.count());
        if (!settings.multiple && keys.size() > 1) {
            keys.set(0, keys.get(keys.size() - 1));
            keys.truncate(1);
        }
        int before = selected.version();
        if (!closed) {
            selected.set(keys, except);
        }
        if (selected.version() != before) {
            pending = null;
            input.forgetPlace();
            tellOfChange();
        }
    }

    public void selectAll() {
        setAll(true);
    }

    public void close() {
        plugins.remove(this);
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        selected.setScope(scope());
        selected.follow(change, old);
        if (checkboxes != null) {
            checkboxes.follow(change);
        }
        if (pending != null && (change.replacesAll() || change.added + change.removed > 0 || isLocked())) {
            refuse(CUT_SHORT);
        }
        advance();
    }

    @Override
    public void beforeLayout(Update update) {
        if (pending != null) {
            pending.wantRows();
        }
    }

    @Override
    public void decorateRows() {
        for (Row<T> row = list.first(); row != null && roles != null; row = row.next) {
            int index = row.index;
            if (index >= 0 && row.element != null) {
                selected.dropIfDisabled(index);
                roles.markRow(row.element.node(), selected.hasRow(index), selected.isDisabled(index));
            }
        }
        if (checkboxes != null) {
            checkboxes.beforeRender();
        }
    }

    @Override
    public void afterLayout(Update update) {
        if (roles != null) {
            roles.markTheRest();
        }
        if (checkboxes != null) {
            checkboxes.show(isLocked());
        }
    }

    @Override
    public void afterPass(Update update) {
        if (pending != null && pending.hasFailed()) {
            refuse(CUT_SHORT);
        }
        tellOfChange();
    }

    @Override
    public void destroy() {
        closed = true;
        data.settings().needOfKey = null;
        input.setChoice(new RowChoice());
        input.setMode(null);
        input.release();
        notice.hide();
        removeMarks();
    }

    private void check(SelectionSettings<T> given) {
        Faults.expectType(
                !given.byCell || (slots.columns.columnCount() > 0 && given.field == null),
                "navigation",
                "by row, unless the view is a table with no input",
                Js.of("cell"));
    }

    private void removeMarks() {
        if (roles != null) {
            roles.remove();
        }
        if (checkboxes != null) {
            checkboxes.remove();
        }
        roles = null;
        checkboxes = null;
    }

    private @Nullable Object scope() {
        Items<T> coming = slots.loader.comingItems();
        return coming == null ? data.items().scope() : coming.scope();
    }

    /** Whether the rows only stand in for a source of another scope, so that the user must not choose among them. */
    private boolean isLocked() {
        Object scope = scope();
        return closed || (scope != null && !scope.equals(data.items().scope()));
    }

    /** Whether this many rows are too many to ask for their keys. */
    private boolean isEndless(double length) {
        return data.items().isGenerated() && !data.isKeyedByIndex() && length > SelectionSet.MAX_GENERATED;
    }

    private void setAll(boolean wanted) {
        if (!settings.multiple || isLocked()) {
            return;
        }
        pending = null;
        if (!wanted) {
            selected.unselectAll();
        } else if (isEndless(data.count())) {
            refuse(TOO_LONG);
        } else {
            selected.selectAll();
        }
        tellOfChange();
    }

    private void advance() {
        if (pending != null && pending.advance()) {
            pending = null;
        } else if (pending != null && pending.isTooLong()) {
            refuse(TOO_LONG);
        }
    }

    private void refuse(String why) {
        pending = null;
        notice.show(settings.refusalText == null ? why : settings.refusalText);
    }

    private void expectListable() {
        Faults.expectRange(
                isAllExcept() || count() <= MAX_KEYS,
                "a selection whose keys are listed",
                "of at most 2^24 rows",
                count());
    }

    private void tellOfChange() {
        if (toldVersion != selected.version() || toldPending != isPending()) {
            toldVersion = selected.version();
            toldPending = isPending();
            passes.request();
            if (settings.onChange != null) {
                settings.onChange.run();
            }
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
            return selected.firstRow(true);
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

        /** {@code from} is -1 for a source's row that is not in memory, and whose index is not known. */
        @Override
        public void select(int from, int to, boolean adding) {
            if (isLocked()) {
                return;
            }
            pending = null;
            double length = from < 0 ? 0 : Math.abs(to - from) + 1.0;
            boolean isRemote = data.items().isRemote();
            boolean isTooLong = isRemote ? length > PendingRange.MAX_ROWS : isEndless(length);
            if (isTooLong && isRemote && length == data.count()) {
                selected.selectAll();
            } else if (isTooLong) {
                refuse(TOO_LONG);
            } else if (!isRemote) {
                selected.selectRows(Math.min(from, to), Math.max(from, to) + 1, adding);
            } else if (!(adding && isAllExcept() && selected.coversScope())) {
                pending = new PendingRange<>(data, selected, from, from == to ? null : input.pivotKey(), to, adding);
                advance();
                passes.request();
            }
            tellOfChange();
        }

        @Override
        public void selectAll() {
            setAll(true);
        }

        @Override
        public void toggle(int row) {
            if (isLocked()) {
                return;
            }
            if (pending != null) {
                refuse(CUT_SHORT);
            }
            if (selected.itemAt(row) == null) {
                select(row, row, true);
            } else {
                selected.toggle(row);
                tellOfChange();
            }
        }

        @Override
        public void activate(int row) {
            T item = selected.itemAt(row);
            if (item != null && settings.onActivate != null) {
                settings.onActivate.accept(item, row);
            }
        }
    }
}

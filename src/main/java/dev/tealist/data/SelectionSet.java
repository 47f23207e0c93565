package dev.tealist.data;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is selected: a set of keys, or all of a source's scope but a set of keys. Rows with equal keys are selected together. */
public final class SelectionSet<T> {
    /** Rows that are made from their indexes may be billions, so no more than this are gone through. */
    public static final int MAX_GENERATED = 1 << 22;

    private final KeyedItems<T> data;
    private final Supplier<KeyTable> newTable;
    private final IntFunction<@Nullable T> shownAt;
    private @Nullable Predicate<T> disabled;

    private SelectedKeys<T> keys;
    private boolean allExcept;
    private int version;

    private @Nullable Object scope;
    private int total;
    /** Over a source: the selected keys that have been seen in its scope, or the exceptions that were made for being disabled. */
    private KeySet seen;
    /** Whether a selected key may be that of several rows. */
    private boolean mayRepeat;

    /** {@code shownAt} gives the item of a row that is in the page, which it keeps when its page has left the cache. */
    public SelectionSet(KeyedItems<T> data, Supplier<KeyTable> newTable, IntFunction<@Nullable T> shownAt) {
        this.shownAt = shownAt;
        this.data = data;
        this.newTable = newTable;
        keys = new SelectedKeys<>(data, newTable.get());
        seen = new KeySet(newTable.get());
        scope = data.items().scope();
        total = data.items().size();
    }

    /** Null if no item is disabled. */
    public void setDisabled(@Nullable Predicate<T> test) {
        disabled = test;
    }

    /** A number that changes whenever the selection or its count does. */
    public int version() {
        return version;
    }

    public int count() {
        return allExcept ? Math.max(0, total - keys.size()) : keys.size();
    }

    public boolean isAllExcept() {
        return allExcept;
    }

    public boolean has(Object key) {
        return keys.has(key) != allExcept;
    }

    /** Null for a placeholder. */
    public @Nullable T itemAt(int row) {
        T item = data.items().get(row);
        return item == null ? shownAt.apply(row) : item;
    }

    public boolean hasRow(int row) {
        T item = keys.size() == 0 ? null : itemAt(row);
        return item == null ? allExcept : has(data.keyOf(item));
    }

    public boolean isDisabled(int row) {
        T item = disabled == null ? null : itemAt(row);
        return item != null && disabled != null && disabled.test(item);
    }

    /** Goes through the keys that are selected, or if it {@link #isAllExcept}, those that are not. */
    public void forEachKey(Consumer<Object> action) {
        keys.forEach(action);
    }

    /** How many of a source's rows are known to be selected, in memory or not. */
    public int countInScope() {
        return allExcept ? count() : seen.size();
    }

    /** Whether every row of a source is known to be selected, unless it was disabled. */
    public boolean coversScope() {
        return allExcept ? keys.size() == seen.size() : seen.size() >= total;
    }

    /** The selected rows that are in memory. */
    public Runs rows() {
        if (data.isKeyedByIndex()) {
            return keys.indexes().with(Runs.of(data.items().size(), Integer.MAX_VALUE), false);
        }
        Runs found = new Runs();
        findRow(row -> {
            found.append(row, hasRow(row) ? row + 1 : row);
            return false;
        });
        return found;
    }

    /** The first row in memory that is selected, or else the first that could be and is not. -1 if there is none. */
    public int firstRow(boolean selected) {
        if (!data.isKeyedByIndex()) {
            return selected && count() == 0 ? -1 : findRow(row -> is(row, selected));
        }
        Runs candidates = selected ? rows() : Runs.of(0, data.items().size()).with(rows(), false);
        int row = candidates.firstFrom(0);
        while (row >= 0 && !is(row, selected)) {
            row = candidates.firstFrom(row + 1);
        }
        return row;
    }

    /** Whether the row is selected, or else whether it could be and is not. */
    public boolean is(int row, boolean selected) {
        return hasRow(row) == selected && (selected || !isDisabled(row));
    }

    /** Selects these keys, or all but these. */
    public void set(Sequence<Object> wanted, boolean except) {
        boolean ofSource = data.items().isRemote();
        SelectedKeys<T> next = new SelectedKeys<>(data, newTable.get());
        if (except && !ofSource) {
            addRows(next, 0, data.items().size());
        }
        wanted.forEach(except && !ofSource ? next::remove : next::add);
        replace(next, except && ofSource);
    }

    /** Selects these keys of the present data. */
    public void select(Sequence<Object> chosen, boolean adding) {
        int before = count();
        if (!adding) {
            set(chosen, false);
        }
        chosen.forEach(key -> mark(key, true));
        version += adding && count() != before ? 1 : 0;
    }

    /** Selects the rows from {@code start} up to {@code end} that are not disabled. They must be in memory. */
    public void selectRows(int start, int end, boolean adding) {
        int before = count();
        SelectedKeys<T> next = adding ? keys : new SelectedKeys<>(data, newTable.get());
        addRows(next, start, end);
        if (adding) {
            // If every row has brought a new key, no two rows have the same.
            mayRepeat = count() - before != data.items().size();
            version += count() != before ? 1 : 0;
        } else {
            replace(next, false);
        }
    }

    /** Adds all of the present data. */
    public void selectAll() {
        Items<T> items = data.items();
        boolean hasHiddenKeys = !allExcept && keys.size() > seen.size();
        if (items.isRemote() && !(hasHiddenKeys && items.isComplete())) {
            set(new Sequence<>(), true);
        } else {
            selectRows(0, items.size(), true);
            review(Change.refreshAll());
        }
    }

    /** Takes out all of the present data. The keys that it hides stay. */
    public void unselectAll() {
        if (allExcept) {
            set(new Sequence<>(), false);
            return;
        }
        if (data.isKeyedByIndex()) {
            keys.setIndexes(Runs.of(0, data.items().size()), false);
        } else {
            seen.forEach(key -> mark(key, false));
            rows().forEach(row -> markRow(row, false));
        }
        version++;
    }

    /** The row must be no placeholder. */
    public void toggle(int row) {
        markRow(row, !hasRow(row));
        version++;
    }

    /** "All" ends with the rows that it stood for. Null is the scope of any data but a source. */
    public void setScope(@Nullable Object next) {
        if (next == null ? scope != null : !next.equals(scope)) {
            scope = next;
            if (allExcept) {
                set(new Sequence<>(), false);
            }
            seen = new KeySet(newTable.get());
        }
    }

    /** Follows a change. {@code old} gives the items that it has replaced or removed, by their old indexes. */
    public void follow(Change change, @Nullable Items<T> old) {
        int before = count();
        if (data.items().isRemote()) {
            review(change);
        } else if (old != null && change.replacesAll()) {
            mayRepeat = true;
            if (old.isGenerated() && data.isKeyedByIndex()) {
                keys.setIndexes(Runs.of(data.items().size(), old.size()), false);
            }
        } else if (old != null && keys.size() > 0) {
            followSplice(change, old);
        }
        version += count() != before ? 1 : 0;
    }

    /** For a row of a range that was too long to ask {@code disabled} about. */
    public void dropIfDisabled(int row) {
        if (data.isKeyedByIndex() && keys.size() > MAX_GENERATED && isDisabled(row) && hasRow(row)) {
            toggle(row);
        }
    }

    /** The keys of the removed items go, unless other rows have them too. */
    private void followSplice(Change change, Items<T> old) {
        KeySet gone = new KeySet(newTable.get());
        for (int row = change.start; row < change.start + change.removed + change.refreshed; row++) {
            T item = old.get(row);
            if (item != null && keys.has(data.keyOf(item))) {
                gone.add(data.keyOf(item));
                // An item with no key has been given a new version.
                if (change.isInPlace()
                        && data.keyOf(item).equals(item)
                        && !data.items().holds(row, item)) {
                    markRow(row, true);
                    version++;
                }
            }
        }
        data.items()
                .forEachChanged(
                        change,
                        row -> withKeyOf(row, key -> {
                            mayRepeat |= keys.has(key) && !gone.has(key);
                            gone.remove(key);
                        }));
        if (gone.size() > 0 && mayRepeat) {
            KeySet found = new KeySet(newTable.get());
            mayRepeat = false;
            rows().forEach(row -> withKeyOf(row, key -> {
                mayRepeat |= found.has(key);
                found.add(key);
                gone.remove(key);
            }));
        }
        gone.forEach(keys::remove);
    }

    /** Takes in a source's rows as they come. */
    private void review(Change change) {
        Items<T> items = data.items();
        if (scope == null || !scope.equals(items.scope())) {
            return;
        }
        total = items.knowsSize() ? items.size() : total;
        items.forEachChanged(
                change,
                row -> withKeyOf(row, key -> {
                    if (allExcept && isDisabled(row)) {
                        keys.add(key);
                        seen.add(key);
                    } else if (!allExcept && keys.has(key)) {
                        seen.add(key);
                    }
                }));
    }

    private void replace(SelectedKeys<T> next, boolean except) {
        SelectedKeys<T> old = keys;
        boolean wasExcept = allExcept;
        keys = next;
        allExcept = except;
        mayRepeat = true;
        seen.forEach(key -> {
            if (except != wasExcept || !next.has(key)) {
                seen.remove(key);
            }
        });
        review(Change.refreshAll());
        version += except != wasExcept || !next.isSameAs(old) ? 1 : 0;
    }

    private void addRows(SelectedKeys<T> to, int start, int end) {
        boolean asksEach = !data.isKeyedByIndex() || (disabled != null && end - start <= MAX_GENERATED);
        Runs chosen = asksEach ? new Runs() : Runs.of(start, end);
        for (int row = start; asksEach && row < end; row++) {
            chosen.append(row, isDisabled(row) ? row : row + 1);
        }
        if (data.isKeyedByIndex()) {
            to.setIndexes(chosen, true);
        } else {
            chosen.forEach(row -> withKeyOf(row, to::add));
        }
    }

    private void markRow(int row, boolean selected) {
        withKeyOf(row, key -> mark(key, selected));
    }

    private void mark(Object key, boolean selected) {
        mayRepeat = true;
        if (selected == allExcept) {
            keys.remove(key);
            seen.remove(key);
        } else {
            keys.add(key);
            if (selected && scope != null) {
                seen.add(key);
            }
        }
    }

    private int findRow(IntPredicate matches) {
        boolean isEndless = data.items().isGenerated() && data.items().size() > MAX_GENERATED;
        int row = data.items().find(other -> (isEndless && other == MAX_GENERATED) || matches.test(other));
        return isEndless && row == MAX_GENERATED ? -1 : row;
    }

    private void withKeyOf(int row, Consumer<Object> action) {
        T item = itemAt(row);
        if (item != null) {
            action.accept(data.keyOf(item));
        }
    }
}

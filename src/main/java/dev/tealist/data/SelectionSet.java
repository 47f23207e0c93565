package dev.tealist.data;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is selected, in two parts that do not overlap. Rows are selected by their indexes, which costs nothing for any number of them. Those are turned into keys when their items go, or keys are asked for.
 *
 * <p>A source's rows may be other items at any time, so they are selected by key alone: those that are not in memory are awaited,
 * and selecting all of them turns the keys into exceptions. */
public final class SelectionSet<T> {
    /** In a longer range, rows are checked for being disabled as they come into the page. */
    private static final int MAX_CHECKED = 1 << 22;

    private final Subject<T> subject;
    private Runs rows = new Runs();
    private KeySet keys;

    /** Every row is selected but those that have one of the keys. */
    private boolean allExcept;

    /** How many of those exceptions are there for being disabled. */
    private int disabledExceptions;

    /** A source's rows that will be selected when they have been loaded. */
    private Runs awaited = new Runs();

    /** The view's data as it is now. */
    public interface Subject<T> {
        Items<T> items();

        Object keyOf(T item);

        /** Null if no item is disabled. */
        @Nullable
        Predicate<T> disabled();

        /** For items that are their own indexes: which one a key stands for, or -1. Null for any other data. */
        @Nullable
        ToIntFunction<Object> indexes();

        KeyTable newKeyTable();
    }

    public SelectionSet(Subject<T> subject) {
        this.subject = subject;
        keys = new KeySet(subject.newKeyTable());
    }

    public int count() {
        return allExcept ? Math.max(0, subject.items().size() - keys.size()) : rows.size() + keys.size();
    }

    public boolean isAllExcept() {
        return allExcept;
    }

    public Runs awaited() {
        return awaited;
    }

    public boolean hasRow(int row) {
        return allExcept ? !hasKeyOf(row) && !isDisabled(row) : rows.contains(row) || hasKeyOf(row);
    }

    public boolean has(Object key) {
        ToIntFunction<Object> indexes = subject.indexes();
        if (indexes == null) {
            turnIntoKeys();
        }
        return keys.has(key) != allExcept || (indexes != null && rows.contains(indexes.applyAsInt(key)));
    }

    /** Whether every row that is not disabled is selected. It stops at the first that is not. */
    public boolean hasEveryRow() {
        if (allExcept) {
            return keys.size() == disabledExceptions;
        }
        Runs others = Runs.of(0, subject.items().size()).with(rows, false);
        int row = others.firstFrom(0);
        while (row >= 0 && (hasKeyOf(row) || isDisabled(row))) {
            row = others.firstFrom(row + 1);
        }
        return row < 0;
    }

    /** Of all of a source, they are those of the items in memory. */
    public void forEachKey(Consumer<Object> action) {
        if (allExcept) {
            subject.items().forEach(item -> {
                Object key = subject.keyOf(item);
                if (!keys.has(key) && !isDisabledItem(item)) {
                    action.accept(key);
                }
            });
            return;
        }
        if (subject.indexes() == null) {
            turnIntoKeys();
        }
        keys.forEach(action);
        rows.forEach(row -> withKeyOf(subject.items(), row, action));
    }

    /** Call it only while {@link #isAllExcept}. */
    public void forEachException(Consumer<Object> action) {
        keys.forEach(action);
    }

    /** Selects these keys, or all but these. True if that is another selection. */
    public boolean set(Sequence<Object> wanted, boolean except) {
        int before = allExcept ? keys.size() : count();
        boolean differs = except != allExcept;
        KeySet next = new KeySet(subject.newKeyTable());
        for (int i = 0; i < wanted.size(); i++) {
            differs = differs || has(wanted.get(i)) == except;
            next.add(wanted.get(i));
        }
        clear();
        keys = next;
        allExcept = except;
        resolveExceptions();
        return differs || next.size() != before;
    }

    /** True if that changes anything. */
    public boolean selectAll() {
        if (!subject.items().isRemote()) {
            return select(0, subject.items().size(), true);
        }
        return !(allExcept && hasEveryRow()) && set(new Sequence<>(), true);
    }

    /** Selects the rows from {@code start} up to {@code end} that are not disabled. True if that changes anything. */
    public boolean select(int start, int end, boolean adding) {
        if (subject.items().isRemote()) {
            return selectRemote(Runs.of(start, end), adding);
        }
        int before = count();
        Runs picked = Runs.of(start, end);
        Runs fresh = picked;
        if ((subject.disabled() != null || keys.size() > 0) && end - start <= MAX_CHECKED) {
            picked = new Runs();
            fresh = new Runs();
            for (int row = start; row < end; row++) {
                if (!isDisabled(row)) {
                    picked.append(row, row + 1);
                    fresh.append(row, hasKeyOf(row) ? row : row + 1);
                }
            }
        } else if (keys.size() > 0) {
            fresh = picked.with(rowsOfKeys(), false);
        }
        Runs grown = rows.with(fresh, true);
        boolean gained = grown.size() > rows.size();
        rows = adding ? grown : picked;
        keys = adding ? keys : new KeySet(subject.newKeyTable());
        return gained || count() != before;
    }

    private boolean selectRemote(Runs picked, boolean adding) {
        int before = count();
        boolean wasAll = allExcept;
        boolean gained = subject.items().find(row -> picked.contains(row) && !hasRow(row) && !isDisabled(row)) >= 0;
        if (!adding) {
            clear();
        }
        awaited = allExcept && hasEveryRow() ? awaited : awaited.with(picked, true);
        takeArrived();
        return gained || count() != before || allExcept != wasAll;
    }

    /** Selects the awaited rows that are in memory now. */
    private void takeArrived() {
        Runs missing = new Runs();
        awaited.forEach(row -> {
            T item = subject.items().get(row);
            if (item == null) {
                missing.append(row, row + 1);
            } else if (!isDisabledItem(item)) {
                mark(subject.keyOf(item), true);
            }
        });
        awaited = missing;
    }

    private void mark(Object key, boolean selected) {
        if (selected == allExcept) {
            keys.remove(key);
        } else {
            keys.add(key);
        }
    }

    private void clear() {
        rows = new Runs();
        awaited = rows;
        keys = new KeySet(subject.newKeyTable());
        allExcept = false;
        disabledExceptions = 0;
    }

    /** Where every item is known, "all except" is simply the rest of them. */
    private void resolveExceptions() {
        if (allExcept && !subject.items().isRemote() && subject.items().size() > 0) {
            Runs excepted = rowsWithKeys();
            clear();
            select(0, subject.items().size(), false);
            rows = rows.with(excepted, false);
        }
    }

    /** The rows that are selected. A key whose item is not in memory has none. */
    public Runs rows() {
        return allExcept
                ? Runs.of(0, subject.items().size()).with(rowsWithKeys(), false)
                : rows.with(rowsWithKeys(), true);
    }

    private Runs rowsWithKeys() {
        if (keys.size() == 0 || subject.indexes() != null) {
            return rowsOfKeys();
        }
        Items<T> items = subject.items();
        Runs[] found = {new Runs()};
        items.find(row -> {
            if (hasKeyOf(row)) {
                // Only a source's rows come in no order.
                if (items.isRemote()) {
                    found[0] = found[0].with(Runs.of(row, row + 1), true);
                } else {
                    found[0].append(row, row + 1);
                }
            }
            return found[0].size() == keys.size() || (items.isGenerated() && row > MAX_CHECKED);
        });
        return found[0];
    }

    /** Their items must be in memory. */
    public void setRows(Runs selected) {
        clear();
        rows = selected;
        if (subject.items().isRemote()) {
            turnIntoKeys();
        }
    }

    public void toggle(int row) {
        boolean was = hasRow(row);
        if (!subject.items().isRemote()) {
            withKeyOf(subject.items(), row, keys::remove);
            rows = rows.with(Runs.of(row, row + 1), !was);
        } else if (subject.items().get(row) != null) {
            withKeyOf(subject.items(), row, key -> mark(key, !was));
        } else if (!allExcept) {
            awaited = awaited.with(Runs.of(row, row + 1), !awaited.contains(row));
        }
    }

    public boolean isDisabled(int row) {
        return subject.disabled() != null && isDisabledItem(subject.items().get(row));
    }

    private boolean isDisabledItem(@Nullable T item) {
        Predicate<T> disabled = subject.disabled();
        return item != null && disabled != null && disabled.test(item);
    }

    /** For a row that may have been selected before its item was known. True if it is no longer counted. */
    public boolean review(int row) {
        if (allExcept && isDisabled(row) && !hasKeyOf(row)) {
            withKeyOf(subject.items(), row, keys::add);
            disabledExceptions++;
            return true;
        }
        boolean wrong =
                rows.contains(row) && (hasKeyOf(row) || (!subject.items().isEditable() && isDisabled(row)));
        rows = wrong ? rows.with(Runs.of(row, row + 1), false) : rows;
        return wrong;
    }

    /**
     * Follows a change. Only rows whose items have gone are turned into keys, which {@code old} gives by their old
     * indexes. It is null if the items have merely moved.
     */
    public void follow(Change change, @Nullable Items<T> old) {
        boolean otherData = change.replacesAll();
        Items<T> items = subject.items();
        if (rows.size() == 0) {
            awaited = otherData ? rows : awaited.after(change);
            takeArrived();
            resolveExceptions();
            return;
        }
        if (change.cause == Change.Cause.REFRESH) {
            followUpdate(change.start, old == null ? null : old.get(change.start));
            return;
        }
        if (old == null) {
            rows = rows.after(change).with(movedRows(change), true);
            return;
        }
        boolean keepsRows =
                !otherData || (old.isEditable() ? items.isEditable() : old.isGenerated() && items.isGenerated());
        Runs kept = keepsRows ? rows.after(change) : new Runs();
        if (!otherData || old.isEditable()) {
            int from = keepsRows ? change.start : 0;
            int to = keepsRows ? from + change.removed : old.size();
            rows.forEachWithin(from, to, row -> withKeyOf(old, row, keys::add));
        }
        rows = kept;
    }

    /** A row whose item was replaced by one with another key leaves the selection with the old key. */
    private void followUpdate(int row, @Nullable T oldItem) {
        if (oldItem != null && rows.contains(row)) {
            Object oldKey = subject.keyOf(oldItem);
            withKeyOf(subject.items(), row, key -> {
                if (!key.equals(oldKey)) {
                    keys.add(oldKey);
                    rows = rows.with(Runs.of(row, row + 1), false);
                }
            });
        }
    }

    /** Where the selected rows of the change's stretch are now. */
    private Runs movedRows(Change change) {
        if (change instanceof Move move) {
            Change[] splices = move.splices();
            int to = splices[1].start;
            return rows.after(splices[0]).after(splices[1]).with(Runs.of(to, to + 1), rows.contains(move.from()));
        }
        Runs moved = new Runs();
        int[] selected = new int[change.removed == 0 ? 0 : change.added];
        rows.forEachWithin(change.start, change.start + Math.min(change.removed, selected.length), row -> {
            int index = change.newIndex(row);
            if (index != Change.GONE) {
                selected[index - change.start] = 1;
            }
        });
        for (int i = 0; i < selected.length; i++) {
            moved.append(change.start + i, change.start + i + selected[i]);
        }
        return moved;
    }

    private void turnIntoKeys() {
        Runs waiting = rows;
        rows = new Runs();
        waiting.forEach(row -> withKeyOf(subject.items(), row, keys::add));
    }

    private Runs rowsOfKeys() {
        ToIntFunction<Object> indexes = subject.indexes();
        Runs[] found = {new Runs()};
        keys.forEach(key -> {
            int row = indexes == null ? -1 : indexes.applyAsInt(key);
            found[0] = row < 0 ? found[0] : found[0].with(Runs.of(row, row + 1), true);
        });
        return found[0];
    }

    private boolean hasKeyOf(int row) {
        T item = keys.size() == 0 ? null : subject.items().get(row);
        return item != null && keys.has(subject.keyOf(item));
    }

    private void withKeyOf(Items<T> items, int row, Consumer<Object> action) {
        T item = items.get(row);
        if (item != null) {
            action.accept(subject.keyOf(item));
        }
    }
}

package dev.tealist.data;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is selected, in two parts that do not overlap. Rows are selected by their indexes, which costs nothing for any
 * number of them, loaded or not. Those are turned into keys when their items go, or keys are asked for.
 */
public final class SelectionSet<T> {
    /** In a longer range, rows are checked for being disabled as they come into the page. */
    private static final int MAX_CHECKED = 1 << 22;

    private final Subject<T> subject;
    private Runs rows = new Runs();
    private KeySet keys;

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
        return rows.size() + keys.size();
    }

    public boolean hasRow(int row) {
        return rows.contains(row) || hasKeyOf(row);
    }

    public boolean has(Object key) {
        ToIntFunction<Object> indexes = subject.indexes();
        if (indexes == null) {
            turnIntoKeys(subject.items());
        }
        return keys.has(key) || (indexes != null && rows.contains(indexes.applyAsInt(key)));
    }

    /** Rows that have not been loaded have no key yet. */
    public void forEachKey(Consumer<Object> action) {
        if (subject.indexes() == null) {
            turnIntoKeys(subject.items());
        }
        keys.forEach(action);
        if (subject.indexes() != null) {
            rows.forEach(row -> withKeyOf(subject.items(), row, action));
        }
    }

    /** True if that is another selection. */
    public boolean set(Sequence<Object> wanted) {
        int before = count();
        boolean gained = false;
        KeySet next = new KeySet(subject.newKeyTable());
        for (int i = 0; i < wanted.size(); i++) {
            gained = gained || !has(wanted.get(i));
            next.add(wanted.get(i));
        }
        rows = new Runs();
        keys = next;
        return gained || count() != before;
    }

    /** Selects the rows from {@code start} up to {@code end} that are not disabled. True if that changes anything. */
    public boolean select(int start, int end, boolean adding) {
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

    /** The rows that are selected. A key whose item is not in memory has none. */
    public Runs rows() {
        if (keys.size() == 0 || subject.indexes() != null) {
            return rows.with(rowsOfKeys(), true);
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
        return rows.with(found[0], true);
    }

    public void setRows(Runs selected) {
        rows = selected;
        keys = new KeySet(subject.newKeyTable());
    }

    public void toggle(int row) {
        boolean was = hasRow(row);
        withKeyOf(subject.items(), row, keys::remove);
        rows = rows.with(Runs.of(row, row + 1), !was);
    }

    public boolean isDisabled(int row) {
        return isDisabled(subject.items(), row);
    }

    private boolean isDisabled(Items<T> items, int row) {
        Predicate<T> disabled = subject.disabled();
        T item = disabled == null ? null : items.get(row);
        return item != null && disabled != null && disabled.test(item);
    }

    /** For a row that may have been selected before its item was known. True if it is no longer counted. */
    public boolean review(int row) {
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
        if (old.isRemote()) {
            turnIntoKeys(old);
            kept = keepsRows ? rows.after(change) : kept;
        } else if (!otherData || old.isEditable()) {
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

    /** Of a source's rows, those that are not in memory stay as they are. */
    private void turnIntoKeys(Items<T> items) {
        if (rows.size() > 0 && items.isRemote()) {
            items.find(row -> {
                if (rows.contains(row)) {
                    rows = rows.with(Runs.of(row, row + 1), false);
                    if (!isDisabled(items, row)) {
                        withKeyOf(items, row, keys::add);
                    }
                }
                return false;
            });
        } else {
            Runs waiting = rows;
            rows = new Runs();
            waiting.forEach(row -> withKeyOf(items, row, keys::add));
        }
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

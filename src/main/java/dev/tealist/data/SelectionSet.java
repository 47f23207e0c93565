package dev.tealist.data;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is selected, in two parts that do not overlap. Rows are selected by their indexes, which costs nothing for any
 * number of them, loaded or not. Only when the items are about to be rearranged are those turned into keys.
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
            turnIntoKeys();
        }
        return keys.has(key) || (indexes != null && rows.contains(indexes.applyAsInt(key)));
    }

    /** Rows that have not been loaded have no key yet. */
    public void forEachKey(Consumer<Object> action) {
        if (subject.indexes() == null) {
            turnIntoKeys();
        }
        keys.forEach(action);
        if (subject.indexes() != null) {
            rows.forEach(row -> withKeyOf(row, action));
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

    public void toggle(int row) {
        boolean was = hasRow(row);
        withKeyOf(row, keys::remove);
        rows = rows.with(Runs.of(row, row + 1), !was);
    }

    public boolean isDisabled(int row) {
        Predicate<T> disabled = subject.disabled();
        T item = disabled == null ? null : subject.items().get(row);
        return item != null && disabled != null && disabled.test(item);
    }

    /** For a row that may have been selected before its item was known. True if it is no longer counted. */
    public boolean review(int row) {
        boolean wrong =
                rows.contains(row) && (hasKeyOf(row) || (!(subject.items() instanceof ItemArray) && isDisabled(row)));
        rows = wrong ? rows.with(Runs.of(row, row + 1), false) : rows;
        return wrong;
    }

    /** Call it before items are replaced, removed or moved. */
    public void beforeRearranging() {
        if (!(subject.items() instanceof Counted)) {
            turnIntoKeys();
        }
    }

    public void apply(Change change) {
        rows = rows.after(change);
    }

    /** The rows that are left stand for items that will never be known. */
    public void dropRows() {
        rows = new Runs();
    }

    private void turnIntoKeys() {
        if (rows.size() > 0 && subject.items().isRemote()) {
            subject.items().find(row -> {
                if (!review(row) && rows.contains(row)) {
                    withKeyOf(row, keys::add);
                    review(row);
                }
                return false;
            });
        } else {
            Runs waiting = rows;
            dropRows();
            waiting.forEach(row -> withKeyOf(row, keys::add));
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

    private void withKeyOf(int row, Consumer<Object> action) {
        T item = subject.items().get(row);
        if (item != null) {
            action.accept(subject.keyOf(item));
        }
    }
}

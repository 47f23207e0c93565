package dev.tealist.data;

/** Items that are all in memory, and that the view owns and may edit. */
public abstract class ItemArray<T> implements Items<T> {
    @Override
    public abstract T get(int index);

    @Override
    public Items<T> copy() {
        return slice(0, size());
    }

    @Override
    public abstract void set(int index, T item);

    /** A copy of the items from {@code start} up to, not including, {@code end}. */
    public abstract ItemArray<T> slice(int start, int end);

    /** {@code added} is of this array's own class. */
    public abstract void splice(int start, int deleteCount, ItemArray<T> added);

    /** Sets an item to one of another array of the same class. */
    public void copy(int index, ItemArray<T> from, int fromIndex) {
        set(index, from.get(fromIndex));
    }

    public void move(int from, int to) {
        T moved = get(from);
        for (int index = from, step = to < from ? -1 : 1; index != to; index += step) {
            copy(index, this, index + step);
        }
        set(to, moved);
    }

    /** An empty table that can hold these items' keys. */
    public abstract KeyTable newKeyTable();

    /** How many items in a row, from these places on in steps of 1 or -1, are the very same in both arrays. */
    public int sharedRun(int index, ItemArray<T> other, int otherIndex, int step, int limit) {
        int run = 0;
        while (run < limit && holds(index + run * step, other.get(otherIndex + run * step))) {
            run++;
        }
        return run;
    }

    @Override
    public final boolean isEditable() {
        return true;
    }
}

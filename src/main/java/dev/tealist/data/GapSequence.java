package dev.tealist.data;

/** Like {@link Sequence}, but an edit costs only as much as its distance from the one before it. */
public final class GapSequence<E> {
    /** The elements before the gap. */
    private final Sequence<E> before;

    /** Those after it, the last first. */
    private final Sequence<E> after = new Sequence<>();

    /** It takes the sequence over. */
    public GapSequence(Sequence<E> elements) {
        before = elements;
    }

    public int size() {
        return before.size() + after.size();
    }

    public E get(int index) {
        return index < before.size() ? before.get(index) : after.get(size() - 1 - index);
    }

    /** Where the last edit ended. */
    public int gap() {
        return before.size();
    }

    public void splice(int start, int deleteCount, Sequence<E> added) {
        int end = start + deleteCount;
        shift(before, after, before.size() - end);
        shift(after, before, start - before.size());
        after.truncate(after.size() - (end - before.size()));
        before.splice(start, before.size() - start, added);
    }

    private static <E> void shift(Sequence<E> from, Sequence<E> to, int count) {
        for (int moved = 0; moved < count; moved++) {
            to.add(from.get(from.size() - 1 - moved));
        }
        from.truncate(from.size() - Math.max(0, count));
    }
}

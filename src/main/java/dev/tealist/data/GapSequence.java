package dev.tealist.data;

import org.jspecify.annotations.Nullable;

/** Like {@link Sequence}, but an edit costs only as much as its distance from the one before it. */
public final class GapSequence<E> {
    private @Nullable Object[] slots;

    // The slots between these hold no elements.
    private int gapStart;
    private int gapEnd;

    /** It takes the sequence over. */
    public GapSequence(Sequence<E> elements) {
        slots = elements.slots();
        gapStart = elements.size();
        gapEnd = slots.length;
    }

    public int size() {
        return slots.length - (gapEnd - gapStart);
    }

    @SuppressWarnings({"unchecked", "NullAway"})
    public E get(int index) {
        return (E) slots[index < gapStart ? index : index + gapEnd - gapStart];
    }

    /** Where the last edit ended. */
    public int gap() {
        return gapStart;
    }

    public void splice(int start, int deleteCount, Sequence<E> added) {
        int end = start + deleteCount;
        if (gapStart > end) {
            System.arraycopy(slots, end, slots, gapEnd - (gapStart - end), gapStart - end);
        } else if (gapStart < start) {
            System.arraycopy(slots, gapEnd, slots, gapStart, start - gapStart);
        }
        gapEnd += end - gapStart;
        gapStart = start;
        if (added.size() > gapEnd - gapStart) {
            grow(added.size());
        }
        System.arraycopy(added.slots(), 0, slots, start, added.size());
        gapStart += added.size();
    }

    private void grow(int needed) {
        int tail = slots.length - gapEnd;
        @Nullable Object[] larger = new Object[(size() + needed) * 3 / 2];
        System.arraycopy(slots, 0, larger, 0, gapStart);
        System.arraycopy(slots, gapEnd, larger, larger.length - tail, tail);
        slots = larger;
        gapEnd = larger.length - tail;
    }
}

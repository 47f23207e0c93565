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
            copy(slots, end, slots, gapEnd - (gapStart - end), gapStart - end);
        } else if (gapStart < start) {
            copy(slots, gapEnd, slots, gapStart, start - gapStart);
        }
        gapEnd += end - gapStart;
        gapStart = start;
        if (added.size() > gapEnd - gapStart) {
            grow(added.size());
        }
        copy(added.slots(), 0, slots, start, added.size());
        gapStart += added.size();
    }

    private void grow(int needed) {
        int tail = slots.length - gapEnd;
        @Nullable Object[] larger = new Object[(size() + needed) * 3 / 2];
        copy(slots, 0, larger, 0, gapStart);
        copy(slots, gapEnd, larger, larger.length - tail, tail);
        slots = larger;
        gapEnd = larger.length - tail;
    }

    /** The stretches may overlap. */
    private static void copy(@Nullable Object[] from, int fromIndex, @Nullable Object[] to, int toIndex, int count) {
        if (toIndex > fromIndex) {
            for (int i = count - 1; i >= 0; i--) {
                to[toIndex + i] = from[fromIndex + i];
            }
        } else {
            for (int i = 0; i < count; i++) {
                to[toIndex + i] = from[fromIndex + i];
            }
        }
    }
}

package dev.tealist.data;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A growing array. The class library's lists would bring reflection into the bundle. */
public final class Sequence<E> {
    private @Nullable Object[] slots = new Object[8];
    private int size;

    public int size() {
        return size;
    }

    @SuppressWarnings({"unchecked", "NullAway"})
    public E get(int index) {
        return (E) slots[index];
    }

    public void set(int index, E element) {
        slots[index] = element;
    }

    public void add(E element) {
        reserve(size + 1);
        slots[size++] = element;
    }

    public void forEach(Consumer<E> action) {
        for (int index = 0; index < size; index++) {
            action.accept(get(index));
        }
    }

    /** The first element that matches. */
    public @Nullable E find(Predicate<E> matches) {
        for (int index = 0; index < size; index++) {
            if (matches.test(get(index))) {
                return get(index);
            }
        }
        return null;
    }

    public boolean any(Predicate<E> matches) {
        return find(matches) != null;
    }

    /** What the function gives for each element, less the nulls. */
    public <R> Sequence<R> map(Function<E, @Nullable R> function) {
        Sequence<R> results = new Sequence<>();
        forEach(element -> {
            R result = function.apply(element);
            if (result != null) {
                results.add(result);
            }
        });
        return results;
    }

    public Sequence<E> filter(Predicate<E> stays) {
        return map(element -> stays.test(element) ? element : null);
    }

    /** Removes every occurrence of this very element. */
    public void remove(@Nullable E element) {
        removeIf(other -> other == element);
    }

    public void removeIf(Predicate<E> goes) {
        int kept = 0;
        for (int index = 0; index < size; index++) {
            if (!goes.test(get(index))) {
                slots[kept++] = slots[index];
            }
        }
        truncate(kept);
    }

    public void removeAt(int index) {
        move(index, size - 1);
        truncate(size - 1);
    }

    public void truncate(int length) {
        while (size > length) {
            slots[--size] = null;
        }
    }

    public void splice(int start, int deleteCount, Sequence<E> added) {
        int length = size + added.size - deleteCount;
        reserve(length);
        System.arraycopy(slots, start + deleteCount, slots, start + added.size, size - start - deleteCount);
        System.arraycopy(added.slots, 0, slots, start, added.size);
        truncate(length);
        size = length;
    }

    public void move(int from, int to) {
        E moved = get(from);
        for (int index = from, step = to < from ? -1 : 1; index != to; index += step) {
            slots[index] = slots[index + step];
        }
        slots[to] = moved;
    }

    /** The array itself, which may be longer than the sequence. */
    @Nullable
    Object[] slots() {
        return slots;
    }

    /** Makes room for this many elements. */
    public void reserve(int length) {
        if (length > slots.length) {
            @Nullable Object[] larger = new Object[length + length / 2];
            // System.arraycopy would add over half a kB to a Java application that has only a list.
            for (int index = 0; index < size; index++) {
                larger[index] = slots[index];
            }
            slots = larger;
        }
    }

    /** It is quick only for elements that are nearly in order. True if they were not in order. */
    public boolean sortBy(ToIntFunction<E> rank) {
        boolean moved = false;
        for (int place = 1; place < size(); place++) {
            int to = place;
            while (to > 0 && rank.applyAsInt(get(to - 1)) > rank.applyAsInt(get(place))) {
                to--;
            }
            move(place, to);
            moved |= to != place;
        }
        return moved;
    }
}

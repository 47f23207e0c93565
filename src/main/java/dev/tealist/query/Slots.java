package dev.tealist.query;

import dev.tealist.data.Ints;

/** A set of small numbers, as bits. */
final class Slots {
    private final int count;
    private final int[] words;

    /** How many it holds at the most. */
    private int added;

    Slots(int count) {
        this.count = count;
        words = new int[(count >> 5) + 1];
    }

    void add(int slot) {
        words[slot >> 5] |= 1 << slot;
        added++;
    }

    boolean has(int slot) {
        return (words[slot >> 5] & (1 << slot)) != 0;
    }

    void addAll() {
        added = count;
        for (int word = 0; word < words.length; word++) {
            words[word] = word < count >> 5 ? -1 : (1 << count) - 1;
        }
    }

    Ints inOrder() {
        Ints slots = new Ints();
        slots.resize(added);
        int size = 0;
        for (int word = 0; word < words.length; word++) {
            for (int bits = words[word], slot = word << 5; bits != 0; bits >>>= 1, slot++) {
                if ((bits & 1) != 0) {
                    slots.set(size++, slot);
                }
            }
        }
        slots.resize(size);
        return slots;
    }
}

package dev.tealist.query;

import dev.tealist.data.Ints;

/**
 * For each number, the slots that were filed under it. Nothing is ever taken out, so whoever reads it checks what they
 * find. The lists are chains of small blocks in one array, which makes a million of them cheap.
 */
final class Postings {
    /** A block starts with where the one before it is. */
    private static final int BLOCK = 8;

    private final Ints pool = new Ints();
    /** For each number, where its latest slot is in the pool, or 0. */
    private final Ints latest = new Ints();

    private final Ints blocks = new Ints();

    void growTo(int count) {
        latest.resize(count);
        blocks.resize(count);
    }

    void add(int number, int slot) {
        int place = latest.get(number);
        if (place != 0 && pool.get(place) == slot) {
            return;
        }
        if (place == 0 || (place & (BLOCK - 1)) == BLOCK - 1) {
            int block = pool.size();
            pool.resize(block + BLOCK);
            pool.set(block, place);
            blocks.set(number, blocks.get(number) + 1);
            place = block;
        }
        pool.set(place + 1, slot);
        latest.set(number, place + 1);
    }

    /** About how many slots it has. */
    int weigh(int number) {
        return blocks.get(number) * BLOCK;
    }

    void collect(int number, Slots found) {
        for (int place = latest.get(number); place != 0; place = pool.get(place)) {
            for (; (place & (BLOCK - 1)) != 0; place--) {
                found.add(pool.get(place));
            }
        }
    }
}

package dev.tealist.types;

/** Rows from {@code first} to {@code last}, both included. It is empty when {@code last < first}. */
public record IndexRange(int first, int last) {
    /** Whether it has no item. */
    public boolean isEmpty() {
        return last < first;
    }

    /** Whether the index lies in it. */
    public boolean contains(int index) {
        return index >= first && index <= last;
    }

    /** Like {@code equals}, without the reflection that a record's own adds to a compiled bundle. */
    public boolean matches(IndexRange other) {
        return first == other.first && last == other.last;
    }
}

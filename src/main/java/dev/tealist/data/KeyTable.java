package dev.tealist.data;

/** A map from keys to indexes. */
public interface KeyTable {
    /** -1 for an absent key. */
    int get(Object key);

    void put(Object key, int index);
}

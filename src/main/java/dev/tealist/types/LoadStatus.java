package dev.tealist.types;

public enum LoadStatus {
    IDLE,
    LOADING,
    ERROR,
    /** That edge has no more items. */
    DONE
}

package dev.tealist.types;

/** How far loading has come. */
public enum LoadStatus {
    /** Nothing is being loaded. */
    IDLE,
    /** A loader has been called, and has not answered. */
    LOADING,
    /** The last load failed. */
    ERROR,
    /** That edge has no more items. */
    DONE
}

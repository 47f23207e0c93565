package dev.tealist.types;

/** Where in the viewport a row should come to rest. */
public enum Align {
    START,
    CENTER,
    END,
    /** Moves as little as it takes to show the row, which may be not at all. */
    NEAREST
}

package dev.tealist.types;

/** Where in the viewport a row should come to rest. */
public enum Align {
    /** At the top, or where a horizontal list begins. */
    START,
    /** In the middle. */
    CENTER,
    /** At the bottom, or where a horizontal list ends. */
    END,
    /** Moves as little as it takes to show the row, which may be not at all. */
    NEAREST
}

package dev.tealist.types;

/** What a table's keys move the focus by. */
public enum Navigation {
    /** The default. */
    ROW,
    /** As in WAI-ARIA's grid pattern. */
    CELL
}

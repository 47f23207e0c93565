package dev.tealist.types;

/** What has just happened to a row that is being reordered. */
public enum ReorderStep {
    /** The row was picked up. */
    LIFT,
    /** It has a new place, but is not dropped yet. */
    MOVE,
    /** It was put down. */
    DROP,
    /** It went back to where it was. */
    CANCEL
}

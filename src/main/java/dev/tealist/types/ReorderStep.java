package dev.tealist.types;

/** What has just happened to a row that is being reordered. */
public enum ReorderStep {
    LIFT,
    MOVE,
    DROP,
    CANCEL
}

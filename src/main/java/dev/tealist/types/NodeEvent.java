package dev.tealist.types;

/** What a screen reader is told of a tree's node. */
public enum NodeEvent {
    /** The user has moved it. */
    MOVE,
    /** Its children have failed to load. */
    ERROR
}

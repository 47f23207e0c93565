package dev.tealist.types;

/** What is being loaded: more items at an edge, or the pages of a source. */
public enum LoadTarget {
    /** The items before the first. */
    START,
    /** The items after the last. */
    END,
    /** A page of a source. */
    PAGE
}

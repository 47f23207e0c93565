package dev.tealist.types;

/** What is being loaded: more items at an edge, or the pages of a source. */
public enum LoadTarget {
    START,
    END,
    PAGE
}

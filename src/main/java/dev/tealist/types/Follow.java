package dev.tealist.types;

/** What a list does when rows are appended. */
public enum Follow {
    /** It stays where it is. */
    NO,
    /** It shows the end at once. */
    INSTANT,
    /** It scrolls to the end smoothly. */
    SMOOTH,
    /** It shows the first added row at the viewport's start, and keeps room after the last row for that. Only a rule may answer it. */
    START
}

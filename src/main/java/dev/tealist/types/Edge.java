package dev.tealist.types;

/** One end of the data. */
public enum Edge {
    /** Before the first item. */
    START,
    /** After the last item. */
    END
}

package dev.tealist.types;

/** One end of the data. */
public enum Edge {
    START,
    END
}

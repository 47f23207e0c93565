package dev.tealist.plugin.loading;

/** Tells whether the ends of the spacer are within the load margin. By default both are, and the rows' distances decide. */
interface Edges {
    /** A margin of NaN stands for the viewport's size. */
    default void watch(double margin) {}

    default void stop() {}

    default boolean isSeen(boolean atEnd) {
        return true;
    }
}

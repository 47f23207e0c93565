package dev.tealist.dom;

/** Something that a view does beyond showing rows. The view calls these at fixed moments, and knows no more of it. */
public abstract class Feature {
    /** The rows are in place, and the user's callbacks may be called. */
    abstract void afterPass();
}

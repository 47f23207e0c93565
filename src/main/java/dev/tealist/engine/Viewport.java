package dev.tealist.engine;

/** What surrounds the rows, along the scroll axis. Whoever can read the page keeps it up to date. */
public final class Viewport {
    public double size;
    public double crossSize;
    public double pixelRatio = 1;

    /** All that the scroller holds before the first row and after the last. */
    public double lead;

    public double trail;

    /** The part of that which is the view's own: its padding, header and footer. */
    public double before;

    public double after;

    /** How much of the viewport's start the view's own head hides, wherever the reader is. */
    public double cover;

    /** The room left at each edge when a row is aligned to it. */
    public double paddingStart;

    public double paddingEnd;

    /** How far beyond each edge rows are rendered. */
    public double overscanBefore;

    public double overscanAfter;
}

package dev.tealist.engine;

/** What surrounds the rows, along the scroll axis. Whoever can read the page keeps it up to date. */
public final class Viewport {
    public double size;
    public double crossSize;
    public double pixelRatio = 1;

    /** All that the scroller holds before the first row and after the last. */
    public double contentBefore;

    public double contentAfter;

    /** Whether the content before holds some that is not the view's. */
    public boolean followsOtherContent;

    /** The part of that which is the view's own: its padding, header and footer. */
    public double before;

    public double after;

    /** How much of the viewport's start the view's own head hides, wherever the user is. */
    public double cover;

    /** The room left at each edge when a row is aligned to it. */
    public double paddingStart;

    public double paddingEnd;

    /** How far beyond each edge rows are rendered. */
    public double overscanBefore;

    public double overscanAfter;

    /** Up to this many rows are all rendered. */
    public int renderAllUpTo;

    public void setPadding(double start, double end) {
        paddingStart = start;
        paddingEnd = end;
    }

    public void setOverscan(double before, double after) {
        overscanBefore = before;
        overscanAfter = after;
    }
}

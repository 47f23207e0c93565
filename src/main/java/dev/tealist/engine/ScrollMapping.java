package dev.tealist.engine;

/**
 * Maps the position to the scrollbar and back: how long the spacer is, where the thumb belongs, and what a move of
 * the thumb means.
 *
 * <p>The <em>spacer offset</em>, which the thumb shows, is the scroller's own position, counted like the content's from the start of the rows. The
 * two drift apart while scrolling, as estimates prove wrong, until they are realigned.
 */
public final class ScrollMapping {
    /** Under every browser's limit, and under 2^23, above which a scroll position loses whole pixels. */
    public static final double MAX_LENGTH = 7_000_000;

    /** Browsers' limits are in device pixels, so a dense screen or a deep zoom lowers the cap. */
    private static final double MAX_DEVICE_LENGTH = 16_000_000;

    /** This near an end the scrollbar is to scale however long the content is, so there is room to scroll to it. */
    private static final double TRUE_SCALE_ZONE = 32_768;

    /** More than a wheel moves in a frame, and less than one pixel of the thumb moves a capped spacer. */
    private static final double CAPPED_STEP = 4_000;

    /** How far the spacer may outgrow its cap between two realignments. */
    private static final double MAX_STRETCH = 1.1;

    /** Where sizes have fractions, a scroller's last position can fall short of the spacer's end by less than this. */
    private static final double END_ROUNDING = 2.5;

    private final SizeIndex sizes;
    private final Viewport viewport;

    private double length;

    private double spacerOffset;

    public ScrollMapping(SizeIndex sizes, Viewport viewport) {
        this.sizes = sizes;
        this.viewport = viewport;
    }

    public double idealLength() {
        return Math.ceil(Math.min(sizes.total(), cap()));
    }

    /** Where the thumb belongs on a spacer of the ideal length. */
    public double idealSpacerOffset(double position) {
        return capped() ? rescale(position, contentEnd(), idealEnd()) : position;
    }

    /** The inverse of {@link #idealSpacerOffset}. */
    public double positionOfSpacerOffset() {
        return capped() ? rescale(spacerOffset, idealEnd(), contentEnd()) : spacerOffset;
    }

    /** The longest move that counts as a step. An end is near when it is less than this away. */
    public double reach() {
        return Math.max(2 * viewport.size, capped() ? CAPPED_STEP : 0);
    }

    /** Whether a move is too long to be a step. A held scrollbar steps by a page at the most. */
    public boolean isJump(double distance, boolean held) {
        return Math.abs(distance) > (held ? viewport.size : reach());
    }

    /**
     * Moves the thumb, and returns the position that follows from it.
     *
     * @param jump whether to cover the same share of what is left of the content as the thumb does of the spacer
     * @param realigning whether the thumb will be realigned when an end is near. If not, steps there are stretched so
     *     that thumb and content arrive together.
     */
    public double follow(double to, double position, boolean jump, boolean realigning) {
        double from = spacerOffset;
        double end = length - viewport.size;
        boolean forward = to > from;
        spacerOffset = to;
        boolean stretches = jump || (!realigning && driftsNear(forward, from, position));
        if (forward ? to > end - (stretches ? END_ROUNDING : 1) : to <= 0) {
            return forward ? contentEnd() + Math.max(0, to - end) : to;
        }
        boolean outside = forward ? to <= 0 : to >= end;
        if (outside || !stretches) {
            return position + to - from;
        }
        double start = Numbers.clamp(from, 0, end);
        double share = (to - start) / (forward ? end - start : -start);
        double ideal = idealSpacerOffset(Numbers.clamp(position, 0, contentEnd()));
        double last = capped() ? idealEnd() : contentEnd();
        double next = ideal + share * ((forward ? last : 0) - ideal);
        return capped() ? rescale(next, idealEnd(), contentEnd()) : next;
    }

    /** Whether that end is near, and the thumb and the content would not reach it together. */
    public boolean driftsNear(boolean atEnd, double position) {
        return driftsNear(atEnd, spacerOffset, position);
    }

    /** The spacer length that ends with the content, given the thumb as it is; or -1 if that would be too long. */
    public double lengthToEndWithContent(double position) {
        double fitted = Math.ceil(spacerOffset + sizes.total() - position);
        if (position > contentEnd() - 1 && fitted < length && fitted > length - END_ROUNDING) {
            // The scroller would stop as far short of the shorter spacer, and so each fit would call for another.
            return length;
        }
        return fitted < cap() * MAX_STRETCH ? fitted : -1;
    }

    /**
     * How far from the viewport to put a row that is kept outside the rendered range, so that the browser can scroll
     * to it. Where the scrollbar is not to scale, it stays at least {@code clearance} beyond the reach of a step.
     */
    public double offscreenDistance(double offset, double position, double clearance) {
        double distance = offset - position;
        double least = Math.min(Math.abs(distance), 2 * reach() + clearance);
        double onScrollbar = Math.max(least, Math.abs(idealSpacerOffset(offset) - idealSpacerOffset(position)));
        return distance < 0 ? -onScrollbar : onScrollbar;
    }

    /** The spacer's length in the page. */
    public double length() {
        return length;
    }

    public void setLength(double length) {
        this.length = length;
    }

    public double spacerOffset() {
        return spacerOffset;
    }

    public void setSpacerOffset(double spacerOffset) {
        this.spacerOffset = spacerOffset;
    }

    private boolean driftsNear(boolean atEnd, double spacerAt, double position) {
        double spacerLeft = atEnd ? length - viewport.size - spacerAt : spacerAt;
        // Rounded up as the spacer is, or that and the thumb's own rounding would add up to a drift.
        double contentLeft = atEnd ? Math.ceil(contentEnd()) - position : position;
        return Math.min(spacerLeft, contentLeft) < reach() && !Numbers.near(spacerLeft, contentLeft);
    }

    private double cap() {
        return Math.min(MAX_LENGTH, MAX_DEVICE_LENGTH / viewport.pixelRatio);
    }

    private boolean capped() {
        return sizes.total() > cap();
    }

    private double contentEnd() {
        return sizes.total() - viewport.size;
    }

    private double idealEnd() {
        return idealLength() - viewport.size;
    }

    private static double rescale(double value, double fromEnd, double toEnd) {
        double middle = Numbers.clamp(value - TRUE_SCALE_ZONE, 0, fromEnd - 2 * TRUE_SCALE_ZONE);
        return value - middle + middle * (toEnd - 2 * TRUE_SCALE_ZONE) / (fromEnd - 2 * TRUE_SCALE_ZONE);
    }
}

package dev.tealist.engine;

import dev.tealist.data.Change;
import dev.tealist.types.Align;

/**
 * A place to scroll to. Its position is asked for anew after each batch of rows is measured, which is what makes the
 * arrival exact.
 */
public abstract class Destination {
    /** The position that shows it, by what is known now. It may lie beyond an end. */
    abstract double position(Navigator navigator);

    /** The row it names, or -1. */
    public int index() {
        return -1;
    }

    /** If it is a distance from some row, that row, and otherwise -1. The rows between must be measured to get there. */
    public int countsFrom() {
        return -1;
    }

    /** Follows the data. */
    public void apply(Change change) {}

    /** A distance from the start of the view's own content. */
    public static Destination offset(double offset, Align align) {
        double share = align == Align.END ? 1 : align == Align.CENTER ? 0.5 : 0;
        return new Destination() {
            @Override
            double position(Navigator navigator) {
                return offset - navigator.viewport().before - share * navigator.viewport().size;
            }

            @Override
            public int countsFrom() {
                return 0;
            }
        };
    }

    /** The start of the view's own content, unless the user is already before it. */
    public static Destination start() {
        return new Destination() {
            @Override
            double position(Navigator navigator) {
                return Math.min(navigator.position(), -navigator.viewport().before);
            }
        };
    }

    /** The end of the view's own content, with {@code room} left after it. */
    public static Destination end(double room) {
        return new Destination() {
            @Override
            double position(Navigator navigator) {
                return navigator.endPosition() + room;
            }
        };
    }

    /** A row, {@code room} away from the edge it is aligned to. */
    public static Destination row(int index, Align align, double room) {
        return new AtRow(index, align, room, false);
    }

    /** Like {@link #row}, for the header of the group that the row starts. */
    public static Destination group(int index, Align align, double room) {
        return new AtRow(index, align, room, true);
    }

    /** A row at this distance from the viewport's start, whatever the scroll padding and whatever covers it. */
    public static Destination exactly(int index, double distance) {
        return new AtAnchor(index, distance) {
            @Override
            double position(Navigator navigator) {
                return super.position(navigator) + navigator.host().insetBeforeBoxOf(index());
            }
        };
    }

    /** The place that an anchor describes, whatever the scroll padding. */
    public static Destination anchor(Anchor anchor) {
        return new AtAnchor(anchor.index(), anchor.offset()) {
            @Override
            public int countsFrom() {
                return index();
            }
        };
    }

    private static class AtAnchor extends Destination {
        int index;
        final double room;

        AtAnchor(int index, double room) {
            this.index = index;
            this.room = room;
        }

        @Override
        double position(Navigator navigator) {
            return navigator.sizes().offsetOf(Math.min(index, navigator.sizes().count())) - room;
        }

        @Override
        public int index() {
            return index;
        }

        @Override
        public void apply(Change change) {
            int moved = change.newIndex(index);
            index = moved == Change.GONE ? change.start : moved;
        }
    }

    private static final class AtRow extends AtAnchor {
        private final Align align;
        private final boolean withHeader;

        /** For NEAREST: an infinity on the side that the viewport comes from, once that is known. */
        private double side;

        AtRow(int index, Align align, double room, boolean withHeader) {
            super(index, room);
            this.withHeader = withHeader;
            this.align = align;
        }

        @Override
        double position(Navigator navigator) {
            SizeIndex sizes = navigator.sizes();
            Viewport viewport = navigator.viewport();
            int row = Math.max(0, Math.min(index, sizes.count() - 1));
            double top = sizes.offsetOf(navigator.lines().startOf(row));
            double inset = (withHeader ? 0 : navigator.host().insetBeforeBoxOf(row))
                    - navigator.host().coverAt(row, withHeader)
                    - viewport.cover;
            double atStart = top + inset - viewport.paddingStart - room;
            double atEnd = top + navigator.lines().extentOf(row) - viewport.size + viewport.paddingEnd + room;
            if (align == Align.START) {
                return atStart;
            }
            if (align == Align.END) {
                return atEnd;
            }
            if (align == Align.CENTER) {
                return (atStart + atEnd) / 2 - room;
            }
            double from = navigator.position() + side;
            double nearest = Numbers.clamp(from, Math.min(atStart, atEnd), Math.max(atStart, atEnd));
            if (nearest != from) {
                side = (from - nearest) * Double.POSITIVE_INFINITY;
            }
            return nearest;
        }
    }
}

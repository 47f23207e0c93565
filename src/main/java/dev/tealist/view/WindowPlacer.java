package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.SnapAreas;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;
import org.teavm.jso.dom.html.HTMLElement;

/** Puts the window, and what depends on its place, where a layout needs it in the spacer. */
final class WindowPlacer<T> extends Part<T> {
    /** This far down, Firefox rounds a transform so coarsely that the last row would lengthen the scroll range. */
    private static final double FAR = 2e6;

    private final Layout<T> layout;
    private final SnapAreas snapAreas;
    private final Cleanup heldRoom = new Cleanup();
    private double overhang;
    private double lastOverhang;
    private int firstPlaced;

    WindowPlacer(ViewParts<T> view, Layout<T> layout) {
        super(view);
        this.layout = layout;
        snapAreas = new SnapAreas(elements);
    }

    void place() {
        layout.moveWindow(
                mapping.spacerOffset() - roundingPastEnd() + layout.placeRows(navigator.position()),
                data.settings().positionByOffset
                        || slots.stickyRows.areInUse()
                        || hasSelectedText()
                        || (mapping.spacerOffset() > FAR && showsSpacersEnd()));
        IndexRange range = rows.range();
        // At rest the rows have no transform, so that a menu in one is stacked as in a plain page.
        boolean moves = scrolling.isScrolling()
                && !data.settings().positionByOffset
                && (elements.window().hasAttribute("data-moving") || range.first() != firstPlaced);
        Dom.updateFlag(elements.window(), "data-moving", moves);
        firstPlaced = range.first();
        if (elements.scroller().snaps() && !range.isEmpty()) {
            snapAreas.update(
                    rows.elementAt(range.first()),
                    inSpacer(range.first()),
                    inSpacer(range.last() + 1),
                    mapping.length());
        } else {
            snapAreas.update(null, 0, 0, 0);
        }
    }

    /** Shows why there are no rows, if there are none. */
    void showNotice() {
        HTMLElement error = slots.loader.errorNotice();
        if (error == null) {
            elements.showEmptyNotice(
                    data.count() == 0 && !slots.loader.expectsRows(), data.settings().empty, data.settings().emptyText);
        } else {
            elements.showEmptyNotice(true, error, null);
        }
    }

    /** Call it as a pass begins, while reading costs no layout of its own. */
    void readOverhang() {
        overhang = elements.overhang();
    }

    /**
     * Measuring must not take rows that have outgrown the spacer for content after it. What was there last time too is a
     * menu or a shadow, and clipping that in every pass would be a write for other scripts to answer.
     */
    void clipForMeasuring() {
        if (overhang > 0 && overhang != lastOverhang && !isPastEnd()) {
            elements.setClipped(true);
        }
        lastOverhang = overhang;
    }

    /**
     * Until the window is in place, other rows in it may reach past the spacer. A scroll range that changes, even for a
     * moment, can make Firefox stop an animated scroll, such as the Home key's from the end of a long list.
     */
    void clipForOtherRows() {
        // One pixel is only rounding, and no menu.
        if (overhang <= 1 || !isPastEnd()) {
            elements.setClipped(true);
        }
    }

    /** The user may have scrolled to a menu past the end. Its room must stay until the window is in place. */
    void holdRoomPastEnd() {
        if (!elements.isClipped() && isPastEnd()) {
            HTMLElement strut = elements.addStrut(ViewElements.DOT, heldRoom);
            Dom.stylePx(strut, elements.axis().start(), mapping.spacerOffset() + viewport.size - 1);
        }
    }

    void releaseRoom() {
        heldRoom.run();
    }

    /** Where an end of the spacer is in sight, lets menus and shadows show beyond it, unless rows would too. */
    void unclipIfSafe() {
        boolean unclip = mapping.spacerOffset() < 0 || showsSpacersEnd();
        int last = rows.range().last();
        for (Row<T> row = unclip ? list.first() : null; row != null; row = row.next) {
            unclip &= row.index <= last;
        }
        elements.setClipped(!unclip || inSpacer(last + 1) > mapping.length() + data.settings().gap + 1);
    }

    /**
     * A viewport's size is rounded, so it can seem to end past the scroller's content. Rows that were put there would
     * lengthen the scroll range, and Firefox would scroll to and fro after it for ever.
     */
    private double roundingPastEnd() {
        double past = mapping.spacerOffset() + viewport.size - mapping.length() - viewport.contentAfter;
        return past > 0 && past < 1 ? past : 0;
    }

    /** To find where a selection that is dragged beyond the viewport ends, Chromium goes by the layout and ignores transforms. */
    private boolean hasSelectedText() {
        return list.find(row -> row.hasSelectedText) != null;
    }

    /** The spacer's length is rounded up, and the scroll position may be rounded down. */
    private boolean showsSpacersEnd() {
        return mapping.spacerOffset() + viewport.size > mapping.length() - 2;
    }

    private boolean isPastEnd() {
        return mapping.spacerOffset() + viewport.size >= mapping.length() + viewport.after + 1;
    }

    private double inSpacer(int index) {
        return mapping.spacerOffset() + sizes.offsetOf(Math.min(index, data.count())) - navigator.position();
    }
}

package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.engine.Viewport;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.SnapAreas;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Geometry;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;
import org.teavm.jso.dom.html.HTMLElement;

/** Puts the window, and what depends on its place, where a layout needs it in the spacer. */
final class WindowPlacer<T> {
    private final Data<T> data;
    private final ViewElements elements;
    private final Geometry geometry;
    private final RowAccess<T> rows;
    private final Plugin<T> hooks;
    private final Layout<T> layout;
    private final SnapAreas snapAreas;
    private final Cleanup heldRoom = new Cleanup();

    WindowPlacer(ViewParts<T> view, Layout<T> layout) {
        this.layout = layout;
        data = view.data();
        elements = view.elements();
        geometry = view.geometry();
        rows = view.rows();
        hooks = view.plugins().hooks();
        snapAreas = new SnapAreas(elements);
    }

    void place() {
        elements.moveWindow(
                geometry.spacerOffset() + layout.placeRows(geometry.position()),
                geometry.viewport().pixelRatio,
                data.settings().positionByOffset || hooks.avoidsTransform());
        IndexRange range = rows.range();
        if (elements.scroller().snaps() && !range.isEmpty()) {
            snapAreas.update(
                    rows.elementAt(range.first()),
                    inSpacer(range.first()),
                    inSpacer(range.last() + 1),
                    geometry.spacerLength());
        } else {
            snapAreas.update(null, 0, 0, 0);
        }
    }

    /** Measuring must not see the rows overflow the spacer. But if the user has scrolled to a menu there, it stays. */
    void clipForMeasuring() {
        if (!isPastEnd()) {
            elements.setClipped(true);
        }
    }

    /** The user may be at such a menu. Until the window is in place, its room must not go, or the scroller would jump. */
    void holdRoomPastEnd() {
        if (!elements.isClipped() && isPastEnd()) {
            HTMLElement strut = elements.addStrut(ViewElements.DOT, heldRoom);
            Dom.stylePx(strut, elements.axis().start(), geometry.spacerOffset() + geometry.viewport().size - 1);
        }
    }

    void releaseRoom() {
        heldRoom.run();
    }

    /** Where an end of the spacer is in sight, lets menus and shadows show beyond it, unless rows would too. */
    void unclipIfSafe() {
        double offset = geometry.spacerOffset();
        double length = geometry.spacerLength();
        // The spacer's length is rounded up, and the scroll position may be rounded down.
        boolean unclip = offset < 0 || offset + geometry.viewport().size > length - 2;
        int last = rows.range().last();
        for (Row<T> row = unclip ? rows.first() : null; row != null; row = row.next()) {
            unclip &= row.index() <= last;
        }
        elements.setClipped(!unclip || inSpacer(last + 1) > length + data.settings().gap + 1);
    }

    private boolean isPastEnd() {
        Viewport viewport = geometry.viewport();
        return geometry.spacerOffset() + viewport.size >= geometry.spacerLength() + viewport.after + 1;
    }

    private double inSpacer(int index) {
        return geometry.spacerOffset() + geometry.offsetOf(Math.min(index, data.count())) - geometry.position();
    }
}

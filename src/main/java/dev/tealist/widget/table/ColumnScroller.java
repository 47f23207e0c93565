package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.engine.Numbers;
import dev.tealist.page.Axis;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.types.Align;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A table's scrolling across its axis: what of it shows, and the way to a column. */
public final class ColumnScroller<T> {
    private static final double GLIDE_MS = 200;

    private final TableLayout<T> table;
    private final View<T> view;

    /** What scrolls sideways: the view's scroller, or a host that only does that. */
    public HTMLElement scroller;

    /** The stretch of the table that the viewport shows. */
    public double from;

    public double size;

    private double offsetRead;
    private @Nullable ScrollRequest trip;
    private int aimedAt;
    private double setOutAt;
    private double setOutFrom;

    public ColumnScroller(TableLayout<T> table) {
        this.table = table;
        view = table.view;
        scroller = view.host();
    }

    public void findScroller() {
        HTMLElement host = view.host();
        boolean own = !Js.isText(Js.get(Dom.computedStyle(host), "overflowX"), "visible");
        scroller = own ? host : view.sync.scroller.element;
    }

    public boolean hasMoved() {
        return Js.number(scroller, "scrollLeft") != offsetRead;
    }

    public boolean hasAim() {
        return trip != null;
    }

    /** The column is reached along with the trip's row, and given up with it. */
    public void aimAt(int column, ScrollRequest with) {
        trip = with;
        aimedAt = column;
        setOutAt = Js.now();
        setOutFrom = Double.NaN;
    }

    public void read() {
        offsetRead = Js.number(scroller, "scrollLeft");
        size = scroller.getClientWidth();
        boolean isPage = scroller == Dom.pageScrollerOf(scroller);
        double scale = scale();
        double edge = isPage
                ? 0
                : Js.number(scroller.getBoundingClientRect(), "left") / scale + Js.number(scroller, "clientLeft");
        JSObject box = view.skeleton.widget.getBoundingClientRect();
        from = table.columns.rightToLeft
                ? Js.number(box, "right") / scale - edge - size
                : edge - Js.number(box, "left") / scale;
    }

    /** Takes the next step toward the column that is aimed at, if there is one. */
    public void steer() {
        ScrollRequest aim = trip;
        // A trip that ends while the view is hidden leaves its destination in force.
        boolean stands = view.travel.trip == aim || (view.travel.trip == null && view.navigator.destination != null);
        trip = stands && view.travel.isGliding() ? aim : null;
        if (aim != null && stands && aimedAt < table.columns.track.count()) {
            setOutFrom = Double.isNaN(setOutFrom) ? from : setOutFrom;
            double target =
                    table.columns.track.positionFor(table.columns.placeOf(aimedAt), aim.align, setOutFrom, size);
            double time = trip == null
                    ? 1
                    : Math.min(1, (Js.now() - setOutAt) / (aim.duration > 0 ? aim.duration : GLIDE_MS));
            moveTo(target + (setOutFrom - target) * (1 - time) * (1 - time));
        }
    }

    /** The browser brings what has the focus into the viewport, but not out from under a pinned column. */
    public void reveal(int place) {
        read();
        moveTo(table.columns.track.positionFor(place, Align.NEAREST, from, size));
    }

    /** How much larger than laid out the table is painted. */
    public double scale() {
        HTMLElement spacer = view.skeleton.spacer;
        double painted = Js.number(spacer.getBoundingClientRect(), "width");
        return Numbers.near(painted, spacer.getOffsetWidth()) ? 1 : painted / spacer.getOffsetWidth();
    }

    private void moveTo(double position) {
        if (position != from) {
            Axis across = new Axis(true, table.columns.rightToLeft);
            across.scrollTo(scroller, across.scrollOffset(scroller) + position - from);
            read();
        }
    }
}

package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.page.Axis;
import dev.tealist.spi.Part;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Align;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** A table's scrolling across its axis: what of it shows, and the way to a column. */
final class ColumnScroller<T> extends Part<T> {
    private static final double SMOOTH_MS = 200;

    private final TableColumns<?> columns;

    private HTMLElement scroller;

    private double from;

    private double size;

    private double offsetRead;

    /** How far the last pass has found it scrolled. */
    private double lastMove;

    /** While the columns for another such move are being rendered: that move. Otherwise 0. */
    private double ahead;

    private @Nullable ScrollRequest request;
    private int targetColumn;
    private double startedAt;
    private double startPosition;

    ColumnScroller(ViewParts<T> view, TableColumns<?> columns) {
        super(view);
        this.columns = columns;
        scroller = elements.host();
    }

    void findScroller() {
        HTMLElement host = elements.host();
        boolean own = !Js.isText(Js.get(Dom.computedStyle(host), "overflowX"), "visible");
        scroller = own ? host : elements.scroller().element();
    }

    boolean hasMoved() {
        return ahead != 0 || Js.number(scroller, "scrollLeft") != offsetRead;
    }

    boolean hasTarget() {
        return request != null;
    }

    /** The column, by its place among those shown, is reached along with the request's row, and given up with it. */
    void scrollToColumn(int column, ScrollRequest with) {
        request = with;
        targetColumn = column;
        startedAt = Js.now();
        startPosition = Double.NaN;
    }

    /** False where nothing is laid out, and so nothing could scroll to a column that is left out. */
    boolean hasWidth() {
        return scroller.getClientWidth() > 0;
    }

    double width() {
        return hasWidth() ? scroller.getClientWidth() : viewport.crossSize;
    }

    void read() {
        offsetRead = Js.number(scroller, "scrollLeft");
        size = width();
        boolean isPage = scroller == Dom.pageScrollerOf(scroller);
        double scale = Dom.scaleOf(elements.spacer());
        double edge = isPage
                ? 0
                : Js.number(scroller.getBoundingClientRect(), "left") / scale + Js.number(scroller, "clientLeft");
        JSObject box = elements.widget().getBoundingClientRect();
        double before = from;
        from = columns.isRightToLeft()
                ? Js.number(box, "right") / scale - edge - size
                : edge - Js.number(box, "left") / scale;
        lastMove = from - before;
    }

    /** Chooses the columns for the stretch of the table that the viewport shows. True if they are others. */
    boolean showColumns() {
        return columns.show(from + Math.min(0, ahead), from + size + Math.max(0, ahead));
    }

    /** If another move like the last would need more columns, has them rendered between frames, as rows are. */
    void lookAhead() {
        double move = lastMove;
        lastMove = 0;
        if (move != 0 && Math.abs(move) < size && !columns.cover(from + move, from + move + size)) {
            clock.task(() -> {
                ahead = move;
                passes.runNow();
                ahead = 0;
            });
        }
    }

    /** Takes the next step toward the column that is aimed at, if there is one. */
    void step() {
        ScrollRequest current = request;
        // A request that ends while the view is hidden leaves its destination in force.
        boolean inForce =
                scrolling.request() == current || (scrolling.request() == null && navigator.destination() != null);
        request = inForce && scrolling.isAnimating() ? current : null;
        if (current != null && inForce && targetColumn < columns.track().count()) {
            startPosition = Double.isNaN(startPosition) ? from : startPosition;
            double target = columns.track().positionFor(targetColumn, current.align, startPosition, size);
            double time = request == null
                    ? 1
                    : Math.min(1, (Js.now() - startedAt) / (current.duration > 0 ? current.duration : SMOOTH_MS));
            moveTo(target + (startPosition - target) * (1 - time) * (1 - time));
        }
    }

    /** The browser brings what has the focus into the viewport, but not out from under a pinned column. */
    void reveal(int displayIndex) {
        read();
        moveTo(columns.track().positionFor(displayIndex, Align.NEAREST, from, size));
    }

    /** Of a column that is wider than the viewport, it is the end that shows. */
    void revealEnd(int displayIndex) {
        reveal(displayIndex);
        if (columns.track().isLoose(displayIndex)) {
            moveTo(Math.max(from, columns.track().positionFor(displayIndex, Align.END, from, size)));
        }
    }

    /** What scrolls sideways: the view's scroller, or a host that only does that. */
    HTMLElement scroller() {
        return scroller;
    }

    double size() {
        return size;
    }

    private void moveTo(double position) {
        if (position != from) {
            Axis across = new Axis(true, columns.isRightToLeft());
            across.scrollTo(scroller, across.scrollOffset(scroller) + position - from);
            read();
        }
    }
}

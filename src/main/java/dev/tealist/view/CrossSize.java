package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.browser.Text;
import dev.tealist.page.Axis;
import dev.tealist.page.Cleanup;
import dev.tealist.scroll.HostScrollSync;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Follows the room that rows have across the axis, and keeps it steady. Only some rows are in the DOM, so a size that
 * the browser takes from them would change as they come and go.
 */
final class CrossSize<T> extends LayoutPart<T> {
    /** Two changes of width this close together are not a person's. */
    private static final double FLICKER_MS = 100;

    private final Layout<?> layout;
    private final HostScrollSync sync;
    private final Cleanup heldSize = new Cleanup();
    private final Cleanup heldPosition = new Cleanup();
    private final Cleanup gutter = new Cleanup();
    private double held;

    /** Extra width for Firefox's scrollbar. */
    private double allowance;

    private int count;

    /** Rows have been removed, so in this pass the size may shrink. */
    private boolean mayShrink;

    private double sizeBefore;
    private double changedAt;
    private boolean hadScrollbar;
    private int flickers;

    CrossSize(LayoutPart<T> view, Layout<?> layout, HostScrollSync sync) {
        super(view);
        this.layout = layout;
        this.sync = sync;
    }

    /** Call it before the rows are changed. */
    void startPass() {
        mayShrink = sizes.count() < count;
        count = sizes.count();
        if (mayShrink || (held > 0 && held > hostSize())) {
            hold(0, 0);
        }

        boolean pans = elements.scroller().isHost() && !elements.axis().horizontal() && layout.takesWidthFromRows();
        holdSidewaysPosition(pans && !mayShrink ? Math.abs(Js.number(elements.host(), "scrollLeft")) : 0);
    }

    /** Updates the viewport. */
    void update() {
        double old = viewport.crossSize;
        if (read() < old && !mayShrink) {
            tryToHold(old);
        }
        if (read() != old) {
            stopFlicker(old);
            viewport.crossSize = read();
            // At another width every row may wrap differently, so the measured sizes no longer hold.
            estimates.forget();
        }
    }

    /** Whether the rows that have just left have taken some of the size with them. */
    boolean hasShrunk() {
        return read() < viewport.crossSize;
    }

    /** For when the spacer has been rebuilt, and for the view's end. */
    void reset() {
        hold(0, 0);
        holdSidewaysPosition(0);
        gutter.run();
        viewport.crossSize = 0;
    }

    /** If holding brings the size back, the host takes its size from its rows, and a wide one has left. */
    private void tryToHold(double size) {
        double heldBefore = held;
        double allowanceBefore = allowance;
        // Firefox takes the scrollbar's room out of a width that fits the content, where others add it.
        if (!holds(size, 0)) {
            double scrollbar = elements.scroller().scrollbarWidth();
            if (scrollbar == 0 || !holds(size, scrollbar)) {
                hold(heldBefore, allowanceBefore);
            }
        }
    }

    private boolean holds(double size, double extra) {
        hold(size, extra);
        return read() >= size && hostSize() >= size;
    }

    private double read() {
        return sync.crossSize();
    }

    private double hostSize() {
        return elements.axis().clientCrossSize(elements.host());
    }

    private void hold(double size, double extra) {
        held = size;
        allowance = extra;
        heldSize.run();
        if (size > 0 && elements.axis().horizontal()) {
            heldSize.setStyle(elements.spacer(), "minHeight", Text.pixels(size));
        } else if (size > 0) {
            // Such a track asks for the width where the host shrinks to fit, but never forces it.
            Dom.style(
                    elements.addStrut("display:grid;margin:0;padding:0", heldSize),
                    "gridTemplateColumns",
                    Text.join(Text.join("minmax(0,", Text.pixels(size + extra)), ")"));
        }
    }

    /** Keeps the scrollable width, which would otherwise go with the last wide row, and take the position along. */
    private void holdSidewaysPosition(double position) {
        if (heldPosition.renewFor(position > 0 ? Js.of(position) : null)) {
            HTMLElement host = elements.host();
            double padding = Dom.length(Dom.computedStyle(host), "paddingInlineStart");
            HTMLElement strut =
                    elements.addStrut("position:absolute;top:0;inset-inline-start:0;height:1px", heldPosition);
            Dom.stylePx(strut, "minWidth", position + host.getClientWidth() - padding);
        }
    }

    /** A scrollbar narrows the rows, which may shorten them until it goes, and so on for ever. Then its room is kept. */
    private void stopFlicker(double old) {
        Axis axis = elements.axis();
        HTMLElement scroller = elements.scroller().element();
        boolean hasScrollbar = axis.scrollSize(scroller) > axis.clientSize(scroller);
        boolean flickered = read() == sizeBefore && hasScrollbar != hadScrollbar && Js.now() - changedAt < FLICKER_MS;
        flickers = flickered ? flickers + 1 : 0;
        hadScrollbar = hasScrollbar;
        sizeBefore = old;
        changedAt = Js.now();
        if (flickers == 2) {
            gutter.run();
            if (axis.horizontal()) {
                gutter.setStyle(scroller, "overflowX", "scroll");
            } else {
                gutter.setStyle(scroller, "scrollbarGutter", "stable");
            }
        }
    }
}

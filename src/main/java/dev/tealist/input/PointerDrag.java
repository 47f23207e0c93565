package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.engine.Numbers;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A row that is dragged by a mouse, a pen or a finger. It stays in the page however far it goes, the view scrolls when
 * the pointer nears an edge, and Escape cancels. A subclass says what a drop means.
 */
public abstract class PointerDrag<T> extends Plugin<T> {
    private static final double LONG_PRESS_MS = 400;
    private static final double EDGE = 48;

    /** In pixels a millisecond at the very edge. It grows by as much again for each {@code RAMP_MS} spent near it. */
    private static final double SPEED = 0.6;

    private static final double RAMP_MS = 700;

    /** What lasts as long as the pointer is down. */
    protected final Cleanup whileDown = new Cleanup();

    private int dragged = -1;
    private JSObject press = Js.undefined();

    private boolean lifted;

    // The pointer, in the window's coordinates, now and when it went down.
    private double x;
    private double y;
    private double downX;
    private double downY;

    private final JSObject onFrame = Js.function(ignored -> frameCame());
    private int frame;
    private double lastFrame;
    private double nearEdgeFor;
    private boolean swallowsClick;

    protected PointerDrag(ViewParts<T> view, int rank) {
        super(view, rank);
        HTMLElement spacer = elements.spacer();
        cleanup.handle(spacer, "pointerdown", this::pressed);
        // Only a listener that was there when the finger came down can keep it from scrolling.
        cleanup.handle(spacer, "touchmove", this::cancelIfLifted);
        cleanup.handle(spacer, "contextmenu", this::cancelIfLifted);
        cleanup.handle(spacer, "dragstart", event -> {
            if (dragged >= 0) {
                Events.cancel(event);
            }
        });
        cleanup.handle(spacer, "click", event -> {
            if (swallowsClick) {
                swallowsClick = false;
                Events.cancel(event);
                Events.stop(event);
            }
        });
    }

    /** A selector for the only part of a row that it can be dragged by, or null. */
    @Nullable
    protected String handle() {
        return null;
    }

    protected abstract boolean mayLift(int row);

    /** The drag has begun. */
    protected void lift(HTMLElement element) {}

    /** The pointer is at this row, or nearest to it. It is called in every frame of a drag. */
    protected abstract void hover(int row, HTMLElement element);

    /** The drag is over. {@link #dragged} is -1 if its row has gone. */
    protected abstract void drop(boolean cancelled);

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        dragged = dragged < 0 ? dragged : change.newIndex(dragged);
    }

    @Override
    public void beforeLayout(Update update) {
        rows.keep(dragged);
    }

    @Override
    public void destroy() {
        dragged = -1;
        release(true);
    }

    /** The row that the pointer went down on, or -1. */
    public int dragged() {
        return dragged;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double downX() {
        return downX;
    }

    public double downY() {
        return downY;
    }

    private void pressed(JSObject down) {
        swallowsClick = false;
        int row = rows.indexOfNode(Events.target(down));
        HTMLElement element = row < 0 ? null : rows.elementAt(row);
        if (element == null || lifted || Js.number(down, "button") != 0 || !Events.flag(down, "isPrimary")) {
            return;
        }
        String handle = handle();
        if ((handle == null ? Events.inControl(down, element) : Events.within(down, handle, element) == null)
                || !mayLift(row)) {
            return;
        }
        release(true);
        dragged = row;
        press = down;
        downX = Js.number(down, "clientX");
        downY = Js.number(down, "clientY");
        x = downX;
        y = downY;
        // A finger or a pen that moves at once is scrolling.
        boolean waits = handle == null && Events.isByFingerOrPen(down);
        if (waits) {
            whileDown.startTimer(this::begin, LONG_PRESS_MS);
        } else {
            whileDown.handle(element, "touchmove", Events::cancel);
        }
        follow(Js.number(down, "pointerId"), waits);
    }

    private void follow(double pointer, boolean waits) {
        JSObject window = Dom.windowOf(elements.host());
        whileDown.listen(window, "pointermove", move -> {
            if (Js.number(move, "pointerId") == pointer) {
                x = Js.number(move, "clientX");
                y = Js.number(move, "clientY");
                boolean moved = !lifted && Math.abs(x - downX) + Math.abs(y - downY) > Events.DRAG_THRESHOLD;
                if (moved && waits) {
                    release(true);
                } else if (moved) {
                    begin();
                }
            }
        });
        whileDown.listen(window, "pointerup", up -> {
            if (Js.number(up, "pointerId") == pointer) {
                hoverNearestRow();
                release(false);
            }
        });
        whileDown.listen(window, "pointercancel", cancel -> release(true));
        whileDown.handle(window, "blur", blur -> release(true));
        whileDown.handle(window, "keydown", key -> {
            if (lifted && Events.isKey(key, "Escape")) {
                Events.cancel(key);
                release(true);
            }
        });
    }

    private void begin() {
        HTMLElement element = dragged < 0 ? null : rows.elementAt(dragged);
        if (element == null) {
            release(true);
            return;
        }
        lifted = true;
        HTMLElement root = elements.host().getOwnerDocument().getDocumentElement();
        whileDown.setStyle(
                root, Js.isNil(Js.get(root.getStyle(), "userSelect")) ? "webkitUserSelect" : "userSelect", "none");
        // Or an iframe that the pointer passes over would take its events.
        Events.capturePointer(elements.spacer(), press, true);
        whileDown.setStyle(elements.spacer(), "cursor", "grabbing");
        Dom.clearSelection(Dom.selectionNear(element));
        lastFrame = Js.now();
        nearEdgeFor = 0;
        frame = Js.requestFrame(onFrame);
        lift(element);
    }

    private void release(boolean cancelled) {
        boolean was = lifted;
        lifted = false;
        swallowsClick |= was;
        Js.cancelFrame(frame);
        whileDown.run();
        if (was) {
            drop(cancelled || dragged < 0);
            passes.request();
        }
        dragged = -1;
    }

    private void frameCame() {
        if (dragged < 0) {
            release(true);
            return;
        }
        frame = Js.requestFrame(onFrame);
        double elapsed = Math.min(50, Js.now() - lastFrame);
        lastFrame = Js.now();
        double along = elements.axis().sign() * (elements.axis().horizontal() ? x : y)
                - elements.scroller().paintedStart(elements.axis());
        double edge = Math.min(EDGE, viewport.size / 4);
        double depth = Math.max(0, along - viewport.size + edge) - Math.max(0, viewport.cover + edge - along);
        nearEdgeFor = depth == 0 ? 0 : nearEdgeFor + elapsed;
        double distance = Numbers.clamp(depth / edge, -2, 2) * SPEED * (1 + nearEdgeFor / RAMP_MS) * elapsed;
        if (distance > 0 ? !navigator.atEnd() : distance < 0 && navigator.position() > -viewport.before) {
            scrolling.scrollBy(distance, new ScrollRequest());
        }
        hoverNearestRow();
    }

    private void hoverNearestRow() {
        passes.flushForInput();
        Row<T> nearest = null;
        double least = Double.POSITIVE_INFINITY;
        IndexRange visible = navigator.visible();
        for (Row<T> row = list.first(); row != null && lifted && dragged >= 0; row = row.next) {
            double distance = row.element != null && visible.contains(row.index)
                    ? distanceTo(row.index, row.element.node())
                    : least;
            if (distance < least) {
                least = distance;
                nearest = row;
            }
        }
        if (nearest != null && nearest.element != null) {
            hover(nearest.index, nearest.element.node());
        }
    }

    /** From the pointer to the row's place. */
    protected double distanceTo(int row, HTMLElement element) {
        return distanceToBox(element.getBoundingClientRect(), x, y);
    }

    protected static double distanceToBox(JSObject box, double x, double y) {
        return Math.abs(x - Numbers.clamp(x, Js.number(box, "left"), Js.number(box, "right")))
                + Math.abs(y - Numbers.clamp(y, Js.number(box, "top"), Js.number(box, "bottom")));
    }

    private void cancelIfLifted(JSObject event) {
        if (lifted) {
            Events.cancel(event);
        }
    }
}

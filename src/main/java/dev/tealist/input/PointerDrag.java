package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Numbers;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.ScrollContainer;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.types.IndexRange;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A row that is dragged by a mouse, a pen or a finger. It stays in the page however far it goes, the view scrolls when
 * the pointer nears an edge, and Escape cancels. A subclass says what a drop means.
 */
public abstract class PointerDrag<T> extends Plugin<T> {
    /** A pointer must move this far to start a drag, and a finger must stay this still to. */
    private static final double SLOP = 6;

    private static final double LONG_PRESS_MS = 400;
    private static final double EDGE = 48;

    /** In pixels a millisecond at the very edge. It grows by as much again for each {@code RAMP_MS} spent near it. */
    private static final double SPEED = 0.6;

    private static final double RAMP_MS = 700;

    public final Cleanup undo = new Cleanup();

    /** What lasts as long as the pointer is down. */
    public final Cleanup grip = new Cleanup();

    /** The row that the pointer went down on, or -1. */
    public int dragged = -1;

    public boolean lifted;

    // The pointer, in the window's coordinates, now and when it went down.
    public double x;
    public double y;
    public double downX;
    public double downY;

    private final JSObject onFrame = Js.function(ignored -> frameCame());
    private int frame;
    private double lastFrame;
    private double nearEdgeFor;
    private boolean swallowsClick;

    public PointerDrag(View<T> view) {
        super(view);
        HTMLElement spacer = view.skeleton.spacer;
        undo.handle(spacer, "pointerdown", this::pressed);
        // Only a listener that was there when the finger came down can keep it from scrolling.
        undo.handle(spacer, "touchmove", this::cancelIfLifted);
        undo.handle(spacer, "contextmenu", this::cancelIfLifted);
        undo.handle(spacer, "dragstart", event -> {
            if (dragged >= 0) {
                Events.cancel(event);
            }
        });
        undo.handle(spacer, "click", event -> {
            if (swallowsClick) {
                swallowsClick = false;
                Events.swallow(event);
            }
        });
    }

    /** A selector for the only part of a row that it can be dragged by, or null. */
    @Nullable
    public String handle() {
        return null;
    }

    public abstract boolean mayLift(int row);

    /** The drag has begun. */
    public void lift(HTMLElement element) {}

    /** The pointer is at this row, or nearest to it. It is called in every frame of a drag. */
    public abstract void hover(int row, HTMLElement element);

    /** The drag is over. {@link #dragged} is -1 if its row has gone. */
    public abstract void drop(boolean cancelled);

    @Override
    public void beforeChange(Change change) {
        dragged = dragged < 0 ? dragged : change.newIndex(dragged);
    }

    @Override
    public void keepRows() {
        view.rows.keep(dragged);
    }

    @Override
    public void destroy() {
        dragged = -1;
        release(true);
        undo.run();
    }

    private void pressed(JSObject down) {
        swallowsClick = false;
        int row = view.indexOfNode(Events.target(down));
        HTMLElement element = row < 0 ? null : view.elementAt(row);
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
        downX = Js.number(down, "clientX");
        downY = Js.number(down, "clientY");
        x = downX;
        y = downY;
        boolean waits = handle == null && Js.isText(Js.get(down, "pointerType"), "touch");
        if (waits) {
            int timer = Js.setTimeout(Js.function(ignored -> begin()), LONG_PRESS_MS);
            grip.add(() -> Js.clearTimeout(timer));
        } else {
            grip.handle(element, "touchmove", Events::cancel);
        }
        follow(Js.number(down, "pointerId"), waits);
    }

    private void follow(double pointer, boolean waits) {
        JSObject window = Dom.windowOf(view.host());
        grip.listen(window, "pointermove", move -> {
            if (Js.number(move, "pointerId") == pointer) {
                x = Js.number(move, "clientX");
                y = Js.number(move, "clientY");
                boolean strayed = !lifted && Math.abs(x - downX) + Math.abs(y - downY) > SLOP;
                if (strayed && waits) {
                    release(true);
                } else if (strayed) {
                    begin();
                }
            }
        });
        grip.listen(window, "pointerup", up -> {
            if (Js.number(up, "pointerId") == pointer) {
                look();
                release(false);
            }
        });
        grip.listen(window, "pointercancel", cancel -> release(true));
        grip.handle(window, "blur", blur -> release(true));
        grip.handle(window, "keydown", key -> {
            if (lifted && Events.isKey(key, "Escape")) {
                Events.cancel(key);
                release(true);
            }
        });
    }

    private void begin() {
        HTMLElement element = dragged < 0 ? null : view.elementAt(dragged);
        if (element == null) {
            release(true);
            return;
        }
        lifted = true;
        grip.setStyle(view.host().getOwnerDocument().getDocumentElement(), "userSelect", "none");
        grip.setStyle(view.skeleton.spacer, "cursor", "grabbing");
        clearSelection(Dom.selectionNear(element));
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
        grip.run();
        if (was) {
            drop(cancelled || dragged < 0);
            view.invalidate();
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
        double along = view.axis.sign() * (view.axis.horizontal() ? x : y) - viewportStart();
        double edge = Math.min(EDGE, view.viewport.size / 4);
        double depth = Math.max(0, along - view.viewport.size + edge) - Math.max(0, view.viewport.cover + edge - along);
        nearEdgeFor = depth == 0 ? 0 : nearEdgeFor + elapsed;
        double distance = Numbers.clamp(depth / edge, -2, 2) * SPEED * (1 + nearEdgeFor / RAMP_MS) * elapsed;
        if (distance > 0
                ? !view.navigator.atEnd()
                : distance < 0 && view.navigator.position() > -view.viewport.before) {
            view.travel.startBy(distance, new ScrollRequest());
        }
        look();
    }

    private double viewportStart() {
        ScrollContainer scroller = view.sync.scroller;
        return scroller.isPage
                ? (view.axis.reversed() ? -view.viewport.size : 0)
                : view.axis.paintedStart(scroller.element);
    }

    private void look() {
        view.flushForInput();
        Row<T> nearest = null;
        double least = Double.POSITIVE_INFINITY;
        IndexRange visible = view.navigator.visible();
        for (Row<T> row = view.rows.list.first(); row != null && lifted && dragged >= 0; row = row.next) {
            double distance =
                    row.cell != null && visible.contains(row.index) ? distanceTo(row.index, row.cell.element) : least;
            if (distance < least) {
                least = distance;
                nearest = row;
            }
        }
        if (nearest != null && nearest.cell != null) {
            hover(nearest.index, nearest.cell.element);
        }
    }

    /** From the pointer to the row's place. */
    public double distanceTo(int row, HTMLElement element) {
        return distanceToBox(element.getBoundingClientRect(), x, y);
    }

    public static double distanceToBox(JSObject box, double x, double y) {
        return Math.abs(x - Numbers.clamp(x, Js.number(box, "left"), Js.number(box, "right")))
                + Math.abs(y - Numbers.clamp(y, Js.number(box, "top"), Js.number(box, "bottom")));
    }

    private void cancelIfLifted(JSObject event) {
        if (lifted) {
            Events.cancel(event);
        }
    }

    @JSBody(params = "selection", script = "selection && selection.removeAllRanges();")
    private static native void clearSelection(JSObject selection);
}

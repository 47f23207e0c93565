package dev.tealist.plugin.reorder;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.data.ItemArray;
import dev.tealist.engine.Numbers;
import dev.tealist.input.PointerDrag;
import dev.tealist.input.SharedRowInput;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.view.AddOns;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Reordering by a pointer: the row follows it, and takes the place of the row that it is over. */
public final class ReorderPlugin<T> extends PointerDrag<T> {
    private final ReorderSettings settings;
    private final SharedRowInput<T> cursor;
    private final MoveInProgress<T> carrying;
    private final ReorderKeys<T> keys;
    private final Cleanup marks = new Cleanup();
    private @Nullable HTMLElement marked;
    // Where in the row it was taken hold of.
    private double gripX;
    private double gripY;
    /** Where the pointer was in the content at the last move. Rows of unlike sizes could swap for ever under it. */
    private double movedAt;

    private boolean closed;

    private ReorderPlugin(View<T> view, ReorderSettings settings) {
        super(view);
        this.settings = settings;
        cursor = SharedRowInput.acquire(view);
        carrying = new MoveInProgress<>(view, settings);
        keys = new ReorderKeys<>(cursor, carrying, settings.handle);
        AddOns.attach(carrying);
        AddOns.attach(keys);
        AddOns.attach(this);
    }

    public static <T> ReorderPlugin<T> add(View<T> view, ReorderSettings settings) {
        Faults.expectType(
                view.items instanceof ItemArray,
                "the data of a view that is reordered",
                "items",
                Js.of("count or source"));
        Faults.expectType(
                settings.handle == null || isSelector(view.host(), settings.handle),
                "handle",
                "a CSS selector",
                Js.of(settings.handle));
        AddOns.expectNone(view, "reordering", feature -> feature instanceof ReorderPlugin);
        return new ReorderPlugin<>(view, settings);
    }

    /** A row that is being carried goes back. */
    public void close() {
        carrying.drop(true);
        AddOns.detach(this);
    }

    @Override
    @Nullable
    public String handle() {
        return settings.handle;
    }

    @Override
    public boolean mayLift(int row) {
        return view.editor.mayMove() && !cursor.isDisabled(row);
    }

    @Override
    public void lift(HTMLElement element) {
        JSObject place = Dom.laidOutBox(element);
        gripX = downX - Js.number(place, "left");
        gripY = downY - Js.number(place, "top");
        movedAt = Double.NaN;
        // A row with the focus keeps its element, and with it the finger that is on it.
        cursor.focus(dragged);
        carrying.lift(dragged);
    }

    @Override
    public double distanceTo(int row, HTMLElement element) {
        return distanceToBox(Dom.laidOutBox(element), x, y);
    }

    @Override
    public void hover(int row, HTMLElement element) {
        double at = x + y + view.navigator.position();
        if (row != dragged && at != movedAt && wouldBeUnderPointer(row, element)) {
            carrying.moveTo(row);
            view.flushForInput();
            movedAt = x + y + view.navigator.position();
        }
        follow();
    }

    @Override
    public void drop(boolean cancelled) {
        marks.run();
        marked = null;
        carrying.drop(cancelled);
    }

    @Override
    public void destroy() {
        if (!closed) {
            closed = true;
            carrying.index = -1;
            super.destroy();
            AddOns.detach(keys);
            AddOns.detach(carrying);
            cursor.release();
        }
    }

    /** A short row passes a tall one only near its far edge, or the tall one would be under the pointer again. */
    private boolean wouldBeUnderPointer(int row, HTMLElement element) {
        HTMLElement own = view.elementAt(dragged);
        if (own == null || view.navigator.lines.columns > 1) {
            return true;
        }
        JSObject box = Dom.laidOutBox(element);
        double into = view.axis.sign() * ((view.axis.horizontal() ? x : y) - Js.number(box, view.axis.start()));
        double size = Js.number(Dom.laidOutBox(own), view.axis.size());
        return Math.abs(row - dragged) > 1
                || (row > dragged ? into >= Js.number(box, view.axis.size()) - size : into <= size);
    }

    private void follow() {
        Row<T> row = dragged < 0 ? null : view.rows.list.at(dragged);
        if (row == null || row.cell == null) {
            return;
        }
        HTMLElement element = row.cell.element;
        if (marked != element) {
            marked = element;
            marks.run();
            marks.setAttribute(element, "data-dragging", "");
            marks.setStyle(element, "zIndex", "2");
            marks.setStyle(element, "translate", "0px");
        }
        if (row.cell.animation != null) {
            Dom.cancelAnimation(row.cell.animation);
        }
        JSObject place = Dom.laidOutBox(element);
        JSObject room = view.skeleton.window.getBoundingClientRect();
        boolean horizontal = view.axis.horizontal();
        // Beyond the sides it would bring a scrollbar.
        double left =
                Numbers.clamp(x - gripX, Js.number(room, "left"), Js.number(room, "right") - Js.number(place, "width"));
        double across = horizontal ? x - gripX : view.navigator.lines.columns > 1 ? left : Js.number(place, "left");
        double scale = Js.number(place, "width") / element.getOffsetWidth();
        translate(
                element,
                (across - Js.number(place, "left")) / scale,
                horizontal ? 0 : (y - gripY - Js.number(place, "top")) / scale);
    }

    @JSBody(
            params = {"e", "x", "y"},
            script = "e.style.translate = x + 'px ' + y + 'px';")
    private static native void translate(HTMLElement e, double x, double y);

    @JSBody(
            params = {"e", "selector"},
            script = "try { e.matches(selector); return true; } catch (error) { return false; }")
    private static native boolean isSelector(HTMLElement e, String selector);
}

package dev.tealist.plugin.reorder;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.browser.Js;
import dev.tealist.engine.Numbers;
import dev.tealist.input.PointerDrag;
import dev.tealist.input.SharedRowInput;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Reordering by a pointer: the row follows it, and takes the place of the row that it is over. */
public final class ReorderPlugin<T> extends PointerDrag<T> {

    private final ReorderSettings settings;
    private final SharedRowInput<T> focus;
    private final MoveInProgress<T> move;
    private final ReorderKeys<T> keys;
    private final Cleanup marks = new Cleanup();
    // Where in the row it was taken hold of.
    private double grabX;
    private double grabY;
    /** Where the pointer was in the content at the last move. Rows of unlike sizes could swap for ever under it. */
    private double movedAt;

    private ReorderPlugin(ViewParts<T> view, ReorderSettings settings) {
        super(view, Rank.REORDER);
        this.settings = settings;
        focus = SharedRowInput.acquire(view);
        move = new MoveInProgress<>(view, settings);
        keys = new ReorderKeys<>(view, focus, move, settings.handle);
        plugins.add(move);
        plugins.add(keys);
        plugins.add(this);
    }

    public static <T> ReorderPlugin<T> add(ViewParts<T> view, ReorderSettings settings) {
        Faults.expectType(
                view.data().items().isEditable(),
                "the data of a view that is reordered",
                "items",
                Js.of("count or source"));
        Faults.expectType(
                settings.handle == null || isSelector(view.elements().host(), settings.handle),
                "handle",
                "a CSS selector",
                Js.of(settings.handle));
        view.plugins().expectNone(Rank.REORDER, "reordering");
        return new ReorderPlugin<>(view, settings);
    }

    /** A row that is being moved goes back. */
    public void close() {
        move.drop(true);
        plugins.remove(this);
    }

    @Override
    @Nullable
    protected String handle() {
        return settings.handle;
    }

    @Override
    protected boolean mayLift(int row) {
        return editor.mayMove() && !focus.choice().isDisabled(row);
    }

    @Override
    protected void lift(HTMLElement element) {
        JSObject place = Dom.laidOutBox(element);
        grabX = downX() - Js.number(place, "left");
        grabY = downY() - Js.number(place, "top");
        movedAt = Double.NaN;
        // A row with the focus keeps its element, and with it the finger that is on it.
        focus.focusRow(dragged());
        move.lift(dragged());
    }

    @Override
    protected double distanceTo(int row, HTMLElement element) {
        return distanceToBox(Dom.laidOutBox(element), x(), y());
    }

    @Override
    protected void hover(int row, HTMLElement element) {
        double at = x() + y() + navigator.position();
        if (row != dragged() && at != movedAt && wouldBeUnderPointer(row, element)) {
            move.moveTo(row);
            passes.flushForInput();
            movedAt = x() + y() + navigator.position();
        }
        follow();
    }

    @Override
    protected void drop(boolean cancelled) {
        marks.run();
        move.drop(cancelled);
        // It may have gone back to where it came from.
        if (focus.index() >= 0 && !passes.isDestroyed() && !navigator.visible().contains(focus.index())) {
            scrolling.reveal(focus.index());
        }
    }

    @Override
    public void destroy() {
        move.abandon();
        super.destroy();
        plugins.remove(keys);
        plugins.remove(move);
        focus.release();
    }

    /** A short row passes a tall one only near its far edge, or the tall one would be under the pointer again. */
    private boolean wouldBeUnderPointer(int row, HTMLElement element) {
        HTMLElement own = rows.elementAt(dragged());
        if (own == null || navigator.lines().columns() > 1) {
            return true;
        }
        JSObject box = Dom.laidOutBox(element);
        double into = elements.axis().sign()
                * ((elements.axis().horizontal() ? x() : y())
                        - Js.number(box, elements.axis().start()));
        double size = Js.number(Dom.laidOutBox(own), elements.axis().size());
        return Math.abs(row - dragged()) > 1
                || (row > dragged() ? into >= Js.number(box, elements.axis().size()) - size : into <= size);
    }

    private void follow() {
        Row<T> row = dragged() < 0 ? null : list.at(dragged());
        if (row == null || row.element == null) {
            return;
        }
        HTMLElement element = row.element.node();
        if (marks.mark(element, "data-dragging")) {
            marks.setStyle(element, "zIndex", "2");
            marks.setStyle(element, "translate", "0px");
        }
        Dom.cancelAnimations(element);
        JSObject place = Dom.laidOutBox(element);
        JSObject room = elements.window().getBoundingClientRect();
        boolean horizontal = elements.axis().horizontal();
        // Beyond the sides it would bring a scrollbar.
        double left = Numbers.clamp(
                x() - grabX, Js.number(room, "left"), Js.number(room, "right") - Js.number(place, "width"));
        double across = horizontal ? x() - grabX : navigator.lines().columns() > 1 ? left : Js.number(place, "left");
        double scale = Js.number(place, "width") / element.getOffsetWidth();
        translate(
                element,
                (across - Js.number(place, "left")) / scale,
                horizontal ? 0 : (y() - grabY - Js.number(place, "top")) / scale);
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

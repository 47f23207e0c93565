package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The handles in a table's titles that resize its columns, by pointer and by keyboard. {@code C} is a column. */
public abstract class ColumnResizer<C> {
    public static final String SELECTOR = "[data-part=resizer]";
    private static final double KEY_STEP = 10;

    private final ViewElements elements;
    private final HTMLElement head;
    private final Cleanup whileDown = new Cleanup();

    protected ColumnResizer(ViewElements elements, HTMLElement head, Cleanup cleanup) {
        this.elements = elements;
        this.head = head;
        cleanup.handle(head, "keydown", this::keyPressed);
        cleanup.handle(head, "pointerdown", this::pressed);
        cleanup.add(whileDown);
    }

    protected abstract @Nullable C columnOf(JSObject event);

    protected abstract double widthOf(C column);

    /** Whether its handle is at its start, as for a column that is pinned at the end. */
    protected abstract boolean growsBackward(C column);

    /** It keeps the width within the column's limits. */
    protected abstract void resize(C column, double width);

    /** Infinity stands for the End key. */
    protected void resizeByKey(C column, double width) {
        resize(
                column,
                Math.min(
                        width,
                        Math.max(widthOf(column) + 5 * KEY_STEP, elements.host().getClientWidth())));
    }

    protected void startDrag(C column, Cleanup untilEnd) {}

    public final HTMLElement create(HTMLElement title) {
        HTMLElement handle = elements.createPart(
                title,
                "div",
                "resizer",
                "position:absolute;inset-block:0;width:8px;cursor:col-resize;touch-action:none;outline-offset:-2px");
        handle.setAttribute("role", "separator");
        handle.setAttribute("tabindex", "0");
        handle.setAttribute("aria-orientation", "vertical");
        return handle;
    }

    public static void show(HTMLElement handle, boolean growsBackward, double narrowest, double widest, double width) {
        Dom.style(handle, "insetInline", growsBackward ? "0 auto" : "auto 0");
        Dom.setAttribute(handle, "aria-valuemin", narrowest);
        Dom.setAttribute(handle, "aria-valuemax", widest);
        Dom.setAttribute(handle, "aria-valuenow", Math.floor(width + 0.5));
    }

    private void keyPressed(JSObject event) {
        int arrow = Events.inlineArrow(event, head);
        boolean toNarrowest = Events.isKey(event, "Home");
        boolean resizes = arrow != 0 || ((toNarrowest || Events.isKey(event, "End")) && !Events.command(event));
        C column = resizes && Events.within(event, SELECTOR, head) != null ? columnOf(event) : null;
        if (column != null) {
            Events.cancel(event);
            double step =
                    (growsBackward(column) ? -arrow : arrow) * KEY_STEP * (Events.flag(event, "shiftKey") ? 5 : 1);
            resizeByKey(
                    column,
                    arrow != 0 ? Math.floor(widthOf(column) + step + 0.5) : toNarrowest ? 0 : Double.POSITIVE_INFINITY);
        }
    }

    private void pressed(JSObject down) {
        HTMLElement handle = Events.within(down, SELECTOR, head);
        C column = handle == null || Js.number(down, "button") != 0 ? null : columnOf(down);
        if (handle == null || column == null) {
            return;
        }
        Events.cancel(down);
        Dom.focusInPlace(handle);
        whileDown.run();
        startDrag(column, whileDown);
        double width = widthOf(column);
        double growth = (growsBackward(column) == Dom.isRightToLeft(head) ? 1 : -1) / Dom.scaleOf(elements.spacer());
        JSObject window = Dom.windowOf(head);
        whileDown.listen(
                window,
                "pointermove",
                move -> resize(
                        column,
                        Math.floor(width + growth * (Js.number(move, "clientX") - Js.number(down, "clientX")) + 0.5)));
        whileDown.listen(window, "pointercancel", cancel -> whileDown.run());
        whileDown.listen(window, "pointerup", up -> whileDown.run());
        whileDown.listen(window, "keydown", key -> {
            if (Events.isKey(key, "Escape")) {
                whileDown.run();
                resize(column, width);
            }
        });
        // So that the click that ends the drag does not land on a title, and sort.
        Events.capturePointer(handle, down, true);
    }
}

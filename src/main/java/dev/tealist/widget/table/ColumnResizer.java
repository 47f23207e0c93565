package dev.tealist.widget.table;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.engine.Numbers;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import java.util.function.ObjDoubleConsumer;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The handles in a table's titles that resize its columns, by pointer and by keyboard. */
final class ColumnResizer<T> extends Part<T> {
    static final String SELECTOR = "[data-part=resizer]";

    private static final double KEY_STEP = 10;

    private final TableColumns<T> columns;
    private final ColumnScroller<T> scroller;
    private final HTMLElement head;
    private final Cleanup whileDown = new Cleanup();

    ColumnResizer(
            ViewParts<T> view, TableColumns<T> columns, ColumnScroller<T> scroller, HTMLElement head, Cleanup cleanup) {
        super(view);
        this.columns = columns;
        this.scroller = scroller;
        this.head = head;
        cleanup.handle(head, "keydown", this::keyPressed);
        cleanup.handle(head, "pointerdown", this::pressed);
        cleanup.add(whileDown::run);
    }

    HTMLElement create(HTMLElement title) {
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

    void update(HTMLElement handle, TableColumn<T> column) {
        Dom.style(handle, "insetInline", outward(column) < 0 ? "0 auto" : "auto 0");
        handle.setAttribute("aria-label", column.settings.title);
        Dom.setAttribute(handle, "aria-valuemin", column.settings.narrowest());
        Dom.setAttribute(handle, "aria-valuemax", column.settings.widest());
        Dom.setAttribute(handle, "aria-valuenow", Math.floor(widthOf(column) + 0.5));
    }

    private void keyPressed(JSObject event) {
        int arrow = Events.inlineArrow(event, head);
        boolean toNarrowest = Events.isKey(event, "Home");
        HTMLElement handle = Events.within(event, SELECTOR, head);
        if (handle == null
                || (arrow == 0 && !toNarrowest && !Events.isKey(event, "End"))
                || (arrow == 0 && Events.command(event))) {
            return;
        }
        Events.cancel(event);
        TableColumn<T> column = columnOf(event);
        double step = arrow * outward(column) * KEY_STEP * (Events.flag(event, "shiftKey") ? 5 : 1);
        double widest = Double.isNaN(column.settings.maxWidth) ? scroller.size() : column.settings.maxWidth;
        resize(column, arrow != 0 ? widthOf(column) + step : toNarrowest ? 0 : widest);
        passes.flushForInput();
        if (column.displayIndex >= 0 && !passes.isDestroyed()) {
            scroller.revealEnd(column.displayIndex);
        }
    }

    private void pressed(JSObject down) {
        HTMLElement handle = Events.within(down, SELECTOR, head);
        if (handle == null || Js.number(down, "button") != 0) {
            return;
        }
        Events.cancel(down);
        Dom.focusInPlace(handle);
        whileDown.run();
        TableColumn<T> column = columnOf(down);
        column.beingResized = true;
        whileDown.add(() -> column.beingResized = false);
        double width = widthOf(column);
        double growth = outward(column) * (columns.isRightToLeft() ? -1 : 1) / scroller.scale();
        JSObject window = Dom.windowOf(head);
        whileDown.listen(
                window,
                "pointermove",
                move -> resize(column, width + growth * (Js.number(move, "clientX") - Js.number(down, "clientX"))));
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

    private TableColumn<T> columnOf(JSObject event) {
        return columns.at(columns.displayIndexHolding(Events.target(event)));
    }

    private double widthOf(TableColumn<T> column) {
        return columns.track().widthOf(column.displayIndex);
    }

    /** Which way along the text the column's handle goes to widen it. */
    private int outward(TableColumn<T> column) {
        return columns.track().isPinnedAtEnd(column.displayIndex) ? -1 : 1;
    }

    private void resize(TableColumn<T> column, double wanted) {
        passes.flushForInput();
        double width = Numbers.clamp(Math.floor(wanted + 0.5), column.settings.narrowest(), column.settings.widest());
        if (column.displayIndex >= 0 && width != widthOf(column)) {
            columns.resize(column.displayIndex, width);
            passes.request();
            ObjDoubleConsumer<String> listener = ((TableSettings<T>) data.settings()).onColumnResize;
            if (listener != null) {
                listener.accept(column.settings.field, width);
            }
        }
    }
}

package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.page.Cleanup;
import dev.tealist.page.ViewElements;
import dev.tealist.types.Sort;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** The button in a title that sorts by its column. It holds the title's text, if the table writes that, and an arrow. */
public final class SortButton {
    public static final String SELECTOR = "[data-part=sort]";

    private SortButton() {}

    /** A long title is cut short, so that the arrow stays in sight. */
    public static HTMLElement create(ViewElements elements, HTMLElement title) {
        HTMLElement button = elements.createPart(
                title,
                "button",
                "sort",
                "padding:0;border:0;background:none;color:inherit;font:inherit;text-align:inherit;cursor:pointer");
        button.setAttribute("type", "button");
        elements.createPart(
                button,
                "span",
                "title",
                "display:inline-block;max-width:calc(100% - 1em);overflow-x:clip;text-overflow:ellipsis");
        elements.createPart(
                button,
                "span",
                "arrow",
                "display:inline-block;margin-inline-start:.4em;vertical-align:.1em;border:.3em solid #0000;border-top:0;border-bottom:.4em solid");
        return button;
    }

    public static void show(HTMLElement title, @Nullable HTMLElement button, Sort[] sort, String field) {
        int rank = SortOrder.rankOf(sort, field);
        boolean descending = rank >= 0 && sort[rank].descending();
        // ARIA allows one sorted column, so it is the one that counts most.
        Dom.putAttribute(title, "aria-sort", rank != 0 ? null : descending ? "descending" : "ascending");
        if (button != null) {
            HTMLElement arrow = Dom.asElement(button.getLastChild());
            Dom.style(arrow, "opacity", rank < 0 ? "0" : rank == 0 ? "1" : ".5");
            Dom.style(arrow, "transform", descending ? "rotate(180deg)" : "");
        }
    }

    /** Passes on each click in the head, and Shift with a key that presses a button: not every browser tells of Shift in a key's click. */
    public static void listen(HTMLElement head, Cleanup cleanup, Js.Handler onPress) {
        cleanup.handle(head, "click", onPress);
        cleanup.handle(head, "keydown", event -> {
            if (Events.flag(event, "shiftKey")
                    && Events.within(event, SELECTOR, head) != null
                    && (Events.isKey(event, "Enter") || Events.isKey(event, " "))) {
                Events.cancel(event);
                onPress.handle(event);
            }
        });
    }

    /** The cell's padding counts as its button. With {@code isContentTitle} so does the rest of the cell, but for its controls. */
    public static boolean isMeant(JSObject event, HTMLElement cell, boolean isContentTitle) {
        boolean onTitle = isContentTitle
                && !Events.inControl(event, cell)
                && !Events.flag(event, "defaultPrevented")
                && Events.within(event, ColumnResizer.SELECTOR, cell) == null;
        return onTitle || Events.within(event, SELECTOR, cell) != null || Events.target(event) == cell;
    }
}

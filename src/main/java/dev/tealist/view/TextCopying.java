package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A selection of text covers the rows between its ends, whether they are in the page or not. They are rendered for the moment
 * in which the browser copies them.
 */
final class TextCopying<T> extends LayoutPart<T> {
    private final Layout<T> layout;
    private final Cleanup whileCopying = new Cleanup();

    TextCopying(LayoutPart<T> view, Layout<T> layout) {
        super(view);
        this.layout = layout;
        elements.links().add(lifetime, undo -> undo.listen(elements.host().getOwnerDocument(), "copy", this::start));
        lifetime.add(whileCopying);
    }

    private void start(JSObject event) {
        whileCopying.run();
        JSObject range = passes.isDisplayed() && !Events.flag(event, "defaultPrevented")
                ? Dom.selectedRange(elements.window())
                : null;
        IndexRange selected = range == null ? null : rowsIn(range);
        if (range == null || selected == null) {
            return;
        }
        passes.flushForInput();
        whileCopying.requestFrame(whileCopying);
        passes.interrupt(() -> render(selected), whileCopying);
        if (selected.last() - selected.first() == data.count() - 1) {
            selectAgain(range);
        }
        int omitted = selected.last() + 1 - selected.first() - rows.countShown(selected);
        // The event comes to the window once every view in the selection has rendered.
        whileCopying.handle(Dom.windowOf(elements.host()), "copy", same -> amend(same, omitted));
    }

    private void render(IndexRange selected) {
        double elementsInRow = Dom.subtree(elements.window()).getLength() / (1.0 + rows.countShown(rows.range()));
        int limit = Math.min(Math.min(data.settings().copyLimit, layout.showAllColumns(true, whileCopying)), (int)
                (Layout.MAX_ELEMENTS / Math.max(1, elementsInRow)));
        int last = Math.min(selected.last(), data.count() - 1);
        IndexRange inSight = rows.range();
        if (data.items().isRemote()) {
            data.items()
                    .forEachChanged(
                            Change.refresh(selected.first(), last + 1 - selected.first()), index -> rows.keep(index));
            rows.render(inSight.first(), inSight.last());
        } else {
            for (int index = inSight.first(); index <= inSight.last(); index++) {
                rows.keep(index);
            }
            rows.render(selected.first(), selected.first() + Math.min(limit - 1, last - selected.first()));
        }
    }

    /** Where the browser's own copy would not do, the clipboard gets plain text. */
    private void amend(JSObject event, int omitted) {
        String text = textOf(event, Dom.selectionNear(elements.spacer()));
        String safe = layout.guardCopy(text);
        if (omitted > 0 || !Js.sameText(safe, text)) {
            Events.copy(event, safe, omitted > 0 ? data.settings().omittedText(omitted) : "");
        }
    }

    /** An end that is outside the rows in the page is beyond those that are not in the page too. */
    private @Nullable IndexRange rowsIn(JSObject range) {
        HTMLElement window = elements.window();
        if (!Dom.selects(range, window) || !isSelectable(Dom.computedStyle(window))) {
            return null;
        }
        int first = -1;
        int last = -1;
        for (Row<T> row = list.first(); row != null; row = row.next) {
            if (row.index >= 0 && row.element != null && Dom.selects(range, row.element.node())) {
                first = first < 0 ? row.index : first;
                last = row.index;
            }
        }
        boolean startsInside = Dom.contains(window, Js.get(range, "startContainer"));
        boolean endsInside = Dom.contains(window, Js.get(range, "endContainer"));
        // A triple click on what comes before the rows selects up to the start of the first.
        boolean onlyTouches = !startsInside && endsInside && first == last && Js.number(range, "endOffset") == 0;
        return first < 0 || onlyTouches
                ? null
                : new IndexRange(startsInside ? first : 0, endsInside ? last : data.count() - 1);
    }

    /** After Select All, WebKit ends the selection at whichever row is last in the page. So it is set again for the copy, and after it. */
    @JSBody(
            params = "range",
            script =
                    "var f = range.setEnd.bind(range, range.endContainer, range.endOffset); f(); requestAnimationFrame(f);")
    private static native void selectAgain(JSObject range);

    @JSBody(params = "style", script = "return (style.userSelect || style.webkitUserSelect) !== 'none';")
    private static native boolean isSelectable(JSObject style);

    /** Another view may have amended it already. */
    @JSBody(
            params = {"event", "selection"},
            script = "return event.clipboardData.getData('text/plain') || String(selection);")
    private static native String textOf(JSObject event, JSObject selection);
}

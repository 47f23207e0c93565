package dev.tealist.view;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.ViewElements;
import dev.tealist.rows.RenderedRows;
import dev.tealist.spi.Data;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * A selection of text covers the rows between its ends, whether they are in the page or not. They are rendered for the moment
 * in which the browser copies them. A selection that could not be copied whole is cut short, so that it does not look whole.
 */
final class TextCopying<T> extends Plugin<T> {
    private final Data<T> data;
    private final ViewElements elements;
    private final RenderedRows<T> rows;
    private final Layout<T> layout;
    private final PassScheduler scheduler;
    private final Cleanup listeners = new Cleanup();
    private final Cleanup whileCopying = new Cleanup();

    /** The rows that are being copied. */
    private @Nullable IndexRange copied;

    /** The row at which the selection has been cut, or -1. */
    private int cutRow = -1;

    TextCopying(LayoutParts<T> parts, Layout<T> layout, PassScheduler scheduler) {
        super(Rank.TEXT_COPYING);
        this.layout = layout;
        this.scheduler = scheduler;
        data = parts.view().data();
        elements = parts.view().elements();
        rows = parts.rows();
        JSObject document = elements.host().getOwnerDocument();
        elements.links().add(listeners, undo -> {
            undo.listen(document, "selectionchange", event -> cutIfTooLong());
            undo.listen(document, "copy", event -> start());
        });
    }

    /** While it is, {@link #run} takes the place of the pass. */
    boolean isActive() {
        return copied != null;
    }

    /** Nothing is measured or moved, as all is put back before the next paint. */
    void run() {
        for (int index = rows.range().first(); index <= rows.range().last() && copied != null; index++) {
            if (!copied.contains(index)) {
                rows.keep(index);
            }
        }
        if (copied != null) {
            rows.render(copied.first(), Math.min(copied.last(), data.count() - 1));
        }
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        cutRow = cutRow < 0 ? cutRow : change.newIndex(cutRow);
    }

    @Override
    public void beforeLayout(Update update) {
        rows.keep(cutRow);
    }

    @Override
    public void destroy() {
        listeners.run();
        whileCopying.run();
    }

    private void start() {
        cutIfTooLong();
        IndexRange selected = isActive() ? null : selectedRows();
        if (selected == null) {
            return;
        }
        scheduler.flushForInput();
        boolean hasGaps = selected.first() < rows.range().first()
                || selected.last() > rows.range().last();
        if (layout.prepareCopy(whileCopying) || hasGaps) {
            copied = selected;
            whileCopying.requestFrame(this::end);
            scheduler.runNow();
        }
    }

    private void end() {
        copied = null;
        whileCopying.run();
        scheduler.request();
        scheduler.flushForInput();
    }

    /** The selection's anchor stays, and its other end moves back to the last row that can be copied. */
    private void cutIfTooLong() {
        IndexRange selected = isActive() ? null : selectedRows();
        if (selected == null) {
            cutRow = isActive() ? cutRow : -1;
            return;
        }
        JSObject selection = Dom.selectionNear(elements.spacer());
        boolean forward = isForward(selection);
        int step = forward ? 1 : -1;
        int from = forward ? selected.first() : selected.last();
        int length = selected.last() + 1 - selected.first();
        int most = Math.min(
                length,
                Math.max(
                        layout.mostRowsToCopy(),
                        rows.range().last() + 1 - rows.range().first()));
        int whole = 0;
        while (whole < most && data.items().get(from + step * whole) != null) {
            whole++;
        }
        int last = whole == 0 ? -1 : from + step * (whole - 1);
        // A browser may move an end that has been cut on to the start of the next row.
        if (whole == length || (whole == length - 1 && last >= 0 && last == cutRow)) {
            return;
        }
        cutRow = last;
        scheduler.request();
        scheduler.flushForInput();
        HTMLElement edge = last < 0 ? null : rows.elementAt(last);
        if (edge != null) {
            extend(selection, edge, forward);
        } else if (Dom.contains(elements.spacer(), Js.get(selection, "anchorNode"))) {
            Dom.clearSelection(selection);
        } else {
            extend(selection, elements.spacer(), !forward);
        }
    }

    /** An end that is outside the rows in the page is beyond those that are not in the page too. */
    private @Nullable IndexRange selectedRows() {
        HTMLElement window = elements.window();
        JSObject range = scheduler.isDisplayed() ? Dom.selectedRange(window) : null;
        if (range == null || !Dom.selects(range, window) || !isSelectable(Dom.computedStyle(window))) {
            return null;
        }
        int first = -1;
        int last = -1;
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (row.index() >= 0
                    && row.element() != null
                    && Dom.selects(range, row.element().node())) {
                first = first < 0 ? row.index() : first;
                last = row.index();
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

    @JSBody(params = "style", script = "return (style.userSelect || style.webkitUserSelect) !== 'none';")
    private static native boolean isSelectable(JSObject style);

    @JSBody(
            params = "s",
            script =
                    "var range = s.getRangeAt(0); return s.anchorNode === range.startContainer && s.anchorOffset === range.startOffset;")
    private static native boolean isForward(JSObject s);

    @JSBody(
            params = {"s", "e", "toItsEnd"},
            script = "s.extend(e, toItsEnd ? e.childNodes.length : 0);")
    private static native void extend(JSObject s, HTMLElement e, boolean toItsEnd);
}

package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.data.Change;
import dev.tealist.engine.Destination;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.types.Align;
import dev.tealist.view.View;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The row that the keyboard is on. It is the view's one tab stop, and has the real focus while the view does. Keys
 * that go to anything inside a row are left alone.
 */
public abstract class RovingFocus<T> extends Plugin<T> {
    public final Cleanup undo = new Cleanup();

    /** -1 until the reader has been in the view. */
    public int index = -1;

    private boolean wantsFocus;
    private boolean destroyed;

    public RovingFocus(View<T> view) {
        super(view);
        HTMLElement host = view.host();
        undo.setAttribute(host, "tabindex", "-1");
        undo.handle(host, "keydown", event -> {
            int row = view.indexOfNode(Events.target(event));
            boolean ours = Events.target(event) == host || (row >= 0 && Events.target(event) == view.elementAt(row));
            if (ours
                    && view.items.size() > 0
                    && !Events.flag(event, "defaultPrevented")
                    && keyPressed(event, row < 0 ? tabStop() : row)) {
                Events.cancel(event);
            }
        });
        undo.listen(view.skeleton.spacer, "focusin", event -> {
            int row = view.indexOfNode(Events.target(event));
            index = row < 0 || wantsFocus ? index : row;
        });
    }

    /** True if the key was for it. */
    public abstract boolean keyPressed(JSObject event, int row);

    /** The row that takes over when the cursor's own has gone. It may be outside the data. */
    public int successor(Change change) {
        return change.added > 0 ? Math.min(index, change.start + change.added - 1) : change.start;
    }

    /** Focuses a row, and scrolls as little as it takes to show it. */
    public final void goTo(int row) {
        focus(row);
        reveal(row);
    }

    public final void reveal(int row) {
        ScrollRequest trip = new ScrollRequest();
        trip.align = Align.NEAREST;
        view.travel.start(Destination.row(row, trip.align, 0), trip);
    }

    public final void focus(int row) {
        index = row;
        wantsFocus = true;
        view.invalidate();
    }

    @Override
    public void beforeChange(Change change) {
        if (index >= 0) {
            int moved = change.newIndex(index);
            HTMLElement element = moved == Change.GONE ? view.elementAt(index) : null;
            wantsFocus |= element != null && Dom.contains(element, Dom.focusedNear(element));
            index = moved == Change.GONE ? Math.min(Math.max(0, successor(change)), view.items.size() - 1) : moved;
        }
    }

    @Override
    public void keepRows() {
        view.rows.keep(index);
    }

    @Override
    public void decorate() {
        int stop = tabStop();
        for (Row<T> row = view.rows.list.first(); row != null && !destroyed; row = row.next) {
            int tabIndex = row.index == stop ? 0 : -1;
            if (row.cell != null && row.cell.tabIndex != tabIndex) {
                row.cell.tabIndex = tabIndex;
                Dom.setAttribute(row.cell.element, "tabindex", tabIndex);
            }
        }
    }

    @Override
    public void afterPass() {
        HTMLElement element = wantsFocus ? view.elementAt(index) : null;
        // A row whose page is still to come will get another element.
        Row<T> row = element == null ? null : view.rows.list.at(index);
        wantsFocus = row != null && row.isPlaceholder();
        if (element != null) {
            Dom.focusInPlace(element);
        }
    }

    @Override
    public void destroy() {
        destroyed = true;
        undo.run();
        view.rows.dropSpares();
        for (Row<T> row = view.rows.list.first(); row != null; row = row.next) {
            if (row.cell != null) {
                row.cell.tabIndex = 1;
                row.cell.element.removeAttribute("tabindex");
            }
        }
    }

    private int tabStop() {
        if (index >= 0) {
            return index;
        }
        int reader = view.navigator.destination == null
                ? view.navigator.anchor().index()
                : view.navigator.destination.index();
        return Math.max(view.rows.first, Math.min(reader, view.rows.last));
    }
}

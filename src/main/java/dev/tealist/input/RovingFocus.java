package dev.tealist.input;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Events;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Data;
import dev.tealist.spi.Geometry;
import dev.tealist.spi.Passes;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.spi.Scrolling;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Align;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The row that the keyboard is on. It is the view's one tab stop, and has the real focus while the view does. Keys
 * that go to anything inside a row are left alone.
 */
public abstract class RovingFocus<T> extends Plugin<T> {
    protected final Data<T> data;
    protected final Geometry geometry;
    protected final ViewElements elements;
    protected final RowAccess<T> rows;
    private final Scrolling scrolling;
    protected final Passes passes;
    protected final Cleanup cleanup = new Cleanup();

    private int index = -1;

    private boolean wantsFocus;

    protected RovingFocus(ViewParts<T> view) {
        super(Rank.FOCUS);
        data = view.data();
        geometry = view.geometry();
        elements = view.elements();
        rows = view.rows();
        scrolling = view.scrolling();
        passes = view.passes();
        HTMLElement host = elements.host();
        cleanup.setAttribute(host, "tabindex", "-1");
        cleanup.handle(host, "keydown", event -> {
            int row = rows.indexOfNode(Events.target(event));
            boolean ours = Events.target(event) == host || (row >= 0 && Events.target(event) == rows.elementAt(row));
            if (ours
                    && data.count() > 0
                    && !Events.flag(event, "defaultPrevented")
                    && keyPressed(event, row < 0 ? tabStop() : row)) {
                Events.cancel(event);
            }
        });
        cleanup.listen(elements.spacer(), "focusin", event -> {
            int row = rows.indexOfNode(Events.target(event));
            index = row < 0 || wantsFocus ? index : row;
        });
    }

    /** True if the key was for it. */
    public abstract boolean keyPressed(JSObject event, int row);

    /** The row that takes over when the focused one has gone. It may be outside the data. */
    public int successor(Change change) {
        return change.added > 0 ? Math.min(index, change.start + change.added - 1) : change.start;
    }

    /** Whether the row is selected. Until the user has been in the view, the first such row in sight is its tab stop. */
    public abstract boolean isSelected(int row);

    /** The selection has been set by code, and so says again where Tab enters the view. */
    public final void forgetPlace() {
        if (!wantsFocus && !Dom.contains(elements.host(), Dom.focusedNear(elements.host()))) {
            index = -1;
        }
    }

    /** Focuses a row, and scrolls as little as it takes to show it. */
    public final void goTo(int row) {
        focusRow(row);
        reveal(row);
    }

    public final void reveal(int row) {
        ScrollRequest request = new ScrollRequest();
        request.align = Align.NEAREST;
        scrolling.scrollTo(request.toRow(row), request);
    }

    public final void focusRow(int row) {
        index = row;
        wantsFocus = true;
        passes.request();
    }

    @Override
    public void followEdit(Change change, @Nullable Items<T> old) {
        if (index >= 0) {
            int moved = change.newIndex(index);
            HTMLElement element = moved == Change.GONE ? rows.elementAt(index) : null;
            wantsFocus |= element != null && Dom.contains(element, Dom.focusedNear(element));
            index = moved == Change.GONE ? Math.min(Math.max(0, successor(change)), data.count() - 1) : moved;
        }
    }

    @Override
    public void beforeLayout(Update update) {
        rows.keep(index);
    }

    @Override
    public void decorateRows() {
        int stop = tabStop();
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (row.element() != null) {
                row.element().setTabIndex(row.index() == stop ? 0 : -1);
            }
        }
    }

    @Override
    public void afterPass(Update update) {
        HTMLElement element = wantsFocus ? rows.elementAt(index) : null;
        // A row whose page is still to come will get another element.
        Row<T> row = element == null ? null : rows.at(index);
        wantsFocus = row != null && row.isPlaceholder();
        if (element != null) {
            Dom.focusInPlace(element);
        }
    }

    @Override
    public void destroy() {

        cleanup.run();
        rows.dropSpares();
        for (Row<T> row = rows.first(); row != null; row = row.next()) {
            if (row.element() != null) {
                row.element().removeTabIndex();
            }
        }
    }

    /** -1 until the user has been in the view. */
    public int index() {
        return index;
    }

    private int tabStop() {
        if (index >= 0) {
            return index;
        }
        for (int row = rows.range().first(); row <= Math.min(rows.range().last(), data.count() - 1); row++) {
            if (row >= scrolling.baseIndex() && isSelected(row)) {
                return row;
            }
        }
        return Math.max(
                rows.range().first(),
                Math.min(scrolling.baseIndex(), rows.range().last()));
    }
}

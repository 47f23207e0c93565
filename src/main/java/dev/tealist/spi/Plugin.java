package dev.tealist.spi;

import dev.tealist.data.Change;
import dev.tealist.engine.Baseline;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** An optional feature of a view. The view calls these hooks at fixed moments, and knows nothing else about it. */
public abstract class Plugin<T> {
    private final int rank;

    /** The rank is one of the constants of {@link Rank}. */
    protected Plugin(int rank) {
        this.rank = rank;
    }

    public final int rank() {
        return rank;
    }

    /** The settings have changed, and the view's elements are being updated to match. */
    public void updateElements() {}

    /** The data is about to be replaced as a whole. */
    public void beforeReplace() {}

    /** Items are about to be replaced, removed or moved. They still have their old indexes. */
    public void beforeRearranging() {}

    /** The items have changed. The rows and the anchor are about to follow them. */
    public void beforeChange(Change change) {}

    /** The rows and the anchor have followed the items. The user's functions may be called now. */
    public void afterChange(Change change) {}

    /** The next change adds a page that a loader has fetched at this edge, as opposed to live rows. */
    public void beforeLoadedRows(boolean atEnd) {}

    /** May add to the sizes that rows which have not been measured are taken to have. */
    public Baseline adjustEstimates(Baseline baseline) {
        return baseline;
    }

    /** The user has scrolled. */
    public void userScrolled(boolean forward) {}

    /** May set the scroll destination, and returns true if it did. It is called before a layout and after it. */
    public boolean chooseDestination() {
        return false;
    }

    /** Whether more rows may still be loaded, so that it is too early to show the empty notice. */
    public boolean expectsRows() {
        return false;
    }

    /** Whether the data goes on beyond one of its edges, so that its true length is not known. */
    public boolean hasMoreToLoad() {
        return false;
    }

    /** May call {@link RowAccess#keep} for rows that must stay in the DOM outside the rendered range. */
    public void keepRows() {}

    /** Whether new rows should be placeholders for now, even if their items are there. */
    public boolean defersRendering() {
        return false;
    }

    /** An element to show in place of the item at this index, or null to leave that to another plugin. */
    public @Nullable RowElement<T> createPlaceholder(int index) {
        return null;
    }

    /**
     * An element that a framework has hydrated, for the view to use in place of a new one: this row's own, or with a
     * {@code part} that of the table's cell with this field, or of a tree's {@code "content"}.
     */
    public @Nullable HTMLElement takeServedElement(int index, @Nullable String part) {
        return null;
    }

    /** May take the element of a row that is leaving. If it returns true, it must release and remove the element. */
    public boolean adopt(Row<T> row, RowElement<T> element) {
        return false;
    }

    /** The rows have their elements, and are about to be put in order and rendered. */
    public void decorate() {}

    /** How many pixels at the viewport's start it covers when this row is scrolled there. */
    public double coverAt(int index) {
        return 0;
    }

    /** Whether the rows must be placed without a transform. */
    public boolean avoidsTransform() {
        return false;
    }

    /** Whether it is scrolling to the end, so that the view should report being there already. */
    public boolean isHeadingForEnd() {
        return false;
    }

    /** The layout is done, and the window is about to be moved. */
    public void place(double position) {}

    /** The pass is over. The user's listeners may be called now. */
    public void afterPass() {}

    public void destroy() {}
}

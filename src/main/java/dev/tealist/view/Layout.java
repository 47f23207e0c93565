package dev.tealist.view;

import dev.tealist.browser.Events;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import dev.tealist.spi.Editor;
import dev.tealist.spi.RowLayout;
import dev.tealist.spi.SettingsChange;
import dev.tealist.spi.Update;
import org.teavm.jso.dom.html.HTMLElement;

/** Decides what kind of view it is: its elements, their roles, and how they are measured. The default is a list. */
public abstract class Layout<T> extends LayoutPart<T> implements RowLayout<T> {
    /** The roles that may tell their position among their siblings. */
    private static final String IN_A_SET = "[role=article],[role*=item],[role=option],[role=radio],[role=tab]";

    /** About how many elements may be made for a print or a copy. */
    protected static final int MAX_ELEMENTS = 200_000;

    protected Layout(LayoutParts<T> parts) {
        super(parts.core());
    }

    /** The editor that the API and the plugins change the data with. A layout may wrap the plain one. */
    public Editor<T> editor(Editor<T> plain) {
        return plain;
    }

    /** The view has a new, empty window. */
    public abstract void build();

    /** The settings have changed. The DOM must not be touched until {@link #updateElements}. */
    public void settingsChanged() {}

    /** The elements around the rows are being made to match new settings. */
    public void updateElements(SettingsChange change) {}

    /** Called once in a pass, when the scroller has been read. */
    public void beforeLayout(Update update) {}

    /**
     * The rows are about to be laid out, perhaps not for the first time in this pass. Unless it is
     * {@code full}, nothing has happened but scrolling.
     * Returns true if it has changed something that the viewport must be measured again for.
     */
    public boolean fit(boolean full) {
        return false;
    }

    /** The application is about to read offsets, also of rows that are far from the viewport. */
    public void completeOffsets() {}

    /** The rows and the scrollbar are final. */
    public void afterLayout() {}

    /** Whether a wide row makes the scrollable area wide. */
    public boolean takesWidthFromRows() {
        return true;
    }

    /** Takes its own elements out of their special places for printing, until {@code cleanup} runs. */
    public void putInPlainFlow(Cleanup cleanup) {}

    /** Has all of a row in the page until {@code undo} runs. Returns how many such rows the page can bear. */
    public int showAllColumns(boolean forCopy, Cleanup undo) {
        return Integer.MAX_VALUE;
    }

    /** Makes selected text safe to paste. */
    public String guardCopy(String text) {
        return text;
    }

    /** Whether the scroller has moved across the axis in a way that needs a pass. */
    public boolean hasScrolledAcross() {
        return false;
    }

    /** Has the window start this far into the spacer. */
    public void moveWindow(double offset, boolean avoidTransform) {
        elements.moveWindow(offset, viewport.pixelRatio, avoidTransform);
    }

    /** Returns how far from the viewport's start the window must start. */
    public double placeRows(double position) {
        return offscreen.place(position);
    }

    @Override
    public void estimate() {
        sizes.setGap(data.settings().gap);
        sizes.setBaseline(estimates.baseline());
    }

    @Override
    public HTMLElement contentOf(HTMLElement element, boolean isHeader) {
        return element;
    }

    @Override
    public void fill(RowElement<T> element, T item, int index) {
        data.settings().render.render(element.node(), item, index);
    }

    @Override
    public void label(RowElement<T> element, int index) {
        if (elements.hasOwnRoles() || Events.matches(element.node(), IN_A_SET)) {
            element.setPosition(index, slots.loader.hasMore() ? -1 : data.count(), elements.windowIs("ol"));
        } else {
            element.setIndex(index);
        }
    }

    @Override
    public void styleRows() {
        measurer.fixSizes(list.first());
    }

    @Override
    public boolean measure() {
        return measurer.measure(list.first());
    }

    @Override
    public double roomOf(Row<T> row) {
        return row.extent + data.settings().gap;
    }
}

package dev.tealist.spi;

import dev.tealist.browser.Observer;
import dev.tealist.data.Change;
import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** What makes a view a list, a grid, a table or a tree, as far as the rows, the scroll code and the plugins need to know. */
public interface RowLayout<T> {

    /** Tells the size index what to assume about rows that have not been measured. */
    void estimate();

    /** Given the new element of a group header or a placeholder, returns the element that its content goes in. */
    HTMLElement contentOf(HTMLElement element, boolean isHeader);

    /** Renders an item. */
    void fill(RowElement<T> element, T item, int index);

    /** Tells assistive technology where the row is. It is called for every row whenever any has changed. */
    void label(RowElement<T> element, int index);

    /** The items have changed, and the rows are about to follow them. */
    default void followEdit(Change change) {}

    /** The rows of a batch have their elements, and are about to be rendered. */
    default void beforeRender() {}

    /** Writes the sizes that rows are set to. It comes before {@link #measure}, which only reads. */
    void styleRows();

    /** Takes back the styles that it has given a row or a header. False if the element cannot serve other settings. */
    default boolean unstyle(RowElement<T> element) {
        return false;
    }

    /** Records the sizes of the rows that need measuring. True if any has changed. */
    boolean measure();

    /** Whether the rows stand one after another, so that the window is as long as they are together. */
    default boolean hasRowsInFlow() {
        return true;
    }

    /** Whether it can fill a row again and leave one part of it alone, as a table can with a cell. */
    default boolean fillsInParts() {
        return false;
    }

    /** The size of an element of its own that sticks at that end of the spacer, such as a table's head. */
    default double measureInset(boolean atEnd) {
        return 0;
    }

    /** The size of what it has in the spacer before the element that sticks at the start, such as a table's caption. */
    default double measureLead() {
        return 0;
    }

    /** Adds those elements to the observer. */
    default void observeInsets(Observer sizes) {}

    /** How much room the row takes in the window's flow. */
    double roomOf(Row<T> row);

    /** How many ancestors a tree's row has. */
    default int depthOf(int index) {
        return 0;
    }

    /** The places of a table's columns that belong in the page. */
    default int @Nullable [] shownColumns() {
        return null;
    }
}

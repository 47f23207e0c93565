package dev.tealist.spi;

import dev.tealist.page.Row;
import dev.tealist.page.RowElement;
import org.teavm.jso.dom.html.HTMLElement;

/** The plugin that makes a view a list, a grid, a table or a tree. These are the hooks that rendering needs. */
public abstract class RowLayout<T> extends Plugin<T> {
    protected RowLayout() {
        super(Rank.LAYOUT);
    }

    /** Tells the size index what to assume about rows that have not been measured. */
    public abstract void estimate();

    /** Given the new element of a group header or a placeholder, returns the element that its content goes in. */
    public abstract HTMLElement contentOf(HTMLElement element, boolean isHeader);

    /** Renders an item. */
    public abstract void fill(RowElement<T> element, T item, int index);

    /** Tells assistive technology where the row is. It is called for every row whenever any has changed. */
    public abstract void label(RowElement<T> element, int index);

    /** Records the sizes of the rows that need measuring. True if any has changed. */
    public abstract boolean measure();

    /** Whether the rows stand one after another, so that the window is as long as they are together. */
    public boolean hasRowsInFlow() {
        return true;
    }

    /** Whether it can fill a row again and leave one part of it alone, as a table can with a cell. */
    public boolean fillsInParts() {
        return false;
    }

    /** How much room the row takes in the window's flow. */
    public abstract double roomOf(Row<T> row);
}

package dev.tealist.spi;

import dev.tealist.page.Row;
import dev.tealist.types.IndexRange;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Whoever makes the rows' elements, puts them in order and removes them: the view itself, or a framework. Either way the
 * view decides which rows there are, and measures and places them.
 */
public interface RowOwner<T> {
    /** Takes in what has happened to the elements since the last pass. True if anything has. */
    default boolean catchUp() {
        return false;
    }

    /**
     * Gives an element to each row of the range and to each other row that {@code isKept}, and drops the rest. Returns the
     * range, or if it {@link #isPending}, the run of rows that are in the page instead.
     */
    default IndexRange provide(IndexRange range, Predicate<Row<T>> isKept) {
        return range;
    }

    /** The plugins have given the rows their headers. */
    default void arrange() {}

    /** Drops the elements that wait to be reused. */
    default void dropSpares() {}

    /** Whether the rows that were last asked for could not be rendered yet. A pass follows when they have been. */
    default boolean isPending() {
        return false;
    }

    /** The header that a framework has rendered before this row. */
    default @Nullable HTMLElement headerOf(Row<T> row) {
        return null;
    }

    /** Releases every row. None of their elements is used again. */
    default void clear() {}
}

package dev.tealist.page;

import dev.tealist.data.Change;
import dev.tealist.types.IndexRange;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Rows in order of index. They are linked, and a cursor makes adding them in order O(1) each. */
public final class RowList<T> {
    private final Row<T> head = new Row<>(-1);
    private Row<T> cursor = head;

    public @Nullable Row<T> first() {
        return head.next;
    }

    /** The row with this index, which is added if there is none. The list must be in order. */
    public Row<T> ensure(int index) {
        Row<T> found = seek(index).next;
        return found != null && found.index == index ? found : add(new Row<>(index));
    }

    /** It does not rely on the order, which a change of data upsets until the next pass. */
    public @Nullable Row<T> at(int index) {
        Row<T> row = first();
        while (row != null && row.index != index) {
            row = row.next;
        }
        return row;
    }

    public Row<T> add(Row<T> row) {
        Row<T> before = seek(row.index);
        row.next = before.next;
        before.next = row;
        return row;
    }

    public void forEachElement(Consumer<RowElement<T>> action) {
        for (Row<T> row = first(); row != null; row = row.next) {
            if (row.element != null) {
                action.accept(row.element);
            }
        }
    }

    /** Puts the rows that stay in order, and returns the first of a chain of the others, in their old order. */
    public @Nullable Row<T> retain(Predicate<Row<T>> stays) {
        Row<T> leaving = new Row<>(Change.GONE);
        Row<T> lastLeaving = leaving;
        Row<T> row = first();
        head.next = null;
        cursor = head;
        for (Row<T> next; row != null; row = next) {
            next = row.next;
            row.next = null;
            if (stays.test(row)) {
                add(row);
            } else {
                lastLeaving.next = row;
                lastLeaving = row;
            }
        }
        return leaving.next;
    }

    /** Has a row for each index of the range, and besides only those that are kept. Returns the others, as {@link #retain} does. */
    public @Nullable Row<T> cover(IndexRange range, Predicate<Row<T>> isKept) {
        Row<T> leaving = retain(row -> row.index >= 0 && (range.contains(row.index) || isKept.test(row)));
        for (int index = range.first(); index <= range.last(); index++) {
            ensure(index);
        }
        return leaving;
    }

    public @Nullable Row<T> find(Predicate<Row<T>> matches) {
        Row<T> row = first();
        while (row != null && !matches.test(row)) {
            row = row.next;
        }
        return row;
    }

    /** The row whose element is or contains this node. */
    public @Nullable Row<T> containing(@Nullable JSObject node) {
        return find(row -> row.contains(node));
    }

    public void measureAllAgain() {
        for (Row<T> row = first(); row != null; row = row.next) {
            row.measureAgain();
        }
    }

    private Row<T> seek(int index) {
        if (cursor.index >= index) {
            cursor = head;
        }
        for (Row<T> next = cursor.next; next != null && next.index < index; next = next.next) {
            cursor = next;
        }
        return cursor;
    }
}

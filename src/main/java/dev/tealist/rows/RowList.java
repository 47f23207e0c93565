package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.page.Row;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Rows in order of index. They are linked, and a cursor makes adding them in order O(1) each. */
public final class RowList<T> {
    private final Row<T> head = new Row<>(-1);
    private Row<T> cursor = head;

    @Nullable
    public Row<T> first() {
        return head.next;
    }

    /** Empties the list, and returns the chain that was in it. */
    @Nullable
    public Row<T> takeAll() {
        Row<T> first = head.next;
        head.next = null;
        cursor = head;
        return first;
    }

    public void add(Row<T> row) {
        Row<T> before = seek(row.index);
        row.next = before.next;
        before.next = row;
    }

    /** Adds a row with this index unless there is one. */
    public void ensure(int index) {
        Row<T> found = seek(index).next;
        if (found == null || found.index != index) {
            add(new Row<>(index));
        }
    }

    /** It does not rely on the order, which a change of data upsets until the next pass. */
    @Nullable
    public Row<T> at(int index) {
        Row<T> row = first();
        while (row != null && row.index != index) {
            row = row.next;
        }
        return row;
    }

    @Nullable
    public Row<T> holding(@Nullable JSObject node) {
        Row<T> row = first();
        while (row != null && (row.cell == null || !Dom.contains(row.cell.element, node))) {
            row = row.next;
        }
        return row;
    }

    private Row<T> seek(int index) {
        if (cursor.index >= index) {
            cursor = head;
        }
        while (cursor.next != null && cursor.next.index < index) {
            cursor = cursor.next;
        }
        return cursor;
    }
}

package dev.tealist.rows;

import dev.tealist.browser.Dom;
import dev.tealist.page.RowElement;
import org.jspecify.annotations.Nullable;

/**
 * Cells that show nothing. One that is given back stays in the page until the end of the batch, and they are handed
 * out in the order they came, so when a jump replaces every row no element has to move.
 */
public final class ElementPool<T> {
    /** More than a jump frees on a large screen. It bounds the memory where kinds never repeat. */
    private static final int MAX_SPARE = 128;

    private final SizeWatcher watcher;
    private @Nullable RowElement<T> first;

    /** The last of those given back in this batch, which go before the older ones. */
    private @Nullable RowElement<T> lastGiven;

    public ElementPool(SizeWatcher watcher) {
        this.watcher = watcher;
    }

    public void giveBack(RowElement<T> cell) {
        if (lastGiven == null) {
            cell.next = first;
            first = cell;
        } else {
            cell.next = lastGiven.next;
            lastGiven.next = cell;
        }
        lastGiven = cell;
    }

    @Nullable
    public RowElement<T> take(Object kind) {
        RowElement<T> before = null;
        for (RowElement<T> cell = first; cell != null; before = cell, cell = cell.next) {
            if (cell.kind.equals(kind)) {
                if (before == null) {
                    first = cell.next;
                } else {
                    before.next = cell.next;
                }
                if (cell == lastGiven) {
                    lastGiven = before;
                }
                return cell;
            }
        }
        return null;
    }

    /** Takes the cells that were not reused out of the page, and drops them unless they may be. */
    public void endBatch(boolean keep) {
        int kept = 0;
        for (RowElement<T> cell = first, next; cell != null; cell = next) {
            next = cell.next;
            if (lastGiven != null) {
                watcher.unobserve(cell);
                Dom.remove(cell.element);
                lastGiven = cell == lastGiven ? null : lastGiven;
            }
            if (++kept == MAX_SPARE) {
                cell.next = null;
            }
        }
        if (!keep) {
            first = null;
        }
    }
}

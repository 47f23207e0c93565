package dev.tealist.dom;

import dev.tealist.browser.Dom;
import org.jspecify.annotations.Nullable;

/**
 * Cells that show nothing. One that is given back stays in the page until the end of the batch, and they are handed
 * out in the order they came, so when a jump replaces every row no element has to move.
 */
final class CellPool<T> {
    /** More than a jump frees on a large screen. It bounds the memory where kinds never repeat. */
    private static final int MAX_SPARE = 128;

    private final SizeWatcher watcher;
    private @Nullable Cell<T> first;

    /** The last of those given back in this batch, which go before the older ones. */
    private @Nullable Cell<T> lastGiven;

    CellPool(SizeWatcher watcher) {
        this.watcher = watcher;
    }

    void giveBack(Cell<T> cell) {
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
    Cell<T> take(Object kind) {
        Cell<T> before = null;
        for (Cell<T> cell = first; cell != null; before = cell, cell = cell.next) {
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
    void endBatch(boolean keep) {
        int kept = 0;
        for (Cell<T> cell = first, next; cell != null; cell = next) {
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

package dev.tealist.widget.headless;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Remembers the key of the anchor's item, to find that item again when a virtualizer is given a new count. */
final class AnchorKey {
    /** An item that has moved further than this, and not by the change in the count, is not looked for. */
    private static final int MAX_SEARCH = 1 << 20;

    private final @Nullable IntFunction<Object> keyAt;
    private @Nullable Object key;
    private @Nullable Object nextKey;
    private int index;

    AnchorKey(@Nullable IntFunction<Object> keyAt) {
        this.keyAt = keyAt;
    }

    /** The index is -1 if there are no items. */
    void remember(int anchor, int count) {
        nextKey = keyAt == null || anchor < 0 || anchor + 1 >= count ? null : keyAt.apply(anchor + 1);
        index = anchor;
        key = keyAt == null || anchor < 0 ? null : keyAt.apply(anchor);
    }

    /** How far the item has moved in the new data, or 0 if it is not there. */
    int shift(int oldCount, int count) {
        if (key == null || isAt(0, count)) {
            return 0;
        }
        if (isAt(count - oldCount, count)) {
            return count - oldCount;
        }
        for (int distance = 1; distance < Math.min(MAX_SEARCH, Math.max(count, oldCount)); distance++) {
            if (isAt(distance, count)) {
                return distance;
            }
            if (isAt(-distance, count)) {
                return -distance;
            }
        }
        return 0;
    }

    /** Whether an item that has moved this far has done so by a new order, and not along with the rest. */
    boolean hasLeftNeighbours(int shift, int oldCount, int count) {
        boolean hasSameNext = keyAt != null
                && index + shift + 1 < count
                && keyAt.apply(index + shift + 1).equals(nextKey);
        return shift > count - oldCount && (count <= oldCount || !hasSameNext);
    }

    private boolean isAt(int shift, int count) {
        return shift >= -index
                && shift < count - index
                && keyAt != null
                && keyAt.apply(index + shift).equals(key);
    }
}

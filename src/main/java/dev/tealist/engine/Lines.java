package dev.tealist.engine;

import dev.tealist.data.Change;
import java.util.function.IntConsumer;

/** How items stand across the scroll axis. Here each has a line to itself, as in a list. */
public class Lines {
    protected final SizeIndex sizes;

    private int columns = 1;

    public Lines(SizeIndex sizes) {
        this.sizes = sizes;
    }

    /** The first item of this item's line. */
    public int startOf(int index) {
        return index;
    }

    public int endOf(int index) {
        return index;
    }

    /** From where the item's place starts to where it ends. */
    public double extentOf(int index) {
        return sizes.sizeOf(index);
    }

    /** The item before (-1) or after (1) this one along the axis, in its column. At an end it is the same item. */
    public int inLineWith(int index, int direction) {
        int next = direction < 0 ? startOf(index) - 1 : endOf(index) + 1;
        if (next < 0 || next >= sizes.count()) {
            return index;
        }
        return startOf(next) + Math.min(index - startOf(index), endOf(next) - startOf(next));
    }

    /** Like {@link #inLineWith}, across the axis. */
    public int beside(int index, int direction) {
        return Math.max(0, Math.min(sizes.count() - 1, index + direction));
    }

    /** Names the items of which something has been learnt, which should follow them through a change. */
    public void forEachKnown(IntConsumer action) {
        sizes.forEachKnown(action);
    }

    /** The first item that ends after this offset. */
    int firstPast(double offset) {
        return sizes.indexAt(offset + sizes.gap());
    }

    /** The last item that starts before this offset. */
    int lastBefore(double offset) {
        return sizes.indexAt(offset);
    }

    /** Where the rendered range must start for this item to be placed. */
    int renderFrom(int index) {
        return startOf(index);
    }

    /** {@code anchorIndex} is the index that the anchor's item had before the change. */
    void apply(Change change, int anchorIndex) {
        sizes.apply(change);
    }

    /** How many items stand side by side at the most. */
    public int columns() {
        return columns;
    }

    public void setColumns(int columns) {
        this.columns = columns;
    }
}

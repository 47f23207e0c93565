package dev.tealist.widget.headless;

import dev.tealist.data.Runs;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.SizeIndex;
import dev.tealist.types.IndexRange;
import dev.tealist.types.VirtualItem;

/** The items that the caller of a virtualizer should render, with their places in the content. */
final class ItemPositions {
    private final Navigator navigator;

    private VirtualItem[] items = {};

    ItemPositions(Navigator navigator) {
        this.navigator = navigator;
    }

    VirtualItem[] items() {
        return items;
    }

    /** Whether there are items, and data of this length has them all. */
    boolean areAllWithin(int count) {
        return items.length > 0 && items[items.length - 1].index() < count;
    }

    /** Lists the items after a layout. {@code focused} may be -1. True if they have changed. */
    boolean update(int[] keepMounted, int focused) {
        SizeIndex sizes = navigator.sizes();
        IndexRange range = navigator.rendered();
        Runs wanted = Runs.of(range.first(), range.last() + 1);
        for (int index : keepMounted) {
            wanted = with(wanted, index);
        }
        for (int step = -1; step <= 1 && focused >= 0; step++) {
            wanted = with(wanted, focused + step);
        }
        VirtualItem[] next = new VirtualItem[wanted.size()];
        int[] listed = {0};
        double position = navigator.position();
        wanted.forEach(index -> {
            double offset = sizes.offsetOf(index);
            double distance = range.contains(index)
                    ? offset - position
                    : navigator.mapping().offscreenDistance(offset, position, 0);
            next[listed[0]++] = new VirtualItem(
                    index,
                    Math.floor((navigator.mapping().spacerOffset() + distance) * 64 + 0.5) / 64,
                    sizes.sizeOf(index));
        });
        boolean changed = next.length != items.length;
        for (int i = 0; !changed && i < next.length; i++) {
            changed = next[i].index() != items[i].index()
                    || next[i].start() != items[i].start()
                    || next[i].size() != items[i].size();
        }
        items = changed ? next : items;
        return changed;
    }

    private Runs with(Runs indexes, int index) {
        return index >= 0 && index < navigator.sizes().count()
                ? indexes.with(Runs.of(index, index + 1), true)
                : indexes;
    }
}

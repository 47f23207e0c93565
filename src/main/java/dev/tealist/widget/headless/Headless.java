package dev.tealist.widget.headless;

import dev.tealist.browser.Checks;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.data.Runs;
import dev.tealist.engine.Baseline;
import dev.tealist.engine.Destination;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.RowHost;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.Viewport;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.types.IndexRange;
import dev.tealist.types.VirtualItem;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The engine with no rendering. Where a view moves its window to take up wrong estimates, this shifts every item's
 * start, so the items are right for the scroller's position even while the caller has yet to render them.
 */
public final class Headless implements RowHost {
    /** A caller that renders at once brings new sizes with each round, until the viewport is covered. */
    private static final int MAX_ROUNDS = 12;

    /** An item that has moved further than this for no reason that the count gives is not looked for. */
    private static final int MAX_SEARCH = 1 << 20;

    public final HeadlessSettings settings;
    public final SizeIndex sizes = new SizeIndex();
    public final Viewport viewport = new Viewport();
    public final Navigator navigator = new Navigator(sizes, viewport, this);
    public final ScrollMapping scrollbar = new ScrollMapping(sizes, viewport);
    public boolean destroyed;

    private final @Nullable HeadlessScroller scroller;
    private final JSObject onMicrotask = Js.function(ignored -> update());
    private VirtualItem[] items = {};
    private @Nullable Object readersKey;
    private int reader;
    private boolean untold;
    private boolean pending;
    private boolean running;

    public Headless(HeadlessSettings settings) {
        this.settings = settings;
        viewport.size = settings.initialViewport;
        viewport.overscanBefore = settings.overscan;
        viewport.overscanAfter = settings.overscan;
        sizes.apply(new Change(0, 0, settings.count));
        sizes.setGap(settings.gap);
        sizes.setBaseline(settings.baseline(settings.count));
        scrollbar.length = scrollbar.idealLength();
        scroller = settings.scroller == null ? null : new HeadlessScroller(this, settings.scroller);
        layOut();
        untold = scroller != null;
        request();
    }

    /** In order of index. It is the same array for as long as nothing in it has changed. */
    public VirtualItem[] items() {
        return items;
    }

    public double scrollSize() {
        return scrollbar.length;
    }

    /** Returns what stops it. An index outside the data is not measured. */
    public Runnable observe(HTMLElement element, int index) {
        return scroller == null || destroyed ? () -> {} : scroller.elements.add(element, index);
    }

    public void setCount(int count) {
        if (destroyed) {
            return;
        }
        Baseline baseline = settings.baseline(count);
        if (scroller != null) {
            scroller.read();
        }
        int shift = shiftOfReader(count);
        apply(new Change(0, Math.max(0, -shift), Math.max(0, shift)));
        apply(Change.atEnd(sizes.count(), count));
        sizes.setBaseline(baseline);
        changed();
    }

    public void scrollToIndex(int index, ScrollRequest trip) {
        if (destroyed) {
            trip.finish(false);
            return;
        }
        Destination destination =
                Destination.row(Checks.whole("index", index, sizes.count() - 1), trip.align, trip.offset);
        if (scroller == null) {
            navigator.destination = destination;
            trip.finish(true);
        } else {
            scroller.travel(destination, trip);
        }
        changed();
    }

    public void destroy() {
        destroyed = true;
        if (scroller != null) {
            scroller.destroy();
        }
    }

    /** The caller renders when it is told, and the sizes come after that. */
    @Override
    public boolean show(int first, int last) {
        return false;
    }

    @Override
    public double leadOf(int index) {
        return 0;
    }

    @Override
    public double coverAt(int index) {
        return 0;
    }

    public void request() {
        if (!pending) {
            pending = true;
            Js.queueMicrotask(onMicrotask);
        }
    }

    public void update() {
        pending = false;
        if (running || destroyed) {
            return;
        }
        running = true;
        for (int round = 0; round < MAX_ROUNDS && !destroyed; round++) {
            layOut();
            if (scroller != null && scroller.rebase()) {
                layOut();
            }
            if (!untold) {
                break;
            }
            untold = false;
            settings.onChange.run();
        }
        running = false;
        if (scroller != null && !destroyed) {
            scroller.afterUpdate(untold);
        }
    }

    private void changed() {
        layOut();
        request();
    }

    private void apply(Change change) {
        if (change.added + change.removed > 0) {
            navigator.apply(change);
            if (scroller != null) {
                scroller.apply(change);
            }
        }
    }

    private void layOut() {
        if (scroller != null
                && !scroller.read()
                && items.length > 0
                && items[items.length - 1].index() < sizes.count()) {
            return;
        }
        double length = scrollbar.length;
        if (scroller != null) {
            scroller.elements.measure();
        }
        navigator.layOut();
        if (scroller == null) {
            scrollbar.length = scrollbar.idealLength();
            scrollbar.thumb = scrollbar.idealThumb(navigator.position());
        } else {
            scroller.planRebase();
        }
        reader = Math.min(navigator.anchor().index(), sizes.count() - 1);
        readersKey = settings.key == null || reader < 0 ? null : settings.key.apply(reader);
        untold |= list() || length != scrollbar.length;
    }

    /** True if the items are others. */
    private boolean list() {
        IndexRange range = navigator.rendered();
        Runs wanted = Runs.of(range.first(), range.last() + 1);
        for (int index : settings.keepMounted) {
            wanted = with(wanted, index);
        }
        int focused = scroller == null ? -1 : scroller.elements.focusedIndex();
        for (int step = -1; step <= 1 && focused >= 0; step++) {
            wanted = with(wanted, focused + step);
        }
        VirtualItem[] next = new VirtualItem[wanted.size()];
        int[] listed = {0};
        double position = navigator.position();
        wanted.forEach(index -> {
            double offset = sizes.offsetOf(index);
            double distance =
                    range.contains(index) ? offset - position : scrollbar.parkingDistance(offset, position, 0);
            next[listed[0]++] = new VirtualItem(
                    index, Math.floor((scrollbar.thumb + distance) * 64 + 0.5) / 64, sizes.sizeOf(index));
        });
        boolean news = next.length != items.length;
        for (int i = 0; !news && i < next.length; i++) {
            news = next[i].index() != items[i].index()
                    || next[i].start() != items[i].start()
                    || next[i].size() != items[i].size();
        }
        items = news ? next : items;
        return news;
    }

    private Runs with(Runs indexes, int index) {
        return index >= 0 && index < sizes.count() ? indexes.with(Runs.of(index, index + 1), true) : indexes;
    }

    /** How far the reader's item has moved in the new data, by its key; 0 if it is not there. */
    private int shiftOfReader(int count) {
        int growth = count - sizes.count();
        if (readersKey == null || isReader(0, count)) {
            return 0;
        }
        if (isReader(growth, count)) {
            return growth;
        }
        for (int distance = 1; distance < Math.min(MAX_SEARCH, Math.max(count, sizes.count())); distance++) {
            if (isReader(distance, count)) {
                return distance;
            }
            if (isReader(-distance, count)) {
                return -distance;
            }
        }
        return 0;
    }

    private boolean isReader(int shift, int count) {
        return shift >= -reader
                && shift < count - reader
                && settings.key != null
                && settings.key.apply(reader + shift).equals(readersKey);
    }
}

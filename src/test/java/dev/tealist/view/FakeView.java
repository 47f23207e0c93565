package dev.tealist.view;

import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.engine.Navigator;
import dev.tealist.engine.ScrollMapping;
import dev.tealist.engine.SizeIndex;
import dev.tealist.engine.Viewport;
import dev.tealist.page.RowList;
import dev.tealist.rig.FakeClock;
import dev.tealist.scroll.ScrollController;
import dev.tealist.scroll.ScrollOwner;
import dev.tealist.spi.Data;
import dev.tealist.spi.Editor;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.RowAccess;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.IndexRange;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The real pass, scheduler, engine and scroll controller with no page, for plugins' tests. Rows are 50 px in a viewport of 500. */
public final class FakeView implements PassScheduler.Owner, ScrollOwner, Editor<Integer> {
    public final FakeClock clock = new FakeClock();
    public final ViewParts<Integer> parts;

    private final PassScheduler scheduler = new PassScheduler(this, new PassQueue(clock));
    private final Navigator navigator = new Navigator(new SizeIndex(), new Viewport());
    private final ScrollController scrolling = new ScrollController(navigator, scheduler, this, clock);
    private final ScrollMapping mapping = navigator.mapping();
    private final Plugins<Integer> plugins = new Plugins<>(scheduler);
    private final ViewSlots<Integer> slots = new ViewSlots<>();
    private final Pass pass = new Pass(new NoPage(), navigator, plugins, slots, scheduler, scrolling);
    private final Data<Integer> data;

    /** A scroller that is always where it is told to be, and rows that have their estimated sizes. */
    private final class NoPage implements Surface {
        @Override
        public boolean read(boolean full) {
            return true;
        }

        @Override
        public void start(Update update, boolean wasHidden) {}

        @Override
        public void fit(boolean full) {}

        @Override
        public void render(IndexRange range, Update update) {}

        @Override
        public boolean measure() {
            return false;
        }

        @Override
        public boolean wasHiddenByRendering() {
            return false;
        }

        @Override
        public void resizeSpacer(boolean edited) {
            mapping.setLength(mapping.idealLength());
        }

        @Override
        public boolean align() {
            mapping.setSpacerOffset(navigator.position());
            return false;
        }

        @Override
        public boolean isPending() {
            return false;
        }

        @Override
        public void finishLayout() {}

        @Override
        public void placeWindow() {}

        @Override
        public void observe() {}
    }

    @SuppressWarnings("unchecked")
    public FakeView(Items<Integer> items) {
        data = new Data<>(items, new ViewSettings<>(null, null));
        data.settings().key = item -> item;
        navigator.viewport().size = 500;
        navigator.sizes().apply(new Change(0, 0, items.size()));
        RowAccess<Integer> noRows = (RowAccess<Integer>) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {RowAccess.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "range" -> navigator.rendered();
                    case "list" -> new RowList<Integer>();
                    default -> null;
                });
        parts = new ViewParts<>(data, this, navigator, null, noRows, scrolling, scheduler, plugins, slots);
    }

    public static JavaItems<Integer> numbers(int first, int count) {
        return new JavaItems<>(IntStream.range(first, first + count).boxed().toList());
    }

    public double position() {
        return navigator.position();
    }

    public Integer anchorItem() {
        return data.items().get(navigator.anchor().index());
    }

    public int count() {
        return data.count();
    }

    /** As a scroll event does. */
    public void scrollBy(double distance) {
        navigator.moveTo(navigator.position() + distance);
        mapping.setSpacerOffset(navigator.position());
        scrolling.activity().moved(Math.abs(distance), distance > 0, true);
        scheduler.note(Update.SCROLL);
        slots.follower.userScrolled(distance > 0);
        scheduler.runNow();
    }

    public void insert(int start, int count, Change.Cause cause) {
        splice((ItemArray<Integer>) data.items(), start, 0, numbers(1000 + count(), count), cause);
    }

    @Override
    public Phase run(Phase phase) {
        return phase == Phase.PREPARE ? Phase.READ : pass.run(phase);
    }

    @Override
    public void edit(Items<Integer> old, Supplier<Change> mutation) {
        Change change = mutation.get();
        plugins.forEach(plugin -> plugin.followEdit(change, old));
        if (!change.isInPlace()) {
            scrolling.apply(change);
            navigator.apply(change);
        }
        scheduler.request(Update.DATA);
        plugins.forEach(plugin -> plugin.afterEdit(change));
    }

    @Override
    public void splice(
            ItemArray<Integer> items, int start, int deleteCount, ItemArray<Integer> added, Change.Cause cause) {
        edit(null, () -> {
            items.splice(start, deleteCount, added);
            return new Change(start, deleteCount, added.size()).because(cause);
        });
    }

    @Override
    public void replaceAll(Items<Integer> items) {
        Items<Integer> old = data.items();
        data.setItems(items);
        edit(old, () -> Change.atEnd(old.size(), items.size()).because(Change.Cause.REPLACEMENT));
    }

    @Override
    public void refresh(int index) {
        scheduler.request(Update.DATA);
    }

    @Override
    public void stayAtStartThrough(Runnable edits) {
        edits.run();
    }

    @Override
    public Integer outermost(boolean atEnd) {
        return data.items().get(atEnd ? count() - 1 : 0);
    }

    @Override
    public void move(ItemArray<Integer> items, int from, int to) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void update(int index, Integer item) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int indexOfKey(Object key) {
        return data.items().indexOfKey(data::keyOf, key);
    }

    @Override
    public boolean mayMove() {
        return false;
    }

    @Override
    public void startFrame(boolean hasPass) {
        scrolling.step();
    }

    @Override
    public boolean readScroll() {
        return false;
    }

    @Override
    public boolean rendersLater() {
        return false;
    }

    @Override
    public void passFailed(boolean again) {
        throw new AssertionError(clock.reported.get(0));
    }

    @Override
    public boolean expectsRows() {
        return slots.loader.expectsRows();
    }

    @Override
    public boolean holdsDestination() {
        IndexRange rendered = navigator.rendered();
        return IntStream.rangeClosed(rendered.first(), Math.min(rendered.last(), count() - 1))
                .anyMatch(row -> data.items().get(row) == null);
    }

    @Override
    public boolean needsPassOnScroll() {
        return false;
    }

    @Override
    public void scrollingPaused() {
        scheduler.runNow();
    }
}

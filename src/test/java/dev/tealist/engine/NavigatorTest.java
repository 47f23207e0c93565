package dev.tealist.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.data.Change;
import dev.tealist.types.Align;
import dev.tealist.types.IndexRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares the navigator, which knows only the rows it has shown, with a page that holds them all. */
class NavigatorTest {
    private static final double VIEWPORT = 600;
    private static final double OVERSCAN = 200;

    private static final class Page implements RowHost {
        final List<Integer> heights = new ArrayList<>();
        final SizeIndex sizes = new SizeIndex();
        final Navigator navigator;
        final Random random;
        double scrollTop;

        Page(Random random) {
            this.random = random;
            Viewport viewport = new Viewport();
            viewport.size = VIEWPORT;
            viewport.overscanBefore = OVERSCAN;
            viewport.overscanAfter = OVERSCAN;
            navigator = new Navigator(sizes, viewport);
            navigator.setHost(this);
            sizes.setGap(random.nextInt(2) * 8);
            sizes.setBaseline(new Baseline(5 + random.nextInt(300)));
            splice(0, 0, 100 + random.nextInt(400));
            layOutAndCompare();
        }

        void layOut() {
            navigator.startLayout();
            boolean news;
            do {
                IndexRange range = navigator.nextRows();
                news = false;
                for (int index = range.first(); index <= range.last(); index++) {
                    news |= sizes.measure(index, heights.get(index));
                }
            } while (navigator.needsMoreRows(news));
        }

        @Override
        public double insetBeforeBoxOf(int index) {
            return 0;
        }

        @Override
        public double coverAt(int index, boolean ofHeader) {
            return 0;
        }

        double top(int index) {
            return heights.subList(0, index).stream()
                            .mapToInt(Integer::intValue)
                            .sum()
                    + index * sizes.gap();
        }

        void splice(int start, int removed, int added) {
            heights.subList(start, start + removed).clear();
            heights.addAll(start, random.ints(added, 29, 110).boxed().toList());
            navigator.apply(new Change(start, removed, added));
        }

        void step() {
            int distance = random.nextInt(401) - 200;
            scrollTop += distance;
            navigator.moveTo(navigator.position() + distance);
        }

        void changeAwayFromTheReader() {
            int reader = navigator.anchor().index();
            double before = top(reader);
            boolean above = reader > 0 && random.nextBoolean();
            int start = above ? random.nextInt(reader) : reader + 1;
            int removed = random.nextInt(Math.min(20, (above ? reader : heights.size()) - start) + 1);
            int added = random.nextInt(25);
            splice(start, removed, added);
            scrollTop += top(above ? reader - removed + added : reader) - before;
        }

        Destination pickDestination() {
            int index = random.nextInt(heights.size());
            int third = random.nextInt(3);
            scrollTop = top(index) - (VIEWPORT - heights.get(index)) * third / 2;
            return Destination.row(
                    index, List.of(Align.START, Align.CENTER, Align.END).get(third), 0);
        }

        void layOutAndCompare() {
            layOut();
            navigator.setDestination(null);
            double total = top(heights.size()) - sizes.gap();
            scrollTop = Math.max(0, Math.min(scrollTop, total - VIEWPORT));
            IndexRange rendered = navigator.rendered();
            for (int index = rendered.first(); index <= rendered.last(); index++) {
                double start = top(index) - scrollTop;
                assertEquals(start, sizes.offsetOf(index) - navigator.position(), 1e-6);
                boolean shows = start + heights.get(index) > 0.6 && start < VIEWPORT - 0.6;
                assertTrue(!shows || navigator.visible().contains(index));
            }
            assertTrue(top(rendered.first()) <= Math.max(0, scrollTop - OVERSCAN) + sizes.gap());
            assertTrue(top(rendered.last() + 1) >= Math.min(total, scrollTop + VIEWPORT + OVERSCAN) - 1);
            assertTrue(rendered.last() - rendered.first() < 40);
        }
    }

    @Property(seed = "1")
    void showsWhatAWholePageWould(@ForAll Random random) {
        Page page = new Page(random);
        for (int turn = 0; turn < 80; turn++) {
            switch (random.nextInt(5)) {
                case 0 -> page.navigator.setDestination(page.pickDestination());
                case 1 -> page.changeAwayFromTheReader();
                default -> page.step();
            }
            page.layOutAndCompare();
        }
    }

    @Property(seed = "1")
    void aGlideMovesOneWayAndLandsExactly(@ForAll Random random) {
        Page page = new Page(random);
        Navigator navigator = page.navigator;
        navigator.setDestination(page.pickDestination());
        page.layOutAndCompare();
        double last = page.scrollTop;
        SmoothScroll glide = new SmoothScroll(navigator, page.pickDestination(), 0, 100 + random.nextInt(900), null);
        double direction = Math.signum(page.scrollTop - last);
        for (int now = 16; navigator.destination() == null; now += 16) {
            glide.step(now);
            page.layOut();
            if (glide.correctOvershoot()) {
                page.layOut();
            }
            double truePosition =
                    page.top(navigator.anchor().index()) - navigator.anchor().offset();
            assertTrue((truePosition - last) * direction > -1);
            last = truePosition;
        }
        page.layOutAndCompare();
    }

    @Property(tries = 50)
    void afterAStallSixStepsAreInReserveUntilTheRowsRest(@ForAll long seed) {
        Page page = new Page(new Random(seed));
        Navigator navigator = page.navigator;
        double step = 60;
        navigator.markStalled();
        for (int frame = 0; frame < 20; frame++) {
            page.scrollTop += step;
            navigator.moveTo(navigator.position() + step);
            page.layOutAndCompare();
            double reach = page.top(navigator.rendered().last() + 1) - page.scrollTop - VIEWPORT;
            assertTrue(reach >= OVERSCAN + 6 * step - 1, "reach " + reach);
        }
        navigator.rest();
        page.layOutAndCompare();
        assertTrue(page.top(navigator.rendered().last()) < page.scrollTop + VIEWPORT + OVERSCAN);
        page.scrollTop += step;
        navigator.moveTo(navigator.position() + step);
        page.layOutAndCompare();
        assertTrue(page.top(navigator.rendered().last()) < page.scrollTop + VIEWPORT + OVERSCAN + 3 * step);
    }
}

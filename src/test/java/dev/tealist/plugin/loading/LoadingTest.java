package dev.tealist.plugin.loading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tealist.data.Items;
import dev.tealist.data.JavaItems;
import dev.tealist.data.PagedItems;
import dev.tealist.data.Request;
import dev.tealist.engine.Destination;
import dev.tealist.spi.ScrollRequest;
import dev.tealist.types.IndexRange;
import dev.tealist.view.FakeView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LoadingTest {
    private final List<Request<Integer>> open = new ArrayList<>();
    private final List<String> statuses = new ArrayList<>();
    private final LoadSettings<Integer> settings = new LoadSettings<>();
    private FakeView view;
    private Loading<Integer> loading;
    private boolean busy;
    private int requests;

    @Test
    void shortPagesAreLoadedOneAtATimeUntilTheMarginIsFull() {
        settings.loadAfter = this::receive;
        start(FakeView.numbers(0, 0));
        while (!open.isEmpty()) {
            assertTrue(open.size() == 1 && busy);
            open.remove(0).resolve(FakeView.numbers(view.count(), 4), 0);
            view.clock.advance(20);
        }
        assertEquals(24, view.count());
        assertFalse(busy);
    }

    @Test
    void aFailedEdgeWaitsForANewApproach() {
        settings.loadAfter = this::receive;
        start(FakeView.numbers(0, 100));
        view.scrollBy(4400);
        open.remove(0).reject("down");
        view.scrollBy(10);
        view.clock.advance(1000);
        assertEquals(List.of("END LOADING", "END ERROR"), statuses);
        view.scrollBy(-1000);
        view.scrollBy(1000);
        assertEquals(1, open.size());
    }

    @Test
    void aPrependDoesNotStartAnotherLoad() {
        settings.loadBefore = this::receive;
        start(FakeView.numbers(0, 100));
        open.remove(0).resolve(FakeView.numbers(-20, 20), 0);
        view.clock.advance(1000);
        assertTrue(open.isEmpty() && view.clock.isIdle());
        assertEquals(1000, view.position());
    }

    @Test
    void aScrollThatWaitsForAFailedSourceEnds() {
        start(new PagedItems<>(this::receive, 10, 5));
        List<Boolean> results = new ArrayList<>();
        ScrollRequest request = new ScrollRequest();
        request.onDone = results::add;
        view.parts.scrolling().scrollTo(request.toRow(500), request);
        view.clock.advance(20);
        assertEquals(List.of(), results);
        open.remove(0).reject("down");
        view.clock.advance(20);
        assertEquals(List.of(false), results);
    }

    @Property(seed = "1", tries = 200)
    void aSourceComesToRestAndEveryReloadEndsWhateverTheServerAnswers(@ForAll long seed) {
        Random random = new Random(seed);
        boolean erratic = random.nextBoolean();
        open.clear();
        start(new PagedItems<>(this::receive, 1 + random.nextInt(30), random.nextInt(3)));
        int[] reloads = {0};
        for (int turn = 0; turn < 6; turn++) {
            int total = random.nextInt(3) == 0 ? random.nextInt(12) : random.nextInt(3000);
            if (random.nextBoolean()) {
                view.parts.scrolling().scrollTo(Destination.end(0), new ScrollRequest());
            }
            reloads[0]++;
            loading.reload(() -> reloads[0]--);
            requests = 0;
            while (!open.isEmpty() || !view.clock.isIdle()) {
                assertTrue(requests < 1000, "the requests must end");
                for (int left = open.size(); left > 0 && !open.isEmpty(); left--) {
                    Request<Integer> request = open.remove(random.nextInt(open.size()));
                    int told = erratic ? random.nextInt(3000) : total;
                    int length = Math.min(told - request.start(), 1 + random.nextInt(request.count()));
                    request.resolve(FakeView.numbers(request.start(), Math.max(0, length)), told);
                }
                view.clock.advance(50);
            }
            assertEquals(0, reloads[0]);
            assertFalse(busy);
            if (!erratic) {
                assertEquals(total, view.count());
                assertFalse(view.holdsDestination(), "no placeholder");
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void rowsThatComeAndGoOnTheServerShowOnceAndThePlaceIsKept(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> server = new ArrayList<>(IntStream.range(0, 400).boxed().toList());
        Map<Request<Integer>, List<Integer>> asked = new HashMap<>();
        open.clear();
        start(new PagedItems<>(
                request -> {
                    asked.put(request, List.copyOf(server));
                    receive(request);
                },
                5 + random.nextInt(40),
                2 + random.nextInt(20)));
        for (int turn = 0, next = 1000; turn < 30; turn++) {
            int size = server.size();
            Integer reading = view.anchorItem();
            boolean adds = random.nextBoolean();
            for (int count = turn == 0 ? 0 : random.nextInt(6); count > 0; count--) {
                int place = random.nextInt(server.size());
                if (adds) {
                    server.add(place, next++);
                } else if (!server.get(place).equals(reading)) {
                    server.remove(place);
                }
            }
            boolean reloads = random.nextInt(3) == 0 || (server.size() != size && server.size() == view.count());
            if (reloads) {
                loading.reload(() -> {});
            } else {
                view.scrollBy(
                        Math.max(-view.position(), Math.min(random.nextInt(900) - 300, 15_000 - view.position())));
            }
            boolean heard = false;
            while (!open.isEmpty() || !view.clock.isIdle()) {
                while (!open.isEmpty()) {
                    Request<Integer> request = open.remove(random.nextInt(open.size()));
                    List<Integer> rows = asked.get(request);
                    int end = Math.min(rows.size(), request.start() + request.count());
                    request.resolve(new JavaItems<>(rows.subList(Math.min(request.start(), end), end)), rows.size());
                    heard = true;
                }
                view.clock.advance(50);
            }
            IndexRange rendered = view.parts.navigator().rendered();
            for (int row = rendered.first(); heard && row <= rendered.last(); row++) {
                assertEquals(server.get(row), view.parts.data().items().get(row), "row " + row);
            }
            if (reloads && server.contains(reading) && view.position() > 500) {
                assertEquals(reading, view.anchorItem(), "the first row in sight");
            }
        }
    }

    @Test
    void aReloadDuringAnotherRunsOnceAfterIt() {
        start(new PagedItems<>(this::receive, 100, 5));
        open.remove(0).resolve(FakeView.numbers(0, 3), 3);
        view.clock.advance(20);
        List<String> done = new ArrayList<>();
        List.of("a", "b", "c").forEach(name -> loading.reload(() -> done.add(name)));
        open.remove(0).resolve(FakeView.numbers(0, 4), 4);
        assertEquals(List.of(4, List.of("a"), 1), List.of(view.count(), done, open.size()));
        open.remove(0).resolve(FakeView.numbers(0, 5), 5);
        view.clock.advance(20);
        assertEquals(List.of(5, 3, 3), List.of(view.count(), done.size(), requests));
    }

    @Test
    void aFeedThatOnlyRepeatsItsEdgeHasEnded() {
        settings.loadAfter = this::receive;
        start(FakeView.numbers(0, 2));
        for (int count : new int[] {3, 1, 1}) {
            open.remove(0).resolve(FakeView.numbers(view.count() - 1, count), 0);
            view.clock.advance(20);
        }
        assertEquals(List.of(4, "END DONE"), List.of(view.count(), statuses.get(statuses.size() - 1)));
    }

    private void receive(Request<Integer> request) {
        requests++;
        open.add(request);
        request.setOnAbort(() -> open.remove(request));
    }

    private void start(Items<Integer> items) {
        view = new FakeView(items);
        settings.onStatus = (target, status, error) -> statuses.add(target + " " + status);
        loading = new Loading<>(view.parts, new Edges() {}, now -> busy = now);
        loading.setSettings(settings);
        view.clock.advance(20);
    }
}

package dev.tealist.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PagedItemsTest {
    private static final int PAGE = 10;
    private static final int CACHED = 4;

    /** Answers in any order, short, empty or not at all, while its total changes. */
    private static final class Server {
        final List<Request<Integer>> open = new ArrayList<>();
        final PagedItems<Integer> items = new PagedItems<>(this::receive, PAGE, CACHED);
        int total = 200;

        void receive(Request<Integer> request) {
            assertTrue(
                    open.stream().noneMatch(other -> other.start() / PAGE == request.start() / PAGE),
                    "one request a page");
            open.add(request);
            request.setOnAbort(() -> open.remove(request));
        }

        void answer(int which, int most) {
            Request<Integer> request = open.remove(which);
            int end = Math.min(total, request.start() + Math.min(most, request.count()));
            request.resolve(
                    new JavaItems<>(
                            IntStream.range(request.start(), end).boxed().toList()),
                    total);
        }
    }

    @Property(seed = "1")
    void holdsTheRightItemsInABoundedCacheWhateverTheServerDoes(@ForAll Random random) {
        Server server = new Server();
        PagedItems<Integer> items = server.items;
        int first = 0;
        for (int turn = 0; turn < 100; turn++) {
            int choice = random.nextInt(8);
            if (choice < 2) {
                first = random.nextInt(130);
            } else if (choice == 2) {
                server.total = 150 + random.nextInt(100);
            } else if (choice == 3 && !server.open.isEmpty()) {
                server.open.remove(0).reject("down");
            } else if (!server.open.isEmpty()) {
                server.answer(random.nextInt(server.open.size()), random.nextInt(2 * PAGE));
            }
            items.want(first, first + 15);
            items.settle(true);
            for (Request<Integer> request : server.open) {
                assertTrue(
                        request.start() / PAGE >= first / PAGE && request.start() / PAGE <= (first + 15) / PAGE,
                        "only wanted pages");
            }
            int[] held = IntStream.range(0, 250)
                    .filter(index -> items.get(index) != null)
                    .toArray();
            assertTrue(held.length <= CACHED * PAGE);
            for (int index : held) {
                assertEquals(index, items.get(index));
                assertTrue(index < items.size());
            }
            assertEquals(!server.open.isEmpty(), items.isLoading());
        }

        for (int round = 0; round < 3; round++) {
            items.allowRetry();
            items.want(first, first + 15);
            items.settle(true);
            while (!server.open.isEmpty()) {
                server.answer(0, PAGE);
            }
        }
        assertFalse(items.hasFailed());
        int last = first + 15;
        assertEquals(last, items.find(index -> index >= last));
    }
}

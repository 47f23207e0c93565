package dev.tealist.data;

import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Remote items, of which only the pages that are wanted and a bounded number of others are in memory. */
public final class PagedItems<T> implements Items<T> {
    public static final int DEFAULT_PAGE_SIZE = 100;
    public static final int DEFAULT_CACHED_PAGES = 50;

    public interface Listener<T> {
        /** {@code count} items from {@code start} on have arrived, and the size may be another. */
        void arrived(int oldSize, int start, int count);

        /**
         * An answer does not fit the pages in memory: the server's rows have shifted. {@code newer} has that answer alone. False if
         * the listener will not fetch the other pages again, and the answer is to be kept as it is.
         */
        boolean takeOver(PagedItems<T> newer);

        /** A request has started or ended. */
        void progressed(@Nullable Object error);
    }

    private static final class Page<T> {
        int start;
        int filled;

        /** How many of its items are wanted, from its start. */
        int wanted;

        /** When it was first asked for, by the count of requests. */
        int askedAt;

        boolean failed;

        /** The source has had nothing more for it, whatever its total says. */
        boolean exhausted;

        @Nullable
        ItemArray<T> items;

        @Nullable
        Request<T> request;
    }

    private final int pageSize;
    private @Nullable Listener<T> listener;

    private final Request.Loader<T> loader;
    private final int cachedPages;

    /** The most recently wanted comes first. */
    private Sequence<Page<T>> pages = new Sequence<>();

    private int total;

    /** Which request the total came from; 0 while there is none. Answers may come out of order. */
    private int totalFrom;

    /** It is shared with the copies. */
    private Updates<T> updates = new Updates<>();

    private @Nullable Function<T, Object> keyOf;
    private boolean keepsRows;
    private Object scope = new Object();

    public PagedItems(Request.Loader<T> loader, int pageSize, int cachedPages) {
        this.loader = loader;
        this.pageSize = pageSize;
        this.cachedPages = cachedPages;
    }

    @Override
    public int size() {
        return total;
    }

    public void setListener(@Nullable Listener<T> listener) {
        this.listener = listener;
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public boolean knowsSize() {
        return totalFrom > 0;
    }

    @Override
    public @Nullable T get(int index) {
        Page<T> page = pageOf(index);
        return page == null || page.items == null || index - page.start >= page.filled
                ? null
                : page.items.get(index - page.start);
    }

    /** Does nothing for an item that is not in memory. */
    @Override
    public void set(int index, T item) {
        Page<T> page = pageOf(index);
        if (page != null && page.items != null && index - page.start < page.filled) {
            updates.add(index, page.items.get(index - page.start), item);
            page.items.set(index - page.start, item);
        }
    }

    /** Looks only at the items that are in memory, in order. */
    @Override
    public int find(IntPredicate matches) {
        Sequence<Page<T>> inOrder = pages.filter(page -> page.filled > 0);
        inOrder.sortBy(page -> page.start);
        for (int place = 0; place < inOrder.size(); place++) {
            Page<T> page = inOrder.get(place);
            for (int index = page.start; index - page.start < page.filled; index++) {
                if (matches.test(index)) {
                    return index;
                }
            }
        }
        return -1;
    }

    @Override
    public void forEachChanged(Change change, IntConsumer action) {
        find(index -> {
            if (change.replacesAll() || change.refreshes(index)) {
                action.accept(index);
            }
            return false;
        });
    }

    @Override
    public boolean mayHide(Object key) {
        return !isComplete();
    }

    @Override
    public boolean isComplete() {
        int filled = 0;
        for (int place = 0; place < pages.size(); place++) {
            filled += pages.get(place).filled;
        }
        return knowsSize() && filled == total;
    }

    @Override
    public boolean isUnavailable(int index) {
        Page<T> page = pageOf(index);
        return page != null && (page.failed || page.exhausted);
    }

    @Override
    public Object scope() {
        return scope;
    }

    /** Sources with equal scopes stand for the same rows, in whatever order. */
    public void setScope(@Nullable String name) {
        scope = name == null ? scope : name;
    }

    /**
     * Exchanges its pages and its total for those of a copy that has no request in flight, and aborts its own requests.
     * Returns the change. With keys, rows follow their keys if any of those have moved.
     */
    public Change swapWith(PagedItems<T> other) {
        other.takeUpdatesOf(this);
        pages.forEach(this::leave);
        Page<T> filled = pages.find(page -> page.items != null);
        ItemArray<T> sample = filled == null ? null : filled.items;
        Sequence<Page<T>> oldPages = pages;
        int oldTotal = total;
        pages = other.pages;
        total = other.total;
        other.pages = oldPages;
        other.total = oldTotal;
        totalFrom = Updates.tick();
        ReloadChange<T> byKey = keyOf == null || sample == null ? null : new ReloadChange<>(other, this, keyOf, sample);
        return byKey != null && byKey.movesKeys() ? byKey : Change.atEnd(oldTotal, total);
    }

    public boolean hasKeys() {
        return keyOf != null;
    }

    /** Null if items have no keys. */
    public void setKeyOf(@Nullable Function<T, Object> keyOf) {
        this.keyOf = keyOf;
    }

    /** Puts in the items that the application has given to {@code shown} since these pages were asked for. */
    public void takeUpdatesOf(PagedItems<T> shown) {
        pages.forEach(page -> {
            if (page.items != null) {
                shown.updates.applyTo(page.items, page.start, page.askedAt, keyOf);
            }
        });
    }

    /** Call it when no answer is under way that could undo them. */
    public void forgetUpdates() {
        updates.clear();
    }

    @Override
    public PagedItems<T> copy() {
        PagedItems<T> copy = new PagedItems<>(loader, pageSize, cachedPages);
        copy.keepsRows = keepsRows;
        copy.scope = scope;
        copy.keyOf = keyOf;
        copy.updates = updates;
        return copy;
    }

    /** Whether a view that is given it shows its old rows until the first page has come. */
    public boolean keepsRows() {
        return keepsRows;
    }

    public void setKeepsRows(boolean keeps) {
        keepsRows = keeps;
    }

    public boolean isLoading() {
        return pages.any(page -> page.request != null);
    }

    public boolean hasFailed() {
        return pages.any(page -> page.failed);
    }

    /** Lets the pages that have failed or come short be asked for again. */
    public void allowRetry() {
        pages.forEach(page -> {
            page.failed = false;
            page.exhausted = false;
        });
    }

    /** Names items for the next {@link #settle}. */
    @Override
    public void want(int first, int last) {
        for (int index = last; index >= first; index -= index % pageSize + 1) {
            Page<T> page = bringToFront(index);
            page.wanted = Math.max(page.wanted, index - page.start + 1);
        }
    }

    /** Aborts the requests for pages that are not wanted, trims the cache, and may ask for what is missing. */
    public void settle(boolean mayAsk) {
        // A loader that answers at once may have others wanted meanwhile.
        Sequence<Page<T>> all = pages.filter(page -> true);
        for (int place = 0, kept = 0; place < all.size(); place++) {
            Page<T> page = all.get(place);
            int wanted = knowsSize() ? Math.max(0, Math.min(page.wanted, total - page.start)) : page.wanted;
            page.wanted = 0;
            if (wanted == 0 && (page.filled == 0 || kept >= cachedPages)) {
                pages.remove(page);
            } else {
                kept++;
            }
            if (wanted == 0) {
                leave(page);
            } else if (mayAsk && page.filled < wanted && page.request == null && !page.failed && !page.exhausted) {
                ask(page);
            }
        }
    }

    public int pageSize() {
        return pageSize;
    }

    private void ask(Page<T> page) {
        int number = Updates.tick();
        page.askedAt = page.filled == 0 ? number : page.askedAt;
        // After a short answer, as from a server with a page limit of its own, only the rest is asked for.
        Request<T> request = new Request<>(null, page.start + page.filled, pageSize - page.filled) {
            @Override
            protected void answered(ItemArray<T> items, int newTotal) {
                page.request = null;
                take(page, items, newTotal, number);
                tell(null);
            }

            @Override
            protected void failed(Object error) {
                page.request = null;
                page.failed = true;
                tell(error);
            }
        };
        page.request = request;
        tell(null);
        request.sendTo(loader);
    }

    private void take(Page<T> page, ItemArray<T> items, int newTotal, int requestNumber) {
        boolean fits = !knowsSize() || (newTotal == total && !repeatsNeighbours(page, items));
        if (!fits && requestNumber < totalFrom) {
            ask(page);
        } else if (!fits && listener != null && listener.takeOver(startingWith(page, items, newTotal, requestNumber))) {
            page.exhausted = true;
        } else {
            store(page, items, newTotal, requestNumber);
        }
    }

    /** Rows can shift with no change of the total. Then one from the edge of a page comes again with the next. */
    private boolean repeatsNeighbours(Page<T> page, ItemArray<T> items) {
        Function<T, Object> key = keyOf;
        T before = page.start + page.filled == 0 ? null : get(page.start + page.filled - 1);
        T after = get(page.start + pageSize);
        return key != null
                && items.find(index -> {
                            Object own = key.apply(items.get(index));
                            return index < pageSize - page.filled
                                    && ((before != null && own.equals(key.apply(before)))
                                            || (after != null && own.equals(key.apply(after))));
                        })
                        >= 0;
    }

    private PagedItems<T> startingWith(Page<T> page, ItemArray<T> items, int newTotal, int requestNumber) {
        PagedItems<T> newer = copy();
        // The rest of a page is of no use without its start.
        if (page.filled == 0) {
            Page<T> first = newer.bringToFront(page.start);
            first.askedAt = requestNumber;
            newer.store(first, items, newTotal, requestNumber);
        }
        return newer;
    }

    private void store(Page<T> page, ItemArray<T> items, int newTotal, int requestNumber) {
        int oldTotal = total;
        total = knowsSize() ? total : newTotal;
        totalFrom = knowsSize() ? totalFrom : requestNumber;
        int taken = Math.max(0, Math.min(items.size(), Math.min(pageSize, total - page.start) - page.filled));
        if (page.items == null) {
            page.items = items.slice(0, taken);
        } else {
            page.items.splice(page.filled, page.items.size() - page.filled, items.slice(0, taken));
        }
        page.filled += taken;
        page.exhausted = taken == 0 && page.filled < total - page.start;
        if (listener != null) {
            listener.arrived(oldTotal, page.start + page.filled - taken, taken);
        }
    }

    private void tell(@Nullable Object error) {
        if (listener != null) {
            listener.progressed(error);
        }
    }

    /** A page that the user comes back to gets another try. */
    private void leave(Page<T> page) {
        Request<T> request = page.request;
        page.request = null;
        page.failed = false;
        page.exhausted = false;
        if (request != null) {
            request.abort();
        }
    }

    private Page<T> bringToFront(int index) {
        Page<T> known = pageOf(index);
        Page<T> page = known == null ? new Page<>() : known;
        page.start = index - index % pageSize;
        pages.remove(page);
        pages.add(page);
        pages.move(pages.size() - 1, 0);
        return page;
    }

    private @Nullable Page<T> pageOf(int index) {
        return pages.find(page -> page.start == index - index % pageSize);
    }
}

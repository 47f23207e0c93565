package dev.tealist;

import dev.tealist.browser.Checks;
import dev.tealist.data.PagedItems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Random access to remote items. Only the pages near the viewport are asked for.
 *
 * <pre>{@code
 * Source<Person> source = Source.blocking((start, count) -> new Source.Page<>(server.people(start, count), server.total()));
 * var list = new VirtualList<>(host, ListOptions.of(source.pageSize(50)));
 * }</pre>
 */
public final class Source<T> {
    /** Fetches a page, and answers later. */
    @FunctionalInterface
    public interface PageLoader<T> {
        /** Answers with {@link Reply#resolve(java.util.Collection, int)}. */
        void load(int start, int count, Reply<T> reply);
    }

    /** Returns a page. It runs in a thread of its own, so it may block. */
    @FunctionalInterface
    public interface BlockingPageLoader<T> {
        /** An exception fails the load. */
        Page<T> load(int start, int count) throws Exception;
    }

    /**
     * The items that were asked for, and how many the source has in all. {@code start} is the index at which the server says they
     * start, or -1. Any but the one asked for fails the load.
     */
    public record Page<T>(List<? extends T> items, int total, int start) {
        /** For a server that does not say where they start. */
        public Page(List<? extends T> items, int total) {
            this(items, total, -1);
        }
    }

    private final PageLoader<T> loader;
    private int pageSize = PagedItems.DEFAULT_PAGE_SIZE;
    private int cachedPages = PagedItems.DEFAULT_CACHED_PAGES;
    private boolean keepsRows;
    private @Nullable String scope;

    /** A source whose loader answers later. */
    public Source(PageLoader<T> loader) {
        this.loader = loader;
    }

    /** A source whose loader returns its page, and may block meanwhile. */
    public static <T> Source<T> blocking(BlockingPageLoader<T> loader) {
        return new Source<>((start, count, reply) -> reply.answerInThread(
                () -> loader.load(start, count),
                page -> reply.resolve(page.items(), page.total(), page.start() < 0 ? start : page.start())));
    }

    /** By default 100. */
    public Source<T> pageSize(int items) {
        pageSize = Checks.positive("pageSize", items);
        return this;
    }

    /** By default 50. The least recently shown go first. */
    public Source<T> cachedPages(int pages) {
        cachedPages = Checks.count("cachedPages", pages);
        return this;
    }

    /** Has a view that is given this source show its old rows until the first page has come or failed. */
    public Source<T> keepRows(boolean keep) {
        keepsRows = keep;
        return this;
    }

    /** Names the rows that it stands for, as by its search. A selection of all outlives a new source with an equal scope. */
    public Source<T> scope(String name) {
        scope = name;
        return this;
    }

    PagedItems<T> open() {
        PagedItems<T> pages = new PagedItems<>(
                Reply.adapt((request, reply) -> loader.load(request.start(), request.count(), reply)),
                pageSize,
                cachedPages);
        pages.setKeepsRows(keepsRows);
        pages.setScope(scope);
        return pages;
    }
}

package dev.tealist;

import dev.tealist.browser.Checks;
import dev.tealist.data.PagedItems;

/** Random access to remote items. Only the pages near the viewport are asked for. */
public final class Source<T> {
    @FunctionalInterface
    public interface PageLoader<T> {
        /** Answers with {@link Reply#resolve(java.util.List, int)}. */
        void load(int start, int count, Reply<T> reply);
    }

    private final PageLoader<T> loader;
    private int pageSize = PagedItems.DEFAULT_PAGE_SIZE;
    private int cachedPages = PagedItems.DEFAULT_CACHED_PAGES;

    public Source(PageLoader<T> loader) {
        this.loader = loader;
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

    PagedItems<T> open() {
        return new PagedItems<>(
                Reply.adapt((request, reply) -> loader.load(request.start(), request.count(), reply)),
                pageSize,
                cachedPages);
    }
}

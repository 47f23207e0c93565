package dev.tealist.plugin.loading;

import dev.tealist.data.Change;
import dev.tealist.data.ItemArray;
import dev.tealist.data.KeySet;
import dev.tealist.data.Request;
import dev.tealist.engine.Destination;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.Edge;
import dev.tealist.types.LoadStatus;
import dev.tealist.types.LoadTarget;
import org.jspecify.annotations.Nullable;

/** Loads more items, or tells the user to, when an edge of the data comes near. */
final class EdgeLoadPlugin<T> extends Plugin<T> {
    private final Loading<T> loading;
    private final Edges observer;
    private final Side start;
    private final Side end;

    private final class Side extends EdgeLoad<T> {
        final boolean atEnd;
        /** The callers of {@code load} that wait for this load to end. */
        final Cleanup waiting = new Cleanup();

        boolean near;

        /** {@code onEdgeReached} has been called for this approach and this data. */
        boolean announced;

        /** The application had more at this edge in the last pass. It may say that it has no more before it adds the last rows. */
        boolean hadMore;

        /** How far this edge was when more was last asked for, or NaN if the user has scrolled since. */
        double distanceWhenAsked = Double.NaN;

        int countWhenAsked;

        /** The key of the item that the load in flight continues from. */
        @Nullable
        Object askedAfter;

        Side(boolean atEnd) {
            this.atEnd = atEnd;
        }

        Request.@Nullable Loader<T> loader() {
            boolean able = data.items().isEditable() && !passes.isDestroyed();
            return !able ? null : atEnd ? loading.settings().loadAfter : loading.settings().loadBefore;
        }

        boolean expectsRows() {
            return hasMore() && (loading.settings().autoLoad || status() != LoadStatus.IDLE);
        }

        void load() {
            Request.Loader<T> loader = loader();

            if (loader != null && status() != LoadStatus.LOADING) {
                askedAfter = outermostKey();
                start(loader, data.count() == 0 ? null : editor.outermost(atEnd));
            }
        }

        /** A load goes on for as long as its edge has the same key, as it has after a poll. An edge that has been cut off has more again. */
        void follow(Change change) {
            int oldLast = data.count() - change.added + change.removed - 1;
            boolean isCut = change.removed > 0 && change.newIndex(atEnd ? oldLast : 0) == Change.GONE;
            if (!isPending()) {
                if (isCut || change.replacesAll()) {
                    reset();
                }
            } else if (askedAfter == null
                    ? change.replacesAll() || data.count() > 0
                    : !askedAfter.equals(outermostKey())) {
                reset();
            }
        }

        boolean hasMore() {
            return loader() == null ? isSaidToHaveMore() : status() != LoadStatus.DONE;
        }

        boolean isSaidToHaveMore() {
            return atEnd ? loading.settings().moreAfter : loading.settings().moreBefore;
        }

        boolean takesHistory() {
            return hadMore || isSaidToHaveMore();
        }

        private @Nullable Object outermostKey() {
            T item = data.count() == 0 || !data.items().isEditable() ? null : editor.outermost(atEnd);
            return item == null ? null : data.keyOf(item);
        }

        void check() {
            boolean wasNear = near;
            near = isNear() && loading.settings().watchesEdges();
            announced &= near && (hadMore || !isSaidToHaveMore());
            hadMore = isSaidToHaveMore();
            if (!near) {
                distanceWhenAsked = Double.NaN;
            }
            boolean wanted = near && !feedsItself();
            // With no item to start from, both loaders would fetch the same first page.
            boolean othersTurn = !atEnd && data.count() == 0 && end.expectsRows();
            if (loader() == null) {
                reset();
            } else if (wanted && loading.settings().autoLoad && !othersTurn && shouldLoad(!wasNear)) {
                noteAsked();
                load();
            }
            if (wanted && !announced) {
                announce();
            }
        }

        void announce() {
            if (loading.settings().onEdgeReached != null && !passes.isDestroyed()) {
                announced = true;
                noteAsked();
                loading.settings().onEdgeReached.accept(atEnd ? Edge.END : Edge.START);
            }
        }

        /**
         * Whether the last rows to arrive have left the edge as near as it was. That happens when the user is in the
         * content beyond it, which stays still, and so loading would never end.
         */
        boolean feedsItself() {
            return data.count() != countWhenAsked
                    && distance() <= distanceWhenAsked + 1
                    && distance() < -1
                    && !isUnfilled()
                    && !isWaitedFor();
        }

        /** Whether the view is on its way to a row that needs more to be loaded here, as when a place is restored. */
        boolean isWaitedFor() {
            Destination destination = navigator.destination();
            return atEnd
                    && destination != null
                    && destination.index() >= 0
                    && destination.index() >= navigator.visible().first();
        }

        /**
         * The observer reports on the last frame, and on a spacer that is not resized while the thumb is held. So an edge
         * is near only if the rows agree. Otherwise one prepend could start an endless run of loads.
         */
        boolean isNear() {
            double margin = loading.settings().margin;
            return passes.isDisplayed()
                    && observer.isSeen(atEnd)
                    && distance() <= (Double.isNaN(margin) ? viewport.size : margin) + 1;
        }

        /** From the viewport's edge to this end of the rows. It is negative once that is in sight or has been passed. */
        double distance() {
            return atEnd ? sizes.total() - viewport.size - navigator.position() : navigator.position();
        }

        /** Whether there are too few rows to fill the viewport. */
        boolean isUnfilled() {
            return sizes.total() < viewport.size;
        }

        void noteAsked() {
            // While the rows do not fill the viewport, new ones cannot move an edge away.
            distanceWhenAsked = isUnfilled() ? Double.NaN : distance();
            countWhenAsked = data.count();
        }

        @Override
        protected int add(ItemArray<T> answer) {
            ItemArray<T> items = data.settings().key == null ? answer : withoutKnown(answer);
            if (items.size() > 0 && data.items() instanceof ItemArray<T> array) {
                editor.splice(
                        array,
                        atEnd ? array.size() : 0,
                        0,
                        items,
                        atEnd ? Change.Cause.LOAD_AFTER : Change.Cause.LOAD_BEFORE);
            }
            return items.size();
        }

        /** When rows shift on the server, a page repeats some of the last. */
        private ItemArray<T> withoutKnown(ItemArray<T> answer) {
            ItemArray<T> items = answer.slice(0, answer.size());
            KeySet seen = new KeySet(answer.newKeyTable());
            int kept = 0;
            for (int i = 0; i < answer.size(); i++) {
                Object key = data.keyOf(answer.get(i));
                if (!seen.has(key) && editor.indexOfKey(key) < 0) {
                    seen.add(key);
                    items.copy(kept++, answer, i);
                }
            }
            return items.slice(0, kept);
        }

        @Override
        protected void statusChanged(@Nullable Object error) {
            loading.setBusy(isLoading());
            if (status() != LoadStatus.LOADING) {
                waiting.run();
            }
            loading.report(atEnd ? LoadTarget.END : LoadTarget.START, status(), error);
        }
    }

    EdgeLoadPlugin(ViewParts<T> view, Loading<T> loading, Edges observer) {
        super(view, Rank.EDGE_LOADS);
        this.loading = loading;
        this.observer = observer;
        start = new Side(false);
        end = new Side(true);
    }

    /** Loads at that edge now, unless it is loading already, and calls {@code done} when that load is over. */
    void load(boolean atEnd, Runnable done) {
        Side side = atEnd ? end : start;
        side.waiting.add(done);
        side.load();
        if (side.loader() == null && side.isSaidToHaveMore()) {
            side.announce();
        }
        if (side.status() != LoadStatus.LOADING) {
            side.waiting.run();
        }
    }

    boolean hasMore() {
        return start.hasMore() || end.hasMore();
    }

    void retry() {
        if (start.status() == LoadStatus.ERROR) {
            start.load();
        }
        if (end.status() == LoadStatus.ERROR) {
            end.load();
        }
    }

    private boolean isLoading() {
        return start.status() == LoadStatus.LOADING || end.status() == LoadStatus.LOADING;
    }

    boolean hasFailed() {
        return start.status() == LoadStatus.ERROR || end.status() == LoadStatus.ERROR;
    }

    /** Rows that the application adds at an edge that had more count as loaded. */
    boolean isHistory(Change change, boolean atEnd) {
        if (change.cause() == Change.Cause.LOAD_AFTER || change.cause() == Change.Cause.LOAD_BEFORE) {
            return atEnd == (change.cause() == Change.Cause.LOAD_AFTER);
        }
        boolean wasEmpty = data.count() == change.added - change.removed;
        return change.added > 0
                && (atEnd
                        ? end.takesHistory() && change.countAppended(data.count()) > 0
                        : start.takesHistory() && (wasEmpty || change.newIndex(0) > 0));
    }

    @Override
    public void afterEdit(Change change) {
        if (change.removed + change.added > 0) {
            start.announced = false;
            end.announced = false;
        }
        // An item with no key is still the same after an update.
        if (!change.isInPlace() || data.settings().key != null) {
            start.follow(change);
            end.follow(change);
        }
    }

    boolean expectsRows() {
        return end.expectsRows() || (data.count() == 0 && start.expectsRows());
    }

    @Override
    public void afterPass(Update update) {
        if (update.has(Update.SCROLL)) {
            start.distanceWhenAsked = Double.NaN;
            end.distanceWhenAsked = Double.NaN;
        }
        if (loading.settings().watchesEdges()) {
            observer.watch(loading.settings().margin);
        } else {
            observer.stop();
        }
        end.check();
        start.check();
        if (data.count() == 0 && hasFailed() && !isLoading()) {
            // No row will come by itself. A scroll's destination stays, for when the load is tried again.
            scrolling.finish(false);
        }
    }

    @Override
    public void destroy() {
        observer.stop();
        start.reset();
        end.reset();
    }
}

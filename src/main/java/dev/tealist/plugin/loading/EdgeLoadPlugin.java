package dev.tealist.plugin.loading;

import dev.tealist.data.Change;
import dev.tealist.data.EdgeLoad;
import dev.tealist.data.ItemArray;
import dev.tealist.data.Request;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.ViewSettings;
import dev.tealist.types.Edge;
import dev.tealist.types.LoadStatus;
import dev.tealist.types.LoadTarget;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;

/** Loads more items, or tells the user to, when an edge of the data comes near. */
public final class EdgeLoadPlugin<T> extends Plugin<T> {
    private final EdgeObserver sentinels;
    private final Side start;
    private final Side end;

    private final class Side extends EdgeLoad<T> {
        final boolean atEnd;
        final LoadReporter reporter;
        boolean near;

        /** {@code onEdgeReached} has been called for this approach and this data. */
        boolean announced;

        Side(boolean atEnd) {
            this.atEnd = atEnd;
            reporter = new LoadReporter(view, atEnd ? LoadTarget.END : LoadTarget.START);
        }

        Request.@Nullable Loader<T> loader() {
            boolean able = view.items instanceof ItemArray && !view.destroyed;
            return !able ? null : atEnd ? view.settings.loadAfter : view.settings.loadBefore;
        }

        boolean expectsRows() {
            return loader() != null
                    && status() != LoadStatus.DONE
                    && (view.settings.autoLoad || status() != LoadStatus.IDLE);
        }

        void load() {
            Request.Loader<T> loader = loader();

            if (loader != null) {
                start(loader, view.items.size() == 0 ? null : view.editor.outermost(atEnd));
            }
        }

        void check() {
            boolean wasNear = near;
            near = sentinels.isNear(atEnd);
            announced &= near;
            // With no item to start from, both loaders would fetch the same first page.
            boolean othersTurn = !atEnd && view.items.size() == 0 && end.expectsRows();
            if (loader() == null) {
                reset();
            } else if (near && view.settings.autoLoad && !othersTurn && isDue(!wasNear)) {
                load();
            }
            if (near && !announced && view.settings.onEdgeReached != null && !view.destroyed) {
                announced = true;
                view.settings.onEdgeReached.onEdgeReached(atEnd ? Edge.END : Edge.START);
            }
        }

        @Override
        protected void add(ItemArray<T> items) {
            if (view.items instanceof ItemArray<T> array) {
                view.editor.splice(array, atEnd ? array.size() : 0, 0, items);
            }
        }

        @Override
        protected void statusChanged(@Nullable Object error) {
            view.skeleton.setBusy(start.status() == LoadStatus.LOADING || end.status() == LoadStatus.LOADING);
            if (status() != LoadStatus.LOADING) {
                reporter.waiting.run();
            }
            reporter.report(status(), error);
        }
    }

    public EdgeLoadPlugin(View<T> view) {
        super(view);
        sentinels = new EdgeObserver(view);
        start = new Side(false);
        end = new Side(true);
    }

    /** Loads at that edge now, unless it is loading already, and calls {@code done} when that load is over. */
    public void load(boolean atEnd, Runnable done) {
        Side side = atEnd ? end : start;
        side.reporter.waiting.add(done);
        side.load();
        if (side.status() != LoadStatus.LOADING) {
            side.reporter.waiting.run();
        }
    }

    @Override
    public void beforeReplace() {
        start.reset();
        end.reset();
    }

    @Override
    public void beforeChange(Change change) {
        if (change.removed + change.added > 0) {
            start.announced = false;
            end.announced = false;
        }
        // An edge that has been trimmed has more to load again, and an answer for the old one would leave a hole.
        if (change.removed > 0 && change.added == 0) {
            if (change.start == 0) {
                start.reset();
            }
            if (change.start == view.items.size()) {
                end.reset();
            }
        }
    }

    @Override
    public boolean expectsRows() {
        return end.expectsRows() || (view.items.size() == 0 && start.expectsRows());
    }

    @Override
    public void afterPass() {
        ViewSettings<T> settings = view.settings;
        if (settings.loadAfter != null || settings.loadBefore != null || settings.onEdgeReached != null) {
            sentinels.watch();
        } else {
            sentinels.stop();
        }
        end.check();
        start.check();
    }

    @Override
    public void destroy() {
        sentinels.stop();
        beforeReplace();
    }
}

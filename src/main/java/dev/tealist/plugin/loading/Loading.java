package dev.tealist.plugin.loading;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Faults;
import dev.tealist.data.Change;
import dev.tealist.data.Items;
import dev.tealist.data.PagedItems;
import dev.tealist.engine.Destination;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.Callbacks;
import dev.tealist.types.LoadStatus;
import dev.tealist.types.LoadTarget;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** The two plugins that make up loading, which a view gets together, and the methods that need them. */
public final class Loading<T> extends Part<T> implements ViewSlots.Loader<T> {
    private final EdgeLoadPlugin<T> edges;
    private final PageLoadPlugin<T> pages;
    private final Callbacks.BooleanListener busyMark;
    private @Nullable HTMLElement errorText;
    private boolean busy;
    private boolean heldBusy;
    private LoadSettings<T> settings = new LoadSettings<>();

    Loading(ViewParts<T> view, Edges observer, Callbacks.BooleanListener busyMark) {
        super(view);
        this.busyMark = busyMark;
        edges = new EdgeLoadPlugin<>(view, this, observer);
        pages = new PageLoadPlugin<>(view, this);
        slots.loader = this;
        plugins.add(edges);
        plugins.add(pages);
    }

    /** Adds the plugins to the view unless it has them. */
    public static <T> Loading<T> of(ViewParts<T> view) {
        if (view.slots().loader instanceof Loading<T> present) {
            return present;
        }
        Edges observer = Dom.hasLayout() ? new EdgeObserver(view.elements(), view.passes()) : new Edges() {};
        Loading<T> loading = new Loading<>(view, observer, view.elements()::setBusy);
        view.slots().placeholders = new RowPlaceholders<>(view, loading);
        return loading;
    }

    /** Calls {@code done} when the load is over, however it went. */
    public void load(LoadTarget target, Runnable done) {
        if (target == LoadTarget.PAGE) {
            pages.retry(done);
        } else {
            edges.load(target == LoadTarget.END, done);
        }
    }

    /** Asks a source again for the pages in sight, and calls {@code done} when they show or have failed. */
    public void reload(Runnable done) {
        pages.reload(done);
    }

    public void setSource(PagedItems<T> source) {
        if (!passes.isDestroyed()) {
            data.settings().checkData(source);
            if (!holdBack(source)) {
                show(source);
            }
        }
    }

    void show(PagedItems<T> source) {
        editor.replaceAll(source);
        scrolling.scrollTo(Destination.start());
    }

    @Override
    public boolean holdBack(Items<T> items) {
        if (items instanceof PagedItems<T> source && (settings.keepsRows || source.keepsRows()) && data.count() > 0) {
            pages.prepare(source);
            // No row changes, but plugins must hear that the rows now only stand in.
            editor.edit(null, () -> Change.refresh(0, 0));
            return true;
        }
        return false;
    }

    @Override
    public @Nullable Items<T> comingItems() {
        return pages.newSource();
    }

    @Override
    public boolean hasFailed() {
        return data.count() == 0 && (edges.hasFailed() || pages.hasFailed());
    }

    @Override
    public @Nullable HTMLElement errorNotice() {
        if (!hasFailed() || settings.errorText == null) {
            return hasFailed() ? settings.error : null;
        }
        HTMLElement notice = errorText == null ? elements.create("div") : errorText;
        errorText = notice;
        Dom.updateAttribute(notice, "role", "alert");
        Dom.setText(notice, settings.errorText);
        return notice;
    }

    @Override
    public boolean expectsRows() {
        return !data.items().knowsSize() || edges.expectsRows();
    }

    @Override
    public boolean hasMore() {
        return edges.hasMore();
    }

    @Override
    public boolean isHistory(Change change, boolean atEnd) {
        return edges.isHistory(change, atEnd);
    }

    /** Whether a load has failed and has not been tried again, with rows or without. */
    public boolean hasAnyFailed() {
        return edges.hasFailed() || pages.hasFailed() || pages.hasReloadFailed();
    }

    /** Tries again whatever has failed. */
    public void retry() {
        edges.retry();
        pages.retry(() -> {});
    }

    void setBusy(boolean now) {
        busy = now;
        busyMark.accept(busy || heldBusy);
    }

    /** Has the view say that it is busy while its owner fetches other data. */
    public void holdBusy(boolean held) {
        heldBusy = held;
        setBusy(busy);
    }

    LoadSettings<T> settings() {
        return settings;
    }

    void setSettings(LoadSettings<T> settings) {
        this.settings = settings;
    }

    /** Tells the user's listener that a target has a new status. */
    void report(LoadTarget target, LoadStatus status, @Nullable Object error) {
        if (passes.isDestroyed()) {
            return;
        }
        // The empty notice, and whether to load more, depend on the status.
        passes.request();
        if (settings.onStatus != null) {
            settings.onStatus.onLoadStatus(target, status, error);
        } else if (error != null) {
            Faults.report(data.settings().toNative.convert(error));
        }
        if (status == LoadStatus.ERROR && error == null && target != LoadTarget.PAGE) {
            Faults.warn("a loader keeps giving only items whose keys the view has already");
        }
    }
}

package dev.tealist.plugin.state;

import dev.tealist.browser.Dom;
import dev.tealist.browser.Js;
import dev.tealist.data.Change;
import dev.tealist.engine.Destination;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import dev.tealist.types.IndexRange;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Saves the user's place, and restores it: by index at first, and by key as soon as an item has that key. */
public final class StatePlugin<T> extends Plugin<T> {

    /** The state whose sort the application has been told of. Its place is in the data that the application gives next. */
    private @Nullable SavedState awaitingData;

    private boolean hasNewData;

    /** The state that is being restored, and the destination that was set for it. */
    private @Nullable SavedState restoring;

    private @Nullable Destination destination;

    private StatePlugin(ViewParts<T> view) {
        super(view, Rank.STATE);
    }

    /** The view's plugin, or else one that is not added to it until it has a state to restore. */
    public static <T> StatePlugin<T> of(ViewParts<T> view) {
        return view.plugins().at(Rank.STATE) instanceof StatePlugin<T> present ? present : new StatePlugin<>(view);
    }

    /** The user's place, as plain JSON data. */
    public JSObject save() {
        JSObject state = currentPlace().write();
        slots.columns.saveTo(state);
        return state;
    }

    private SavedState currentPlace() {
        passes.flush();
        Destination pending = navigator.destination();
        if (restoring != null && pending == destination) {
            return restoring;
        }
        if (pending != null && pending.index() >= 0 && !passes.isDisplayed()) {
            return new SavedState(pending.index(), 0, keyAt(pending.index()), Js.object());
        }
        int row = firstVisibleRow();
        return new SavedState(
                row, sizes.offsetOf(row) + rows.insetBeforeBoxOf(row) - navigator.position(), keyAt(row), Js.object());
    }

    static <T> void restore(ViewParts<T> view, @Nullable SavedState state) {
        if (state == null || view.passes().isDestroyed()) {
            return;
        }
        StatePlugin<T> plugin = of(view);
        if (view.plugins().at(Rank.STATE) == null) {
            view.plugins().add(plugin);
        }
        plugin.awaitingData = view.slots().columns.restoreFrom(state.stored) ? state : null;
        plugin.hasNewData = false;
        view.passes().request();
        plugin.start(state);
    }

    private void start(SavedState state) {
        scrolling.cancel();
        restoring = state;
        goTo(state.row, state);
        Cleanup loading = Cleanup.untilLoaded(elements.host());
        if (loading != null && elements.scroller().element() == Dom.pageScrollerOf(elements.host())) {
            JSObject history = Js.get(Dom.windowOf(elements.host()), "history");
            suspendScrollRestoration(history);
            loading.add(() -> resumeScrollRestoration(history));
        }
    }

    /**
     * While a page loads, the browser may scroll it to its old pixel again, where there is another row by then. A plain
     * property hides the real one meanwhile, and so keeps whatever the page or its router sets.
     */
    @JSBody(
            params = "history",
            script =
                    "var mode = history.scrollRestoration; history.scrollRestoration = 'manual'; Object.defineProperty(history, 'scrollRestoration', {value: mode, writable: true, configurable: true});")
    private static native void suspendScrollRestoration(JSObject history);

    @JSBody(
            params = "history",
            script =
                    "var mode = history.scrollRestoration; delete history.scrollRestoration; history.scrollRestoration = mode;")
    private static native void resumeScrollRestoration(JSObject history);

    @Override
    public void afterEdit(Change change) {
        hasNewData |= change.replacesAll();
    }

    @Override
    public void beforeLayout(Update update) {
        if (awaitingData != null && hasNewData) {
            start(awaitingData);
        }
        awaitingData = hasNewData || update.has(Update.SCROLL) ? null : awaitingData;
        SavedState state = restoring;
        if (navigator.destination() != destination) {
            restoring = null;
        } else if (state != null && state.key != null) {

            int index = Js.same(keyAt(state.row), state.key)
                    ? state.row
                    : data.items().find(other -> Js.same(keyAt(other), state.key));
            if (index >= 0 && destination != null && index != destination.index()) {
                goTo(index, state);
            }
        }
    }

    /** The anchor, unless that has been put further down than the first visible line. */
    private int firstVisibleRow() {
        IndexRange visible = navigator.visible();
        int row = Math.max(0, Math.min(navigator.anchor().index(), data.count() - 1));
        return visible.isEmpty() || navigator.lines().startOf(row) == visible.first()
                ? row
                : Math.min(row, visible.first());
    }

    private void goTo(int index, SavedState state) {
        destination = Destination.exactly(index, state.offset);
        navigator.setDestination(destination);
    }

    private @Nullable JSObject keyAt(int index) {
        T item = index < data.count() && !data.isKeyedByIndex() ? data.items().get(index) : null;
        return item == null ? null : data.settings().toNative.convert(data.keyOf(item));
    }
}

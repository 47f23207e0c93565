package dev.tealist.plugin.state;

import dev.tealist.browser.Js;
import dev.tealist.data.Counted;
import dev.tealist.engine.Destination;
import dev.tealist.spi.Plugin;
import dev.tealist.types.IndexRange;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Saves the reader's place, and comes back to it: to its index at first, and to its key as soon as an item has it. */
public final class StatePlugin<T> extends Plugin<T> {
    private @Nullable SavedState saved;
    private @Nullable Destination destination;

    /** The data has been searched for the key in this pass. */
    private boolean searched;

    public StatePlugin(View<T> view) {
        super(view);
        saved = view.settings.restore;
        if (saved != null) {
            aim(saved.row, saved);
        }
    }

    public SavedState save() {
        view.flush();
        Destination pending = view.navigator.destination;
        if (saved != null && pending == destination) {
            return saved;
        }
        if (pending != null && pending.index() >= 0 && !view.displayed) {
            return new SavedState(pending.index(), 0, keyAt(pending.index()));
        }
        int row = readersRow();
        return new SavedState(
                row, view.sizes.offsetOf(row) + view.rows.leadOf(row) - view.navigator.position(), keyAt(row));
    }

    @Override
    public boolean steer() {
        SavedState place = saved;
        if (view.navigator.destination != destination) {
            saved = null;
        } else if (place != null && place.key != null && !searched) {
            searched = true;
            int index = hasKey(place.row, place) ? place.row : view.items.find(other -> hasKey(other, place));
            if (index >= 0 && destination != null && index != destination.index()) {
                aim(index, place);
                return true;
            }
        }
        return false;
    }

    @Override
    public void afterPass() {
        searched = false;
    }

    /** The anchor may have been put further down than the first visible line. */
    private int readersRow() {
        IndexRange visible = view.navigator.visible();
        int row = Math.max(0, Math.min(view.navigator.anchor().index(), view.sizes.count() - 1));
        return visible.isEmpty() || view.navigator.lines.startOf(row) == visible.first()
                ? row
                : Math.min(row, visible.first());
    }

    private void aim(int index, SavedState place) {
        destination = Destination.exactly(index, place.offset);
        view.navigator.destination = destination;
    }

    private boolean hasKey(int index, SavedState place) {
        return Js.same(keyAt(index), place.key);
    }

    private @Nullable JSObject keyAt(int index) {
        // With no key of their own, counted items are just their indexes.
        boolean keyed = index < view.items.size() && (view.settings.key != null || !(view.items instanceof Counted));
        T item = keyed ? view.items.get(index) : null;
        return item == null ? null : view.settings.toNative.convert(view.settings.keyOf(item));
    }
}

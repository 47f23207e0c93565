package dev.tealist.plugin.loading;

import dev.tealist.browser.Js;
import dev.tealist.browser.NativeKeys;
import dev.tealist.data.Change;
import dev.tealist.data.KeyTable;
import dev.tealist.data.Mapped;
import dev.tealist.data.PagedItems;
import dev.tealist.spi.Data;
import dev.tealist.spi.Editor;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSMap;

/** A source's pages as they are now, fetched apart from those that show, until all that are in sight have come. */
final class Reload<T> implements PagedItems.Listener {
    private final PagedItems<T> shown;
    private final PagedItems<T> fresh;
    private final Progress progress;
    private boolean asking;
    private boolean keysMoved;

    // The items that were last asked for.
    private int first;
    private int last;

    /** The error is null unless a request has failed. */
    @FunctionalInterface
    interface Progress {
        void made(@Nullable Object error);
    }

    Reload(PagedItems<T> shown, Progress progress) {
        this.shown = shown;
        this.progress = progress;
        fresh = shown.copy();
        fresh.setListener(this);
    }

    void ask(int from, int to) {
        first = from;
        last = to;
        progressed(null);
    }

    boolean isComplete() {
        return fresh.knowsSize() && !fresh.isLoading();
    }

    void abort() {
        fresh.setListener(null);
        fresh.settle(false);
    }

    /** Shows the new pages. Rows follow their keys if any of those have moved, and otherwise stay by their indexes. */
    void finish(Data<T> data, Editor<T> editor) {
        fresh.setListener(null);
        KeyTable newIndexes = new NativeKeys(data.settings().toNative);
        fresh.find(index -> note(newIndexes, data, index));
        JSMap<JSObject, JSObject> targets = new JSMap<>();

        shown.find(index -> {
            T item = shown.get(index);
            int target = item == null ? -1 : newIndexes.get(data.keyOf(item));
            if (target >= 0 && item != null) {
                // Of items that share a key, one follows it.
                newIndexes.put(data.keyOf(item), -1);
                targets.set(Js.of(index), Js.of(target));
                keysMoved |= target != index;
            }
            return false;
        });
        int oldSize = shown.size();
        shown.takeOver(fresh);
        editor.apply(
                keysMoved && data.settings().key != null
                        ? new Mapped(
                                0,
                                oldSize,
                                shown.size(),
                                index -> targets.has(Js.of(index))
                                        ? (int) Js.toDouble(targets.get(Js.of(index)))
                                        : Change.GONE,
                                index -> false)
                        : Change.atEnd(oldSize, shown.size()));
        // An item may be the same object with other values.
        editor.refresh(-1);
    }

    @Override
    public void arrived(int oldSize) {}

    @Override
    public void progressed(@Nullable Object error) {
        if (asking && error == null) {
            return;
        }
        // After a short answer, the rest of the page is asked for.
        asking = true;
        if (error == null) {
            fresh.want(first, last);
            fresh.settle(true);
        }
        asking = false;
        progress.made(error);
    }

    private boolean note(KeyTable indexes, Data<T> data, int index) {
        T item = fresh.get(index);
        if (item != null) {
            indexes.put(data.keyOf(item), index);
        }
        return false;
    }
}

package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.plugin.reorder.ReorderSettings;
import dev.tealist.types.Callbacks.Announcer;
import dev.tealist.types.Callbacks.ReorderListener;
import dev.tealist.types.Callbacks.ReorderRule;

/** The options of {@link VirtualView#addReorder}. */
public final class ReorderOptions {
    final ReorderSettings settings = new ReorderSettings();

    /** A CSS selector for the only part of a row that it can be dragged by. */
    public ReorderOptions handle(String selector) {
        settings.handle = selector;
        return this;
    }

    /** It is told after the view has moved the item. */
    public ReorderOptions onReorder(ReorderListener listener) {
        return onReorderOrRefuse((from, to) -> {
            listener.onReorder(from, to);
            return true;
        });
    }

    /** Like {@link #onReorder}, for a listener that may return false to put the item back. */
    public ReorderOptions onReorderOrRefuse(ReorderRule listener) {
        settings.onReorder = (from, to) -> Guard.get(() -> listener.accepts(from, to), false);
        return this;
    }

    /** Words the announcements, which are otherwise in English. */
    public ReorderOptions announce(Announcer announcer) {
        settings.announce = (step, position, count) -> Guard.get(() -> announcer.describe(step, position, count), "");
        return this;
    }
}

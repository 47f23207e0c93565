package dev.tealist;

import dev.tealist.adapter.Guard;
import dev.tealist.plugin.reorder.ReorderSettings;
import dev.tealist.types.Callbacks.Announcer;
import dev.tealist.types.Callbacks.ReorderListener;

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
        settings.onReorder = (from, to) -> Guard.run(() -> listener.onReorder(from, to));
        return this;
    }

    /** Words the announcements, which are otherwise in English. */
    public ReorderOptions announce(Announcer announcer) {
        settings.announce = (step, position, count) -> Guard.get(() -> announcer.describe(step, position, count), "");
        return this;
    }
}

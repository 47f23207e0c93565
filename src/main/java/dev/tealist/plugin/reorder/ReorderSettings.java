package dev.tealist.plugin.reorder;

import dev.tealist.types.Callbacks.Announcer;
import dev.tealist.types.Callbacks.ReorderRule;
import org.jspecify.annotations.Nullable;

/** The options of reordering, as both APIs hand them over. Its callbacks never throw. */
public final class ReorderSettings {
    public @Nullable String handle;

    public @Nullable ReorderRule onReorder;

    public @Nullable Announcer announce;
}

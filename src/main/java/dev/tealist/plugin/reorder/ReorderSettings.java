package dev.tealist.plugin.reorder;

import dev.tealist.types.Callbacks.Announcer;
import dev.tealist.types.Callbacks.ReorderListener;
import org.jspecify.annotations.Nullable;

/** The options of reordering, as both APIs hand them over. Its callbacks never throw. */
public final class ReorderSettings {
    @Nullable
    String handle;

    @Nullable
    ReorderListener onReorder;

    @Nullable
    Announcer announce;

    public void setHandle(String handle) {
        this.handle = handle;
    }

    public void setOnReorder(ReorderListener onReorder) {
        this.onReorder = onReorder;
    }

    public void setAnnounce(Announcer announce) {
        this.announce = announce;
    }
}

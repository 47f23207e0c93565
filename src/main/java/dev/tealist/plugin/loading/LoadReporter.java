package dev.tealist.plugin.loading;

import dev.tealist.browser.Faults;
import dev.tealist.page.Cleanup;
import dev.tealist.types.LoadStatus;
import dev.tealist.types.LoadTarget;
import dev.tealist.view.View;
import org.jspecify.annotations.Nullable;

/** Tells of one target's status: to the user's listener, and to whoever waits for the load to end. */
public final class LoadReporter {
    private final View<?> view;
    private final LoadTarget target;
    public final Cleanup waiting = new Cleanup();

    public LoadReporter(View<?> view, LoadTarget target) {
        this.view = view;
        this.target = target;
    }

    public void report(LoadStatus status, @Nullable Object error) {
        if (view.destroyed) {
            return;
        }
        // The empty notice, and whether the next load is due, depend on the status.
        view.invalidate();
        if (view.settings.onLoadStatus != null) {
            view.settings.onLoadStatus.onLoadStatus(target, status, error);
        } else if (error != null) {
            Faults.warn("a load failed, and there is no onLoadStatus to tell");
        }
    }
}

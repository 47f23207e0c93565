package dev.tealist.plugin.server;

import dev.tealist.engine.Destination;
import dev.tealist.page.Cleanup;
import dev.tealist.spi.PluginSettings;
import dev.tealist.spi.Rank;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSettings;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** Rows that a server has put into the host. The view's own take their place, and the user keeps theirs. */
public final class ServerRows<T> extends PluginSettings<T> {
    private @Nullable Takeover takeover;

    private ServerRows() {
        super(Rank.SERVER_ROWS);
    }

    public static <T> void enable(ViewSettings<T> settings) {
        settings.edit(new ServerRows<T>());
    }

    @Override
    public @Nullable Destination beforeOpen(HTMLElement host, ViewSettings<T> settings, Cleanup cleanup) {
        // A framework hydrates its own.
        if (settings.renderedParts != null || !Takeover.isNeeded(host)) {
            return null;
        }
        takeover = new Takeover(host, settings, cleanup);
        return takeover.placeOfUser();
    }

    @Override
    public void afterOpen(ViewParts<T> view) {
        if (takeover != null && view.data().items().knowsSize()) {
            takeover.remove();
        } else if (takeover != null) {
            view.plugins().add(new ServerRowsPlugin<>(view, takeover));
        }
        takeover = null;
    }
}

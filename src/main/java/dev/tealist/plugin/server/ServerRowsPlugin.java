package dev.tealist.plugin.server;

import dev.tealist.data.Change;
import dev.tealist.engine.Destination;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;

/** With a source, leaves the host to a server's rows until the first page has come. Then it replaces them, and leaves. */
final class ServerRowsPlugin<T> extends Plugin<T> {
    private final Takeover takeover;

    ServerRowsPlugin(ViewParts<T> view, Takeover takeover) {
        super(view, Rank.SERVER_ROWS);
        this.takeover = takeover;
        elements.standBy(takeover.firstNode(), cleanup);
    }

    @Override
    public void afterEdit(Change change) {
        takeOverIfLoaded();
    }

    @Override
    public void afterPass(Update update) {
        takeOverIfLoaded();
    }

    private void takeOverIfLoaded() {
        if (data.items().knowsSize()) {
            Destination place = takeover.placeOfUser();
            takeover.remove();
            if (place != null && scrolling.request() == null) {
                navigator.setDestination(place);
            }
            plugins.remove(this);
        }
    }
}

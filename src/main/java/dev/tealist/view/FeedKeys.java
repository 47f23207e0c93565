package dev.tealist.view;

import dev.tealist.browser.Events;
import dev.tealist.page.Cleanup;
import dev.tealist.page.Focusables;
import dev.tealist.page.ViewElements;
import dev.tealist.spi.Plugins;
import dev.tealist.spi.Rank;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Tab goes through the controls of every row. So as in WAI-ARIA's feed pattern, Ctrl+End takes the focus to what follows the
 * rows, and Ctrl+Home to what comes before them.
 */
final class FeedKeys {
    private FeedKeys() {}

    static void listen(ViewElements elements, Plugins<?> plugins, Cleanup cleanup) {
        HTMLElement spacer = elements.spacer();
        cleanup.handle(spacer, "keydown", event -> {
            boolean forward = Events.isKey(event, "End");
            if ((forward || Events.isKey(event, "Home"))
                    && Events.command(event)
                    && !Events.flag(event, "shiftKey")
                    && !Events.flag(event, "defaultPrevented")
                    && !Events.isField(Events.innermostTarget(event))
                    && plugins.at(Rank.FOCUS) == null
                    && Focusables.focusBeyond(spacer, forward)) {
                Events.cancel(event);
            }
        });
    }
}

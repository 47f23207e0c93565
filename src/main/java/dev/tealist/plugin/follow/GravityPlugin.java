package dev.tealist.plugin.follow;

import dev.tealist.page.Cleanup;
import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;

/** With {@code gravity: 'end'}, has content that is shorter than the viewport rest at its end. */
final class GravityPlugin<T> extends Plugin<T> {
    private final Cleanup styles = new Cleanup();

    /** The spacer loses its styles whenever the view gets a new window. */
    private @Nullable HTMLElement styledWith;

    GravityPlugin(ViewParts<T> view) {
        super(view, Rank.GRAVITY);
    }

    @Override
    public void beforeLayout(Update update) {
        if (styledWith != elements.window()) {
            styledWith = elements.window();
            styles.run();
            boolean horizontal = elements.axis().horizontal();
            // The margin takes the spare room in a flex container, and the alignment does in a block.
            styles.setStyle(elements.spacer(), horizontal ? "marginInlineStart" : "marginTop", "auto");
            if (!horizontal) {
                styles.setStyle(elements.host(), "alignContent", "safe end");
            }
            // The scroller was measured without them.
            passes.request();
        }
    }

    @Override
    public void destroy() {
        styles.run();
    }
}

package dev.tealist.plugin.follow;

import dev.tealist.spi.Plugin;
import dev.tealist.spi.Rank;
import dev.tealist.spi.Update;
import dev.tealist.spi.ViewParts;

/** With {@code gravity: 'end'}, has content that is shorter than the viewport rest at its end. */
final class GravityPlugin<T> extends Plugin<T> {

    GravityPlugin(ViewParts<T> view) {
        super(view, Rank.GRAVITY);
    }

    @Override
    public void beforeLayout(Update update) {
        // The spacer loses its styles in each build.
        if (cleanup.renewFor(elements.lastBuild())) {
            boolean horizontal = elements.axis().horizontal();
            // The margin takes the spare room in a flex container, and the alignment does in a block.
            cleanup.setStyle(elements.spacer(), horizontal ? "marginInlineStart" : "marginTop", "auto");
            if (!horizontal) {
                cleanup.setStyle(elements.host(), "alignContent", "safe end");
            }
            // The scroller was measured without them.
            passes.request();
        }
    }
}

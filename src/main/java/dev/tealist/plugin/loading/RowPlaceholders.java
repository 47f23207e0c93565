package dev.tealist.plugin.loading;

import dev.tealist.browser.Dom;
import dev.tealist.spi.Part;
import dev.tealist.spi.ViewParts;
import dev.tealist.spi.ViewSlots;
import dev.tealist.types.Callbacks.Placeholder;
import org.teavm.jso.dom.html.HTMLElement;

/** Stands in for rows whose page has not arrived, and for those that come into view above {@code placeholderSpeed}. */
final class RowPlaceholders<T> extends Part<T> implements ViewSlots.Placeholders<T> {
    private static final String GREY_BAR = "linear-gradient(#8883,#8883) 50%/calc(100% - 2em) min(1em,60%) no-repeat";

    private final Loading<T> loading;

    RowPlaceholders(ViewParts<T> view, Loading<T> loading) {
        super(view);
        this.loading = loading;
    }

    /** The rows at the end of an instant scroll are rendered, however far it went. */
    @Override
    public boolean areWanted() {
        return scrolling.speed() * 1000 > loading.settings().placeholderSpeed
                && (scrolling.isByUser() || scrolling.isAnimating());
    }

    @Override
    public void fill(HTMLElement node, int index) {
        node.setAttribute("data-placeholder", "");
        Dom.style(node, "overflow", "hidden");
        HTMLElement content = slots.layout.contentOf(node, false);
        Placeholder placeholder = loading.settings().placeholder;
        if (placeholder != null) {
            placeholder.fill(content, index);
        } else if (content.getFirstChild() == null) {
            // A framework may have filled it.
            Dom.style(node, "background", GREY_BAR);
        }
    }
}
